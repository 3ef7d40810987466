import type { ProductType } from '@crossbook/products';
import {
  STATUSES,
  applyChanges,
  isOpen,
  type Cell,
  type ChangeSet,
  type Cited,
  type Entry,
  type Lint,
  type Row,
  type Ruleset,
} from '@crossbook/rulebook';
import { Checkbox, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Notice } from '../design/notice';
import { Choice } from '../inputs/choice';
import { TextField } from '../inputs/value-fields';
import { SourceList } from '../rulebook/citation';
import type { GridColumn } from '../rulebook/grid-cell';
import { CitationFields, FigureFields } from './figure-fields';
import { PreExecutionFields } from './pre-execution-fields';

interface CellEditorProps {
  ruleset: Ruleset;
  row: Row;
  type: ProductType;
  column: GridColumn;
  /** Whether the draft has already changed this cell, in which case its citation is kept on further edits. */
  changed: boolean;
  lints: Lint[];
  onChange: (entry: Entry) => void;
}

/** A lint's message without its location, since it is shown beside the cell. */
function remedy({ message }: Lint): string {
  const text = message.slice(message.indexOf(': ') + 2);
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function CellEditor({ ruleset, row, type, column, changed, lints, onChange }: CellEditorProps): ReactNode {
  const entry = row[type];
  const { basis, sources } = entry[column];
  // A new value must not inherit the old value's source.
  const [cited, setCited] = useState<Cited>(
    changed ? { basis, sources } : { basis: 'stated', sources: [ruleset.advisory] },
  );
  const protocol = column === 'preExecution' ? undefined : column;
  const cell = protocol && entry[protocol];

  const apply = (set: ChangeSet): void => {
    const { rows } = applyChanges({ ...ruleset, rows: [row] }, [{ type, protocol, set }], { cited, products: [] });
    onChange(rows[0]?.[type] ?? entry);
  };
  const put = (values: Partial<Cell>): void => onChange({ ...entry, [column]: { ...entry[column], ...values } });

  return (
    <Stack gap="xs">
      {cell ? (
        <Choice
          size="xs"
          label="Status"
          data-autofocus
          choices={STATUSES}
          value={cell.status}
          onChange={(status) => apply({ status })}
        />
      ) : (
        <PreExecutionFields entry={entry} apply={apply} />
      )}
      {cell && isOpen(cell) && (
        <FigureFields
          protocol={protocol}
          figures={cell}
          onChange={(figures) =>
            put({ ...figures, ...cited, dispute: undefined, ...('percent' in figures && { atLeast: undefined }) })
          }
        />
      )}
      {cell?.percent !== undefined && (
        <Checkbox
          size="xs"
          label="The allocation is at least this; the exact figure is unknown"
          checked={!!cell.atLeast}
          onChange={({ target }) => put({ atLeast: target.checked || undefined, ...cited })}
        />
      )}
      <CitationFields
        cited={entry[column]}
        onChange={(citation) => {
          setCited(citation);
          put(citation);
        }}
      />
      <Text size="xs" c="dimmed">
        Cites <SourceList sources={sources} />
      </Text>
      {cell && (
        <>
          <TextField
            size="xs"
            label="Note"
            placeholder="A sentence added to answers"
            maxLength={1000}
            value={cell.note}
            onChange={(note) => put({ note })}
          />
          <TextField
            size="xs"
            label="Dispute"
            placeholder="What other sources say instead"
            maxLength={1000}
            value={cell.dispute}
            onChange={(dispute) => put({ dispute })}
          />
        </>
      )}
      {lints.map((lint) => (
        <Notice key={lint.message} tone="bad">
          {remedy(lint)}
        </Notice>
      ))}
    </Stack>
  );
}
