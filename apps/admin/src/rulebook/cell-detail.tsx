import { inFull, type Cell, type Entry, type PreExecution } from '@crossbook/rulebook';
import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../design/notice';
import { Facts } from '../design/panel';
import { StatusTag } from '../design/status';
import { Citation } from './citation';
import type { GridColumn } from './grid-cell';

const seconds = (figure: number | undefined): string | undefined => (figure === undefined ? undefined : `${figure} s`);

export function CellDetail({ entry, column }: { entry: Entry | undefined; column: GridColumn }): ReactNode {
  if (!entry) return <Text>This ruleset has no row for these products.</Text>;
  const value: Partial<Omit<Cell & Pick<PreExecution, 'hours'>, 'status'>> = entry[column];
  const { hours, percent, atLeast, note, dispute } = value;
  const allocation = percent || atLeast ? `${atLeast ? 'At least ' : ''}${percent}%` : 'None';
  const facts = {
    Status: <StatusTag status={entry[column].status} />,
    Hours: hours && `${hours.from} to ${hours.to} CT`,
    'Minimum wait': seconds(value.minSeconds),
    'Maximum wait': seconds(value.maxSeconds),
    'Guaranteed share': percent === undefined ? undefined : allocation,
    'Allocated by': value.allocationKind && (percent || atLeast) ? inFull(value.allocationKind) : undefined,
    'Crosses after': seconds(value.preCrossSeconds),
  };
  return (
    <Stack gap="sm">
      <Facts facts={facts} />
      {!entry.offered && <Text>The exchange offers no such product.</Text>}
      {note && <Text>{note}</Text>}
      {dispute && <Notice tone="warn">{dispute}</Notice>}
      <Citation cited={entry[column]} />
    </Stack>
  );
}
