import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

const AS_TYPED = { whole: /^\d{0,10}$/, seconds: /^\d{0,5}(\.\d{0,3})?$/, price: /^-?\d{0,12}(\.\d{0,9})?$/ };

interface FigureFieldProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  kind: keyof typeof AS_TYPED;
  value: string | undefined;
  onChange: (value: string) => void;
}

/** A number kept as the text that was typed, so that a price stays exact. */
export function FigureField({ kind, value = '', onChange, ...props }: FigureFieldProps): ReactNode {
  return (
    <TextInput
      inputMode={kind === 'whole' ? 'numeric' : 'decimal'}
      autoComplete="off"
      value={value}
      onChange={({ target }) => AS_TYPED[kind].test(target.value) && onChange(target.value)}
      {...props}
    />
  );
}
