import { formatAliases, parseAliases, type Alias } from '@crossbook/products';
import { TextInput, type TextInputProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';

interface ValueFieldProps<Value> extends Omit<TextInputProps, 'value' | 'onChange'> {
  value: Value;
  onChange: (value: Value) => void;
}

interface TextFormat<Value> {
  read: (text: string) => Value;
  write: (value: Value) => string;
  allows?: RegExp;
}

/** Keeps the typed text while it parses to the current value, so that "1." or "ZN, " is not reformatted. */
function ParsedField<Value>({
  value,
  onChange,
  read,
  write,
  allows,
  ...props
}: ValueFieldProps<Value> & TextFormat<Value>): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <TextInput
      autoComplete="off"
      {...props}
      value={write(read(typed)) === write(value) ? typed : write(value)}
      onChange={({ target }) => {
        if (allows?.test(target.value) === false) return;
        setTyped(target.value);
        onChange(read(target.value));
      }}
    />
  );
}

export function NumberField({
  decimals = 0,
  ...props
}: ValueFieldProps<number | undefined> & { decimals?: number }): ReactNode {
  return (
    <ParsedField
      inputMode="decimal"
      allows={new RegExp(`^-?\\d{0,4}${decimals ? `(\\.\\d{0,${decimals}})?` : ''}$`)}
      read={(text) => (/\d/.test(text) ? Number(text) : undefined)}
      write={(value) => String(value ?? '')}
      {...props}
    />
  );
}

/** An empty field gives undefined. */
export function TextField({ value = '', onChange, ...props }: ValueFieldProps<string | undefined>): ReactNode {
  return (
    <TextInput
      autoComplete="off"
      value={value}
      onChange={({ target }) => onChange(target.value || undefined)}
      {...props}
    />
  );
}

/** A class, subgroup or list: "Interest rate" means interest-rate. */
export function SlugField(props: ValueFieldProps<string | undefined>): ReactNode {
  const read = (text: string): string | undefined =>
    text
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-');
  return <ParsedField maxLength={60} read={read} write={(value) => value ?? ''} {...props} />;
}

export function SourcesField(props: ValueFieldProps<string[]>): ReactNode {
  const read = (text: string): string[] => text.split(';').flatMap((source) => source.trim() || []);
  return (
    <ParsedField placeholder="Advisory and section" read={read} write={(sources) => sources.join('; ')} {...props} />
  );
}

export function AliasesField(props: ValueFieldProps<Alias[]>): ReactNode {
  return (
    <ParsedField
      placeholder="bloomberg:TY Comdty; our-desk:TENS"
      read={parseAliases}
      write={formatAliases}
      {...props}
    />
  );
}

export function SecurityGroupsField(props: ValueFieldProps<string[]>): ReactNode {
  const read = (text: string): string[] => [...new Set(text.toUpperCase().match(/[^\s,;]+/g))];
  return <ParsedField placeholder="1V EW" read={read} write={(groups) => groups.join(' ')} {...props} />;
}

export function CodesField(props: ValueFieldProps<string[]>): ReactNode {
  const read = (text: string): string[] => [...new Set(text.toUpperCase().match(/[A-Z0-9]+/g))];
  return (
    <ParsedField
      placeholder="Globex codes"
      spellCheck={false}
      read={read}
      write={(codes) => codes.join(' ')}
      {...props}
    />
  );
}
