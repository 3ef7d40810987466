import { Button } from '@mantine/core';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { Page, PageTabs } from '../design/page';

const TABS = [
  { to: '/access', label: 'Users' },
  { to: '/access/keys', label: 'API keys' },
];

interface AccessFrameProps {
  addLabel: string;
  onAdd: () => void;
  children: ReactNode;
}

export function AccessFrame({ addLabel, onAdd, children }: AccessFrameProps): ReactNode {
  const { pathname } = useLocation();
  const add = (
    <Button leftSection={<Plus size={14} />} onClick={onAdd}>
      {addLabel}
    </Button>
  );
  return (
    <Page
      title="Access"
      lead="People sign in, and programs use keys. Once a second person can approve, every draft needs an approval."
      actions={add}
    >
      <PageTabs tabs={TABS.map((tab) => ({ ...tab, current: tab.to === pathname }))} />
      {children}
    </Page>
  );
}
