import { PRODUCT_TYPES } from '@crossbook/products';
import { rowForScope, scopeKey, type Difference, type Ruleset } from '@crossbook/rulebook';
import { Switch } from '@mantine/core';
import { Equal } from 'lucide-react';
import type { ReactNode } from 'react';
import { Panel } from '../design/panel';
import { Empty } from '../design/states';
import { useUrlState } from '../inputs/url-state';
import { CellDetail } from './cell-detail';
import { Legend } from './cell-mark';
import { CrossingGrid, type GridLine } from './crossing-grid';
import { MarkIcon, type GridColumn } from './grid-cell';
import { NoRows, RowFilter, useFilteredLines } from './row-filter';

interface SideBySideProps {
  before: Ruleset;
  after: Ruleset;
  headings: [string, string];
  changes: Difference[];
}

interface ComparedLine extends GridLine {
  changed: GridColumn[];
}

function compareLines({ before, after, changes }: SideBySideProps): ComparedLine[] {
  const scopes = new Map([...before.rows, ...after.rows].map((row) => [scopeKey(row), row]));
  return [...scopes].flatMap(([key, scope]) =>
    PRODUCT_TYPES.map((type) => ({
      scope,
      suffix: `${type}s`,
      entries: [rowForScope(before, scope)?.[type], rowForScope(after, scope)?.[type]],
      changed: changes
        .filter((change) => change.type === type && change.scope && scopeKey(change.scope) === key)
        .map(({ protocol }) => protocol ?? 'preExecution'),
    })),
  );
}

export function SideBySide(props: SideBySideProps): ReactNode {
  const [{ rows }, update] = useUrlState<'rows'>();
  const compared = compareLines(props).filter(({ changed }) => rows === 'all' || changed.length > 0);
  const lines = useFilteredLines(compared);
  const actions = (
    <>
      <Switch
        label="Unchanged rows too"
        size="xs"
        mr="xs"
        checked={rows === 'all'}
        onChange={(event) => update({ rows: event.target.checked ? 'all' : '' })}
      />
      <RowFilter />
    </>
  );
  return (
    <Panel title="Side by side" actions={actions} flush>
      {compared.length === 0 && <Empty icon={Equal} title="The two tables give the same answers" />}
      {compared.length > 0 && lines.length === 0 && <NoRows />}
      {lines.length > 0 && (
        <>
          <CrossingGrid
            headings={props.headings}
            lines={lines}
            getMark={({ changed }, _half, column) => (changed.includes(column) ? 'changed' : undefined)}
            detail={({ entries }, half, column) => <CellDetail entry={entries[half]} column={column} />}
          />
          <Legend>
            <span>
              <MarkIcon mark="changed" /> Changed
            </span>
          </Legend>
        </>
      )}
    </Panel>
  );
}
