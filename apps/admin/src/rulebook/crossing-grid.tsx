import { protocolName, type Entry, type Scope } from '@crossbook/rulebook';
import { Group, Text } from '@mantine/core';
import { Fragment, useState, type KeyboardEvent, type ReactNode } from 'react';
import { sentenceCase } from '../design/words';
import classes from './crossing-grid.module.css';
import { COLUMNS, GridCell, type GridColumn, type CellHighlight } from './grid-cell';

export type Half = 0 | 1;

export interface GridLine {
  scope: Scope;
  /** Shown after the scope, when the two halves are not futures and options. */
  suffix?: string;
  entries: [Entry | undefined, Entry | undefined];
}

interface CrossingGridProps<Line> {
  headings: [string, string];
  lines: Line[];
  getMark?: (line: Line, half: Half, column: GridColumn) => CellHighlight | undefined;
  /** The content of a cell's popover. */
  detail: (line: Line, half: Half, column: GridColumn) => ReactNode;
  lineActions?: (line: Line) => ReactNode;
}

const HALVES = [0, 1] as const;
const WIDTH = 2 * COLUMNS.length;
const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -WIDTH, ArrowDown: WIDTH };

function ScopeName({ line: { scope, suffix } }: { line: GridLine }): ReactNode {
  const narrower = scope.list ? sentenceCase(`${scope.list} list`) : scope.subgroup && sentenceCase(scope.subgroup);
  return (
    <Text className={classes.scope}>
      <Text span fw={500}>
        {sentenceCase(scope.productClass)} {suffix}
      </Text>
      <Text span size="xs" c="dimmed">
        {[scope.exchange, narrower].filter(Boolean).join(' · ')}
      </Text>
    </Text>
  );
}

/** The exchange's crossing table. It is one tab stop, and the arrow keys move inside it. */
export function CrossingGrid<Line extends GridLine>(props: CrossingGridProps<Line>): ReactNode {
  const { headings, lines, getMark, detail, lineActions } = props;
  const [focused, setFocused] = useState(0);
  const tabStop = focused < lines.length * WIDTH ? focused : 0;

  const move = (event: KeyboardEvent<HTMLElement>): void => {
    const from = (event.target as HTMLElement).dataset.position;
    const step = MOVES[event.key];
    if (!from || !step) return;
    event.preventDefault();
    event.currentTarget.querySelector<HTMLElement>(`[data-position="${Number(from) + step}"]`)?.focus();
  };

  return (
    <div className={classes.frame}>
      <table className={classes.grid} aria-label="Crossing table" onKeyDown={move}>
        <thead>
          <tr>
            <th rowSpan={2} scope="col" className={classes.products}>
              Products
            </th>
            {HALVES.map((half) => (
              <th key={half} colSpan={COLUMNS.length} scope="colgroup" data-first>
                {headings[half]}
              </th>
            ))}
          </tr>
          <tr>
            {HALVES.flatMap((half) =>
              COLUMNS.map((column) => (
                <th key={half + column} scope="col" data-first={column === 'preExecution' || undefined}>
                  {column === 'preExecution' ? (
                    <>
                      Pre-execution
                      <br />
                      communication
                    </>
                  ) : (
                    protocolName(column)
                  )}
                </th>
              )),
            )}
          </tr>
        </thead>
        <tbody>
          {lines.map((line, row) => (
            <tr key={row}>
              <th scope="row" className={classes.products}>
                <Group gap={4} justify="space-between" wrap="nowrap">
                  <ScopeName line={line} />
                  {lineActions?.(line)}
                </Group>
              </th>
              {HALVES.map((half) => (
                <Fragment key={half}>
                  {COLUMNS.map((column, index) => {
                    const position = row * WIDTH + half * COLUMNS.length + index;
                    return (
                      <GridCell
                        key={column}
                        line={line}
                        heading={headings[half]}
                        entry={line.entries[half]}
                        column={column}
                        mark={getMark?.(line, half, column)}
                        position={position}
                        isTabStop={position === tabStop}
                        onFocus={() => setFocused(position)}
                        detail={() => detail(line, half, column)}
                      />
                    );
                  })}
                </Fragment>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
