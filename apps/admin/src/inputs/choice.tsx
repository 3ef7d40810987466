import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { sentenceCase } from '../design/words';

interface ChoiceProps<Value extends string> extends Omit<NativeSelectProps, 'data' | 'value' | 'onChange'> {
  /** Names, or names with their labels. */
  choices: readonly Value[] | Partial<Record<Value, string>>;
  value: string | undefined;
  /** The label of choosing nothing, where that is allowed. */
  none?: string;
  onChange: (value: Value) => void;
}

/** A select. Choosing nothing gives the empty string. */
export function Choice<Value extends string>({
  choices,
  value = '',
  none,
  onChange,
  ...props
}: ChoiceProps<Value>): ReactNode {
  const pairs = Array.isArray(choices)
    ? choices.map((name: string) => [name, sentenceCase(name)])
    : (Object.entries(choices) as string[][]);
  const data = [...(none ? [['', none]] : []), ...pairs].map(([name = '', label = '']) => ({ value: name, label }));
  // A link may name something that is not on offer, and the field must not pretend otherwise.
  if (value && !data.some((choice) => choice.value === value)) data.push({ value, label: value });
  return (
    <NativeSelect data={data} value={value} onChange={(event) => onChange(event.target.value as Value)} {...props} />
  );
}

/** Choices that are spelled as they are shown, such as exchanges and advisories. */
export function verbatim<Value extends string>(values: readonly Value[]): Record<Value, string> {
  return Object.fromEntries(values.map((value): [string, string] => [value, value])) as Record<Value, string>;
}
