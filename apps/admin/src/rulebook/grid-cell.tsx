import { PROTOCOLS, describeScope, protocolName, type Entry, type Scope } from '@crossbook/rulebook';
import { CloseButton, Group, Popover, Text, VisuallyHidden } from '@mantine/core';
import { Circle, CircleAlert } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { CellMark } from './cell-mark';
import classes from './crossing-grid.module.css';

export const COLUMNS = ['preExecution', ...PROTOCOLS] as const;
export type GridColumn = (typeof COLUMNS)[number];
export type CellHighlight = 'changed' | 'error';

interface GridCellProps {
  line: { scope: Scope; suffix?: string };
  heading: string;
  entry: Entry | undefined;
  column: GridColumn;
  mark: CellHighlight | undefined;
  position: number;
  isTabStop: boolean;
  onFocus: () => void;
  detail: () => ReactNode;
}

const TONES = { changed: 'accent', error: 'bad' };

export function MarkIcon({ mark }: { mark: CellHighlight }): ReactNode {
  const style = { verticalAlign: 'middle' };
  if (mark === 'error') return <CircleAlert size={13} color="var(--bad)" style={style} />;
  return <Circle size={6} fill="var(--accent)" color="var(--accent)" style={style} />;
}

function Content({ entry, column }: Pick<GridCellProps, 'entry' | 'column'>): ReactNode {
  if (!entry) return <CellMark value={{ status: 'unknown' }} />;
  if (entry.offered || column !== 'preExecution') return <CellMark value={entry[column]} />;
  return (
    <Text span size="xs" c="dimmed" lh={1.1} ta="left">
      Not offered
    </Text>
  );
}

export function GridCell(props: GridCellProps): ReactNode {
  const { line, heading, column, mark } = props;
  const [opened, setOpened] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const subject = column === 'preExecution' ? 'Pre-execution communication' : protocolName(column);
  const products = [describeScope(line.scope), line.suffix, heading].filter(Boolean).join(', ');
  const close = (): void => {
    setOpened(false);
    button.current?.focus({ preventScroll: true });
  };

  return (
    <td data-first={column === 'preExecution' || undefined}>
      <button
        ref={button}
        type="button"
        className={classes.cell}
        data-tone={mark && TONES[mark]}
        data-position={props.position}
        tabIndex={props.isTabStop ? 0 : -1}
        aria-haspopup="dialog"
        aria-expanded={opened}
        onFocus={props.onFocus}
        onClick={() => setOpened(true)}
      >
        <VisuallyHidden>{`${products}, ${subject}: `}</VisuallyHidden>
        <Content entry={props.entry} column={column} />
        {mark && <MarkIcon mark={mark} />}
        {mark && <VisuallyHidden>, {mark}</VisuallyHidden>}
      </button>
      {opened && (
        <Popover
          opened
          onDismiss={close}
          width={340}
          shadow="lg"
          position="left"
          // On a phone there is no room beside the cell, which may also be scrolled out of view.
          middlewares={{ flip: true, shift: { padding: 12, crossAxis: true, limiter: undefined } }}
          hideDetached={false}
          trapFocus
          withRoles={false}
        >
          <Popover.Target>
            <span className={classes.anchor} />
          </Popover.Target>
          <Popover.Dropdown role="dialog" aria-label={`${products}, ${subject}`} p="md">
            <Group justify="space-between" align="flex-start" wrap="nowrap" mb="sm">
              <div>
                <Text fw={600}>{subject}</Text>
                <Text size="xs" c="dimmed">
                  {products}
                </Text>
              </div>
              <CloseButton size="sm" aria-label="Close" onClick={close} />
            </Group>
            {props.detail()}
          </Popover.Dropdown>
        </Popover>
      )}
    </td>
  );
}
