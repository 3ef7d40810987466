import { Group, Stack, Text } from '@mantine/core';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import classes from './design.module.css';
import { sentenceCase } from './words';

const ICONS = { good: CircleCheck, bad: CircleAlert, warn: TriangleAlert, accent: Info };

interface NoticeProps {
  tone: keyof typeof ICONS;
  title?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone, title, actions, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={classes.notice} data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon size={16} />
      <Stack gap={2} miw={0} flex={1}>
        {title && <Text fw={600}>{title}</Text>}
        {children && <div>{children}</div>}
        {actions && (
          <Group gap="xs" mt={6}>
            {actions}
          </Group>
        )}
      </Stack>
    </div>
  );
}

export function Warnings({ warnings }: { warnings: Schemas['WarningDto'][] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warn">
      <Stack gap={4}>
        {warnings.map(({ code, message }) => (
          <Text key={message}>
            <Text span fw={600}>
              {sentenceCase(code)}.
            </Text>{' '}
            {message}
          </Text>
        ))}
      </Stack>
    </Notice>
  );
}
