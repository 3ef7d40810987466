import { Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './data-table.module.css';
import { Scroller } from './panel';

export interface Column<Row> {
  heading: string;
  cell: (row: Row, index: number) => ReactNode;
  /** Figures and buttons are aligned right. A column of buttons has no visible heading. */
  kind?: 'figure' | 'nowrap' | 'buttons';
  /** A percentage width marks a column of long text. On a narrow screen such a table is stacked, not scrolled. */
  width?: number | string;
}

interface DataTableProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  isCurrent?: (row: Row) => boolean;
}

export function DataTable<Row>({ label, rows, columns, isCurrent }: DataTableProps<Row>): ReactNode {
  const cellClass = ({ kind }: Column<Row>): string | undefined => (kind === 'buttons' ? 'figure' : kind);
  const isProse = ({ width }: Column<Row>): boolean => String(width).endsWith('%');
  return (
    <Scroller label={label}>
      <Table highlightOnHover className={columns.some(isProse) ? classes.stacked : undefined}>
        <Table.Thead>
          <Table.Tr>
            {columns.map((column) => (
              <Table.Th key={column.heading} className={cellClass(column)} w={column.width}>
                {column.kind === 'buttons' ? <VisuallyHidden>{column.heading}</VisuallyHidden> : column.heading}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row, index) => (
            <Table.Tr key={index} bg={isCurrent?.(row) ? 'var(--accent-soft)' : undefined}>
              {columns.map((column) => (
                <Table.Td
                  key={column.heading}
                  className={cellClass(column)}
                  data-heading={column.kind === 'buttons' || isProse(column) ? undefined : column.heading}
                  data-prose={isProse(column) || undefined}
                  py={column.kind === 'buttons' ? 2 : undefined}
                >
                  {column.cell(row, index)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Scroller>
  );
}
