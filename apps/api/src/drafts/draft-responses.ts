import { Field, Optional, RulesetDto, flag, instant, listOf, object, oneOf, prose, whole } from '@crossbook/contract';
import { DRAFT_KINDS } from '@crossbook/rulebook';
import { DRAFT_ACTIONS, DRAFT_STATUSES, type Draft, type DraftEvent, type DraftHeading } from '@crossbook/store';
import { DraftLintDto, RulebookDiffDto } from './review-responses';

export class DraftSummaryDto {
  @Field(prose) id!: string;
  @Field(oneOf(DRAFT_KINDS)) kind!: Draft['kind'];
  @Optional(prose, 'The ruleset that it adds, corrects or withdraws.') advisory?: string;
  @Field(prose) reason!: string;
  @Field(oneOf(DRAFT_STATUSES)) status!: Draft['status'];
  @Field(whole(1), 'Rises with each edit. Send it back with the next one.') version!: number;
  @Field(whole(1)) baseRevision!: number;
  @Field(flag, 'A later revision exists, so the draft needs a rebase.') stale!: boolean;
  @Field(prose) author!: string;
  @Optional(prose) approvedBy?: string;
  @Optional(whole(1)) publishedRevision?: number;
  @Field(instant) createdAt!: string;
  @Field(instant) updatedAt!: string;
}

class DraftEventDto implements DraftEvent {
  @Field(instant) at!: string;
  @Field(prose) actor!: string;
  @Field(oneOf(DRAFT_ACTIONS)) action!: DraftEvent['action'];
  @Optional(prose) comment?: string;
}

export class DraftDto extends DraftSummaryDto {
  @Optional(object(RulesetDto), 'The ruleset that it adds or corrects.') ruleset?: RulesetDto;
  @Field(listOf(object(DraftLintDto)), 'Errors first.') lints!: DraftLintDto[];
  @Field(object(RulebookDiffDto), 'Against the base revision.') diff!: RulebookDiffDto;
  @Field(flag, 'Whether publishing needs a second person to approve.') approvalRequired!: boolean;
  @Field(flag, 'Whether you could be that person.') mayApprove!: boolean;
  @Field(listOf(object(DraftEventDto)), 'Oldest first.') history!: DraftEventDto[];
}

export class DraftListDto {
  @Field(whole(), 'How many match, before limit.') total!: number;
  @Field(listOf(object(DraftSummaryDto)), 'Newest first.') drafts!: DraftSummaryDto[];
}

export class PublicationDto {
  @Field(whole(1)) revision!: number;
}

export const ACTIVE_STATUSES: Draft['status'][] = ['open', 'submitted', 'approved'];

export function summaryOf(draft: DraftHeading, latestRevision: number): DraftSummaryDto {
  const { id, kind, reason, status, version, baseRevision, author } = draft;
  return {
    id,
    kind,
    advisory: draft.advisory ?? undefined,
    reason,
    status,
    version,
    baseRevision,
    stale: ACTIVE_STATUSES.includes(status) && baseRevision < latestRevision,
    author,
    approvedBy: draft.approvedBy ?? undefined,
    publishedRevision: draft.publishedRevision ?? undefined,
    createdAt: draft.createdAt.toISOString(),
    updatedAt: draft.updatedAt.toISOString(),
  };
}
