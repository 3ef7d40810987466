import type { NativeSelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useGet } from '../api/queries';
import { Choice } from './choice';

interface RulesChoiceProps extends Pick<NativeSelectProps, 'label' | 'aria-label' | 'w' | 'size' | 'flex' | 'miw'> {
  none?: string;
  value: string | undefined;
  onChange: (against: string) => void;
}

/** Picks what the API calls `against`: an advisory or, for those who may read them, an open draft. */
export function RulesChoice(props: RulesChoiceProps): ReactNode {
  const rulesets = useGet('/v1/rulesets', {}).data?.rulesets ?? [];
  const choices = [
    ...rulesets
      .toReversed()
      .map(({ advisory, effectiveDate }) => [advisory, `${advisory} (${effectiveDate.slice(0, 4)})`]),
  ];
  return <Choice choices={Object.fromEntries(choices) as Record<string, string>} {...props} />;
}
