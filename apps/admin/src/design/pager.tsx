import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useUrlState } from '../inputs/url-state';
import { formatCount } from './words';

interface PagerProps {
  summary: string;
  back?: { label: string; go: () => void };
  /** Absent on the last page. */
  onNext?: () => void;
}

export function Pager({ summary, back, onNext }: PagerProps): ReactNode {
  return (
    <Group px="md" py="xs" gap="xs" mih={46} style={{ borderTop: '1px solid var(--line)' }}>
      <Text size="xs" c="dimmed" mr="auto">
        {summary}
      </Text>
      {back && (
        <Button size="xs" variant="default" onClick={back.go}>
          {back.label}
        </Button>
      )}
      {onNext && (
        <Button size="xs" variant="default" onClick={onNext}>
          Next page
        </Button>
      )}
    </Group>
  );
}

const PAGE_ROWS = 50;

/** Pages rows that are all at hand. */
export function PagedRows<Row>({ rows, children }: { rows: Row[]; children: (page: Row[]) => ReactNode }): ReactNode {
  const [state, update] = useUrlState<'page'>();
  const pages = Math.ceil(rows.length / PAGE_ROWS);
  const page = Math.max(1, Math.min(Math.floor(Number(state.page)) || 1, pages));
  const start = (page - 1) * PAGE_ROWS;
  const shown = rows.slice(start, start + PAGE_ROWS);
  const turnTo = (number: number) => () => {
    update({ page: String(number) });
    scrollTo(0, 0);
  };
  return (
    <>
      {children(shown)}
      <Pager
        summary={`${formatCount(start + 1)} to ${formatCount(start + shown.length)} of ${formatCount(rows.length)}`}
        back={page > 1 ? { label: 'Previous page', go: turnTo(page - 1) } : undefined}
        onNext={page < pages ? turnTo(page + 1) : undefined}
      />
    </>
  );
}
