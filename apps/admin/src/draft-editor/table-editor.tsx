import { PRODUCT_TYPES, type Product } from '@crossbook/products';
import { describeScope, diffRulesets, scopeKey, type Lint, type Row, type Ruleset } from '@crossbook/rulebook';
import { ActionIcon, Button, Group } from '@mantine/core';
import { ListChecks, Plus, X } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { Panel } from '../design/panel';
import { useUrlState } from '../inputs/url-state';
import { Legend } from '../rulebook/cell-mark';
import { CrossingGrid, type GridLine, type Half } from '../rulebook/crossing-grid';
import { MarkIcon, type GridColumn } from '../rulebook/grid-cell';
import { NoRows, RowFilter, useFilteredLines } from '../rulebook/row-filter';
import { AddRowDialog } from './add-row-dialog';
import { CellEditor } from './cell-editor';
import { ManyCellsDialog } from './many-cells-dialog';

export interface RulesetEditorProps {
  ruleset: Ruleset;
  onChange: (changes: Partial<Ruleset>) => void;
}

interface TableEditorProps extends RulesetEditorProps {
  /** The published ruleset that this one corrects or supersedes. */
  base: Ruleset | undefined;
  products: Product[];
  lints: Lint[];
}

interface Line extends GridLine {
  scope: Row;
  index: number;
}

export function TableEditor({ ruleset, base, products, lints, onChange }: TableEditorProps): ReactNode {
  const { rows } = ruleset;
  const [adding, setAdding] = useState(false);
  const [changingMany, setChangingMany] = useState(false);
  const [, showOnly] = useUrlState<'filter' | 'exchange'>();
  const lines = useFilteredLines<Line>(
    rows.map((scope, index) => ({ scope, index, entries: [scope.future, scope.option] })),
  );
  const changes = useMemo(() => (base ? diffRulesets(base, ruleset).changes : []), [base, ruleset]);

  const isAt = (place: Pick<Lint, 'type' | 'protocol'>, half: Half, column: GridColumn): boolean =>
    place.type === PRODUCT_TYPES[half] && (place.protocol ?? 'preExecution') === column;
  const lintsOfRow = ({ index }: Line): Lint[] =>
    lints.filter((lint) => lint.advisory === ruleset.advisory && lint.row === index);
  const lintsAt = (line: Line, half: Half, column: GridColumn): Lint[] =>
    lintsOfRow(line).filter((lint) => isAt(lint, half, column));
  const changedAt = ({ scope }: Line, half: Half, column: GridColumn): boolean =>
    changes.some((change) => isAt(change, half, column) && change.scope && scopeKey(change.scope) === scopeKey(scope));

  const add = (row: Row): void => {
    onChange({ rows: [...rows, row] });
    // Rows are sorted, so the new one could otherwise be off screen.
    showOnly({ filter: row.productClass, exchange: '' });
  };

  const actions = (
    <>
      <RowFilter />
      <Button size="xs" variant="default" leftSection={<ListChecks size={14} />} onClick={() => setChangingMany(true)}>
        Change many cells
      </Button>
      <Button size="xs" variant="default" leftSection={<Plus size={14} />} onClick={() => setAdding(true)}>
        Add a row
      </Button>
    </>
  );
  return (
    <Panel title="Crossing table" hint="Open a cell to edit it" actions={actions} flush>
      {lines.length === 0 ? (
        <NoRows />
      ) : (
        <CrossingGrid
          headings={['Futures', 'Options']}
          lines={lines}
          getMark={(...place) => (lintsAt(...place).length > 0 ? 'error' : changedAt(...place) ? 'changed' : undefined)}
          detail={(line, half, column) => (
            <CellEditor
              ruleset={ruleset}
              row={line.scope}
              type={PRODUCT_TYPES[half]}
              column={column}
              changed={changedAt(line, half, column)}
              lints={lintsAt(line, half, column)}
              onChange={(entry) =>
                onChange({ rows: rows.with(line.index, { ...line.scope, [PRODUCT_TYPES[half]]: entry }) })
              }
            />
          )}
          lineActions={(line) => (
            <Group gap={2} wrap="nowrap">
              {lintsOfRow(line).some(({ type }) => !type) && <MarkIcon mark="error" />}
              <ActionIcon
                size={24}
                c="dimmed"
                aria-label={`Remove ${describeScope(line.scope)}`}
                onClick={() => onChange({ rows: rows.toSpliced(line.index, 1) })}
              >
                <X size={13} />
              </ActionIcon>
            </Group>
          )}
        />
      )}
      <Legend>
        <span>
          <MarkIcon mark="changed" /> Changed
        </span>
      </Legend>
      {changingMany && (
        <ManyCellsDialog
          ruleset={ruleset}
          products={products}
          onChange={onChange}
          onClose={() => setChangingMany(false)}
        />
      )}
      {adding && (
        <AddRowDialog ruleset={ruleset} known={[...products, ...rows]} onAdd={add} onClose={() => setAdding(false)} />
      )}
    </Panel>
  );
}
