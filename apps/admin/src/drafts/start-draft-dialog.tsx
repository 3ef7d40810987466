import { Checkbox, Group, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, unwrapResponse, type Schemas } from '../api/client';
import { useAction, useGet } from '../api/queries';
import { FormDialog } from '../design/form-dialog';
import { formatMoment } from '../design/times';
import { Choice, verbatim } from '../inputs/choice';
import { DateField } from '../inputs/date-field';
import { TextField } from '../inputs/value-fields';

const KINDS = {
  'new-advisory': 'Enter a new advisory',
  correction: 'Correct an advisory',
  'reference-data': 'Edit products, holidays, hours or missing notices',
  withdrawal: 'Withdraw an advisory',
  revert: 'Return to an earlier revision',
};
type Kind = keyof typeof KINDS;
export const START_KINDS = Object.keys(KINDS) as Kind[];

interface StartDraftDialogProps {
  kind: Kind;
  from: string | undefined;
  /** A missing advisory, to prefill the form for a new one. */
  missing: string | undefined;
  /** The tab at which the draft opens. */
  tab: string | undefined;
  onChange: (changes: { start?: Kind; from?: string }) => void;
  onClose: () => void;
}

export function StartDraftDialog({
  kind,
  from,
  missing,
  tab = '',
  onChange,
  onClose,
}: StartDraftDialogProps): ReactNode {
  const navigate = useNavigate();
  const list = useGet('/v1/rulesets', {}).data;
  const revisions = useGet('/v1/revisions', {}, { enabled: kind === 'revert' }).data?.revisions.slice(1) ?? [];
  const [form, setForm] = useState<Schemas['CreateDraftRequest']>({
    reason: missing ? `Enter ${missing}` : '',
    // A missing notice with no number is listed by a description, which cannot be used as the advisory number.
    advisory: missing?.includes(' ') ? undefined : missing,
    fills: missing,
  });
  const set = (changes: Partial<typeof form>): void => setForm((before) => ({ ...before, ...changes }));

  const { reason, advisory, effectiveDate, restates, fills, revertTo } = form;
  const requests: Record<Kind, typeof form> = {
    'new-advisory': { reason, from, advisory, effectiveDate, restates, fills },
    correction: { reason, from },
    'reference-data': { reason },
    withdrawal: { reason, withdraw: from },
    revert: { reason, revertTo },
  };
  const start = useAction(
    () => unwrapResponse(api.POST('/v1/drafts', { body: requests[kind] })),
    ({ id }) => navigate(`/drafts/${id}${tab && `/${encodeURIComponent(tab)}`}`, { replace: true }),
  );
  const held = {
    choices: verbatim(list?.rulesets.map((each) => each.advisory).toReversed() ?? []),
    value: from,
    onChange: (chosen: string) => onChange({ from: chosen }),
  };

  return (
    <FormDialog title="Start a draft" submitLabel="Start" action={start} onSubmit={start.mutate} onClose={onClose}>
      <Choice
        label="What do you want to do?"
        data-autofocus
        choices={KINDS}
        value={kind}
        onChange={(chosen) => onChange({ start: chosen })}
      />
      {kind === 'new-advisory' && (
        <>
          <Group grow gap="sm">
            <TextField
              label="Advisory number"
              required
              maxLength={40}
              value={advisory}
              onChange={(typed) => set({ advisory: typed?.trim() })}
            />
            <DateField
              label="First trade date"
              required
              value={effectiveDate}
              onChange={(date) => set({ effectiveDate: date })}
            />
          </Group>
          <Group grow gap="sm">
            <Choice label="Copy the rules of" none="The one in force then" {...held} />
            <Choice
              label="Missing notice that it is"
              none="None"
              choices={verbatim(list?.missingAdvisories.map((each) => each.advisory) ?? [])}
              value={fills}
              onChange={(gap) => set({ fills: gap || undefined })}
            />
          </Group>
          <Checkbox
            label="It restates the whole rule"
            description="Every value will then cite it, and the approver must confirm that. If not, unchanged values are marked as carried forward."
            checked={!!restates}
            onChange={({ target }) => set({ restates: target.checked })}
          />
        </>
      )}
      {(kind === 'correction' || kind === 'withdrawal') && (
        <Choice label="Advisory" required none="Choose one" {...held} />
      )}
      {kind === 'revert' && (
        <Choice
          label="Revision"
          required
          none={revisions.length > 0 ? 'Choose one' : 'There is no earlier revision'}
          choices={Object.fromEntries(
            revisions.map((each) => [
              each.revision,
              `${each.revision}, of ${formatMoment(each.publishedAt)}: ${each.reason.slice(0, 60)}`,
            ]),
          )}
          value={String(revertTo ?? '')}
          onChange={(revision) => set({ revertTo: Number(revision) || undefined })}
        />
      )}
      <Textarea
        label="Reason"
        description="It is published with the revision."
        required
        rows={2}
        maxLength={2000}
        value={reason}
        onChange={({ target }) => set({ reason: target.value })}
      />
    </FormDialog>
  );
}
