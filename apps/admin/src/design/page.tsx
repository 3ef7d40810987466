import { Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import classes from './design.module.css';

interface PageProps {
  title: string;
  badge?: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, badge, lead, actions, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} · Crossbook`);
  return (
    <Stack>
      <Group justify="space-between" align="flex-end" gap="sm">
        <div style={{ flex: '1 1 20rem', minWidth: 0 }}>
          <Group gap="sm">
            <Title maw="100%">{title}</Title>
            {badge}
          </Group>
          {lead && <Text c="dimmed">{lead}</Text>}
        </div>
        {actions && (
          <Group gap="xs" align="flex-end">
            {actions}
          </Group>
        )}
      </Group>
      {children}
    </Stack>
  );
}

export function PageTabs({ tabs }: { tabs: { to: string; label: ReactNode; current: boolean }[] }): ReactNode {
  if (tabs.length < 2) return null;
  return (
    <nav className={classes.pageTabs} aria-label="Views">
      {tabs.map(({ to, label, current }) => (
        <Link key={to} to={to} aria-current={current ? 'page' : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
