import type { Lint } from '@crossbook/rulebook';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useSession } from '../access/session';
import { api, unwrapResponse, toProblem } from '../api/client';
import { useAction } from '../api/queries';
import { FirstFew } from '../design/first-few';
import { Notice } from '../design/notice';
import { Sentences } from '../design/panel';
import { Failure } from '../design/states';
import { counted } from '../design/words';
import type { Draft } from './draft-words';

function ManySentences({ sentences }: { sentences: string[] }): ReactNode {
  return (
    <FirstFew items={sentences} max={5}>
      {(shown) => <Sentences sentences={shown} />}
    </FirstFew>
  );
}

export function LintNotices({ lints }: { lints: Lint[] }): ReactNode {
  const of = (severity: Lint['severity']): string[] =>
    lints.filter((lint) => lint.severity === severity && lint.code !== 'no-change').map(({ message }) => message);
  const [errors, warnings] = [of('error'), of('warning')];
  return (
    <>
      {errors.length > 0 && (
        <Notice tone="bad" title={`${counted(errors.length, 'error')} to fix before publishing`}>
          <ManySentences sentences={errors} />
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="warn" title={counted(warnings.length, 'warning')}>
          <ManySentences sentences={warnings} />
        </Notice>
      )}
    </>
  );
}

function StaleNotice({ draft: { id, version, baseRevision } }: { draft: Draft }): ReactNode {
  const rebase = useAction((keep: 'draft' | 'published' | undefined) =>
    unwrapResponse(api.POST('/v1/drafts/{id}/rebase', { params: { path: { id } }, body: { version, keep } })),
  );
  const problem = rebase.error && toProblem(rebase.error);
  const conflicts = problem?.field === 'keep' ? problem.errors?.map(({ message }) => message) : undefined;
  const button = (label: string, keep?: 'draft' | 'published'): ReactNode => (
    <Button key={label} size="xs" variant="default" loading={rebase.isPending} onClick={() => rebase.mutate(keep)}>
      {label}
    </Button>
  );
  const actions = conflicts
    ? [button("Keep this draft's values", 'draft'), button('Keep the published values', 'published')]
    : button('Bring it up to date');
  return (
    <>
      <Notice
        tone="warn"
        title="The rulebook has changed since this draft began"
        actions={useSession().can('drafts:write') && actions}
      >
        {conflicts ? (
          <>
            This draft and a later revision both changed:
            <ManySentences sentences={conflicts} />
          </>
        ) : (
          `It starts from revision ${baseRevision}. Bring it up to date before it is reviewed or published. Your edits are kept.`
        )}
      </Notice>
      {!conflicts && <Failure error={rebase.error} />}
    </>
  );
}

/** A notice of the draft's status, shown when someone has to act. */
export function StageNotice({ draft }: { draft: Draft }): ReactNode {
  const { status, history, publishedRevision, approvedBy, ruleset, stale, mayApprove } = draft;
  const review = history.findLast(({ action }) => ['sent-back', 'submitted', 'approved'].includes(action));
  if (stale) return <StaleNotice draft={draft} />;
  if (status === 'published') {
    const open = (
      <Button size="xs" variant="default" component={Link} to={`/rulebook/${ruleset?.advisory ?? ''}`}>
        Open the rulebook
      </Button>
    );
    return <Notice tone="good" title={`Published as revision ${publishedRevision}`} actions={open} />;
  }
  if (status === 'approved')
    return (
      <Notice tone="good">
        {approvedBy} approved this version, so it can be published. Any edit cancels the approval.
      </Notice>
    );
  if (status === 'submitted') {
    return (
      <Notice tone="accent">
        {mayApprove
          ? 'It awaits your review. Read the changes and their impact, then approve it or send it back.'
          : 'It awaits an approver who has not edited it.'}
      </Notice>
    );
  }
  if (status !== 'open' || !review) return null;
  if (review.action === 'approved')
    return <Notice tone="accent">An edit cancelled the approval by {review.actor}. Submit it again.</Notice>;
  return (
    review.action === 'sent-back' && (
      <Notice tone="warn" title={`Sent back by ${review.actor}`}>
        {review.comment}
      </Notice>
    )
  );
}
