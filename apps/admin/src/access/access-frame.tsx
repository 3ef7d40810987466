import { Button } from '@mantine/core';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { Page, PageTabs } from '../design/page';

const TABS = [
  { to: '/access', label: 'Users' },
  { to: '/access/keys', label: 'API keys' },
  { to: '/access/webhooks', label: 'Webhooks' },
];

const LEAD = 'People sign in, and programs use keys. Once a second person can approve, every draft needs an approval.';

interface AccessFrameProps {
  lead?: string;
  addLabel: string;
  /** If absent, the Add button is hidden. */
  onAdd?: () => void;
  children: ReactNode;
}

export function AccessFrame({ lead = LEAD, addLabel, onAdd, children }: AccessFrameProps): ReactNode {
  const { pathname } = useLocation();
  const add = onAdd && (
    <Button leftSection={<Plus size={14} />} onClick={onAdd}>
      {addLabel}
    </Button>
  );
  return (
    <Page title="Access" lead={lead} actions={add}>
      <PageTabs tabs={TABS.map((tab) => ({ ...tab, current: tab.to === pathname }))} />
      {children}
    </Page>
  );
}
