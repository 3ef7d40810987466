import type { Actor } from '@crossbook/access';
import type {
  DraftDto,
  DraftListDto,
  DraftPreviewDto,
  DraftSummaryDto,
  DraftsQuery,
  ImpactDto,
} from '@crossbook/admin-contract';
import {
  ACTIVE_DRAFT_STATUSES,
  Rulebook,
  editProposal,
  applyEdits,
  diffRulebooks,
  assessImpact,
  lintProposal,
  ownRuleset,
  requireValidRules,
  type DraftEdit,
  type Proposal,
  type RulebookContent,
} from '@crossbook/rulebook';
import { Database, type Draft, type DraftSummary } from '@crossbook/store';
import { Injectable } from '@nestjs/common';
import { RevisionCache } from '../rulebook/revision-cache.service';
import { needsApproval, whyCannotApprove } from './four-eyes';

const HOLIDAY_YEARS_AHEAD = 5;

/** A draft, its base revision, and the result of applying its edits. */
export interface OpenedDraft {
  draft: Draft;
  base: Rulebook;
  proposal: Proposal;
}

function toDraftSummary(draft: DraftSummary, latestRevision: number): DraftSummaryDto {
  const { id, kind, reason, status, version, baseRevision, author } = draft;
  return {
    id,
    kind,
    advisory: draft.advisory ?? undefined,
    reason,
    status,
    version,
    baseRevision,
    stale: ACTIVE_DRAFT_STATUSES.includes(status) && baseRevision < latestRevision,
    author,
    approvedBy: draft.approvedBy ?? undefined,
    publishedRevision: draft.publishedRevision ?? undefined,
    createdAt: draft.createdAt.toISOString(),
    updatedAt: draft.updatedAt.toISOString(),
  };
}

function toPreview({ draft, base: { data }, proposal }: OpenedDraft): DraftPreviewDto {
  // A draft that only attaches a notice is not flagged as `no-change`.
  const lints = lintProposal(data, proposal).filter(({ code }) => code !== 'no-change' || !draft.noticeHash);
  return { lints, diff: diffRulebooks(data, proposal.content) };
}

@Injectable()
export class DraftReaderService {
  constructor(
    private readonly database: Database,
    private readonly revisions: RevisionCache,
  ) {}

  async open(id: string): Promise<OpenedDraft> {
    return this.applyToBase(await this.database.drafts.get(id));
  }

  async list({ status, limit = 100, offset }: DraftsQuery): Promise<DraftListDto> {
    const statuses = status === 'active' ? ACTIVE_DRAFT_STATUSES : status && [status];
    const { total, drafts } = await this.database.drafts.list(statuses, { offset, limit });
    return { total, drafts: drafts.map((draft) => toDraftSummary(draft, this.revisions.latest.revision)) };
  }

  async read(id: string, actor: Actor): Promise<DraftDto> {
    return this.present(await this.database.drafts.get(id), actor);
  }

  async present(draft: Draft, actor: Actor): Promise<DraftDto> {
    const opened = await this.applyToBase(draft);
    return {
      ...toDraftSummary(draft, this.revisions.latest.revision),
      ruleset: ownRuleset(opened.proposal),
      ...toPreview(opened),
      noticeHash: draft.noticeHash ?? undefined,
      imports: draft.imports,
      approvalRequired: await needsApproval(this.database, draft),
      mayApprove: whyCannotApprove(actor, draft) === undefined,
      history: draft.history,
    };
  }

  async content(id: string): Promise<RulebookContent> {
    return (await this.open(id)).proposal.content;
  }

  async preview(id: string, edit: DraftEdit): Promise<DraftPreviewDto> {
    const opened = await this.open(id);
    return toPreview({ ...opened, proposal: editProposal(opened.proposal, edit) });
  }

  async impact(id: string): Promise<ImpactDto> {
    const { base, proposal } = await this.open(id);
    requireValidRules(proposal.content);
    const horizon = `${new Date().getUTCFullYear() + HOLIDAY_YEARS_AHEAD}-12-31`;
    return assessImpact(base, new Rulebook({ ...proposal.content, revision: base.revision }), horizon);
  }

  private async applyToBase(draft: Draft): Promise<OpenedDraft> {
    const base = await this.revisions.numbered(draft.baseRevision);
    const { kind, advisory, edits } = draft;
    return { draft, base, proposal: { kind, advisory, content: applyEdits(base.data, edits) } };
  }
}
