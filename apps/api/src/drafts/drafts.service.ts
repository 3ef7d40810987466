import type { Actor } from '@crossbook/access';
import type { CreateDraftRequest, DraftDto, EditDraftRequest, RebaseDraftRequest } from '@crossbook/admin-contract';
import { Problem, formatCount } from '@crossbook/problems';
import { editProposal, editsBetween, mergeRulebooks, propose, type Proposal, type Rulebook } from '@crossbook/rulebook';
import {
  Database,
  documentHash,
  type Draft,
  type DraftUpdate,
  type ImportReport,
  type NewDocument,
  type Transaction,
} from '@crossbook/store';
import { Injectable } from '@nestjs/common';
import { RevisionCache } from '../rulebook/revision-cache.service';
import { auditChanges } from './audit-changes';
import { DraftReaderService } from './draft-reader.service';
import { requireCurrent, updateDraftLocked } from './draft-steps';
import { addWriter } from './four-eyes';

const MAX_CONFLICTS_NAMED = 5;
const MAX_IMPORTS = 100;

/** The file that an edit was read from. */
export interface ImportedFile {
  report: ImportReport;
  document?: NewDocument;
  isNotice?: boolean;
}

/** Stores an imported file, and returns the fields that tie it to its draft. */
async function attachFile(
  transaction: Transaction,
  { report, document, isNotice }: ImportedFile,
  earlier: ImportReport[],
  actor: Actor,
): Promise<Partial<Pick<Draft, 'imports' | 'noticeHash'>>> {
  if (earlier.length >= MAX_IMPORTS)
    throw new Problem('too-large', `This draft has had ${MAX_IMPORTS} imports. Publish it, or start another.`);
  if (document) await transaction.documents.store(document, actor.name);
  const hash = document && documentHash(document.bytes);
  return { imports: [...earlier, { ...report, hash }], ...(isNotice && { noticeHash: hash }) };
}

/** The fields to set when a draft's content changes. This also cancels any approval. */
function nextVersion({ version }: Draft, base: Rulebook, { advisory, content }: Proposal): DraftUpdate['set'] {
  const edits = editsBetween(base.data, content);
  return { advisory, edits, baseRevision: base.revision, version: version + 1, status: 'open', approvedBy: null };
}

function toConflictProblem(conflicts: string[], revision: number): Problem {
  const others = conflicts.length - MAX_CONFLICTS_NAMED;
  const places =
    conflicts.slice(0, MAX_CONFLICTS_NAMED).join('; ') + (others > 0 ? `; and ${formatCount(others)} more` : '');
  const detail = `Revision ${revision} and this draft differ on: ${places}. Set keep to draft or published.`;
  return new Problem('conflict', detail, {
    field: 'keep',
    errors: conflicts.map((message) => ({ field: 'keep', message })),
  });
}

@Injectable()
export class DraftsService {
  constructor(
    private readonly database: Database,
    private readonly revisions: RevisionCache,
    private readonly reader: DraftReaderService,
  ) {}

  /** A whole `ruleset` becomes a correction if its advisory is held, and a new advisory if not. */
  async create(request: CreateDraftRequest, actor: Actor, file?: ImportedFile): Promise<DraftDto> {
    const { baseRevision, revertTo, reason } = request;
    const base = await (baseRevision ? this.revisions.numbered(baseRevision, 'baseRevision') : this.revisions.newest());
    const earlier = revertTo ? await this.revisions.numbered(revertTo, 'revertTo') : undefined;
    const proposal = propose(base, request, earlier?.data);
    const authorship = { reason, author: actor.name, writerIds: addWriter([], actor) };
    const detail = auditChanges(base.data, proposal.content);
    const draft = await this.database.transaction(async (transaction) => {
      const attached = file && (await attachFile(transaction, file, [], actor));
      return transaction.drafts.create({ base: base.data, proposal, detail, ...authorship, ...attached });
    });
    return this.reader.present(draft, actor);
  }

  async edit(id: string, request: EditDraftRequest, actor: Actor, file?: ImportedFile): Promise<DraftDto> {
    const { draft, base, proposal } = await this.reader.open(id);
    requireCurrent(draft, request.version);
    const edited = editProposal(proposal, request);
    const detail = auditChanges(proposal.content, edited.content);
    const set = {
      ...nextVersion(draft, base, edited),
      reason: request.reason,
      writerIds: addWriter(draft.writerIds, actor),
    };
    return this.save(draft, { action: 'edited', set, detail }, actor, file);
  }

  async rebase(id: string, { version, keep }: RebaseDraftRequest, actor: Actor): Promise<DraftDto> {
    const { draft, base, proposal } = await this.reader.open(id);
    requireCurrent(draft, version);
    const latest = await this.revisions.newest();
    if (latest.revision === base.revision) return this.reader.present(draft, actor);

    const { content, conflicts } = mergeRulebooks(
      { base: base.data, draft: proposal.content, published: latest.data },
      keep ?? 'draft',
    );
    if (conflicts.length > 0 && !keep) throw toConflictProblem(conflicts, latest.revision);
    // Whoever resolves a conflict becomes a writer, and so cannot approve. A clean rebase adds no writer.
    const writerIds = conflicts.length > 0 ? addWriter(draft.writerIds, actor) : draft.writerIds;
    const set = { ...nextVersion(draft, latest, { ...proposal, content }), writerIds };
    const comment = conflicts.length > 0 ? `Kept the ${keep} values of: ${conflicts.join('; ')}` : undefined;
    return this.save(draft, { action: 'rebased', comment, set }, actor);
  }

  async discard(id: string, version: number | undefined, actor: Actor): Promise<DraftDto> {
    const draft = await this.database.drafts.get(id);
    requireCurrent(draft, version);
    return this.save(draft, { action: 'discarded', set: { status: 'discarded' } }, actor);
  }

  private async save(
    draft: Draft,
    step: Omit<DraftUpdate, 'actor'>,
    actor: Actor,
    file?: ImportedFile,
  ): Promise<DraftDto> {
    const saved = await updateDraftLocked(this.database, draft, async ({ imports }, _, transaction) => {
      const attached = file && (await attachFile(transaction, file, imports, actor));
      return { ...step, set: { ...step.set, ...attached }, actor: actor.name };
    });
    return this.reader.present(saved, actor);
  }
}
