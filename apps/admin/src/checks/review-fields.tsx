import { REVIEW_OUTCOMES, type ReviewOutcome } from '@crossbook/replay';
import { Radio, SimpleGrid, Textarea } from '@mantine/core';
import { ArrowUp, Check, CircleDot, CircleSlash, Flag, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Tag, type Tone } from '../design/status';
import { sentenceCase } from '../design/words';

export interface ReviewDraft {
  outcome?: ReviewOutcome;
  note: string;
}

const MEANINGS: Record<ReviewOutcome, string> = {
  confirmed: 'The rule was broken.',
  explained: 'There is a lawful reason.',
  'false-alarm': 'The finding or the log is wrong.',
  escalated: 'Someone else must decide.',
};

const LOOKS: Record<ReviewOutcome | 'open', [Tone, LucideIcon]> = {
  open: ['accent', CircleDot],
  confirmed: ['bad', Flag],
  explained: ['good', Check],
  'false-alarm': ['quiet', CircleSlash],
  escalated: ['warn', ArrowUp],
};

export function ReviewTag({ state }: { state: keyof typeof LOOKS }): ReactNode {
  const [tone, icon] = LOOKS[state];
  return (
    <Tag tone={tone} icon={icon}>
      {sentenceCase(state)}
    </Tag>
  );
}

/** Both fields are required, so the enclosing form cannot be submitted without an outcome. */
export function ReviewFields({
  draft,
  onChange,
}: {
  draft: ReviewDraft;
  onChange: (draft: ReviewDraft) => void;
}): ReactNode {
  return (
    <>
      <Radio.Group
        label="Outcome"
        value={draft.outcome ?? ''}
        onChange={(outcome) => onChange({ ...draft, outcome: outcome as ReviewOutcome })}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" verticalSpacing="xs">
          {REVIEW_OUTCOMES.map((outcome) => (
            <Radio
              key={outcome}
              required
              value={outcome}
              label={sentenceCase(outcome)}
              description={MEANINGS[outcome]}
            />
          ))}
        </SimpleGrid>
      </Radio.Group>
      <Textarea
        label="Note"
        description="It goes in the audit log under your name, and cannot be changed."
        required
        autosize
        minRows={2}
        maxLength={2000}
        value={draft.note}
        onChange={({ target }) => onChange({ ...draft, note: target.value })}
      />
    </>
  );
}
