import { Button, Menu } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { Page, PageTabs } from '../design/page';
import { linkTo } from '../inputs/url-state';

export interface Preset {
  label: string;
  state: Record<string, string>;
}

interface SimulateFrameProps {
  presets: { name: string; items: Preset[] };
  children: ReactNode;
}

const TABS = [
  { to: '/simulate', label: 'Match a cross' },
  { to: '/simulate/check', label: 'Check messages' },
];

export function SimulateFrame({ presets, children }: SimulateFrameProps): ReactNode {
  const { pathname } = useLocation();
  const menu = (
    <Menu>
      <Menu.Target>
        <Button variant="default" rightSection={<ChevronDown size={14} />}>
          {presets.name}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {presets.items.map(({ label, state }) => (
          <Menu.Item key={label} component={Link} to={linkTo(pathname, state)}>
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
  return (
    <Page
      title="Simulate"
      lead="How a cross would match, and whether its messages comply. Nothing is sent to the exchange."
      actions={menu}
    >
      <PageTabs tabs={TABS.map((tab) => ({ ...tab, current: tab.to === pathname }))} />
      {children}
    </Page>
  );
}
