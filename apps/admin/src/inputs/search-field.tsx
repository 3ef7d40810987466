import { TextInput, type TextInputProps } from '@mantine/core';
import { Search } from 'lucide-react';
import type { ReactNode } from 'react';

interface SearchFieldProps extends Pick<TextInputProps, 'placeholder' | 'size' | 'flex'> {
  label: string;
  value: string | undefined;
  onChange: (text: string) => void;
}

export function SearchField({ label, value = '', onChange, ...props }: SearchFieldProps): ReactNode {
  return (
    <TextInput
      size="xs"
      aria-label={label}
      placeholder={label}
      maxLength={200}
      leftSection={<Search size={14} />}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      {...props}
    />
  );
}
