import { ActionIcon, Code, CopyButton, Group } from '@mantine/core';
import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';

export function CopyBlock({ text, label }: { text: string; label: string }): ReactNode {
  return (
    <Group gap="xs" wrap="nowrap">
      <Code flex={1} px="sm" py="xs" bg="var(--quiet-soft)" style={{ overflowWrap: 'anywhere' }}>
        {text}
      </Code>
      <CopyButton value={text}>
        {({ copied, copy }) => (
          <ActionIcon variant="default" size={32} onClick={copy} aria-label={copied ? 'Copied' : `Copy ${label}`}>
            {copied ? <Check size={15} /> : <Copy size={15} />}
          </ActionIcon>
        )}
      </CopyButton>
    </Group>
  );
}
