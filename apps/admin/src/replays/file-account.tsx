import { LINE_CLASSES, type LineCounts } from '@crossbook/replay';
import { listLimits } from '@crossbook/reports';
import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { Facts, Panel, Sentences } from '../design/panel';
import { counted, formatCount } from '../design/words';

type Summary = Schemas['ReplaySummaryDto'];

/** The file's line counts by class, and what could not be checked from the file. */
export function FileAccount({ summary }: { summary: Summary }): ReactNode {
  const { lines, skipped } = summary;
  // Replays stored by older releases have only the counts of skipped lines.
  const counts: Partial<LineCounts> = lines ?? skipped;
  const classes = Object.entries(LINE_CLASSES).flatMap(([name, label]) => {
    const count = counts[name as keyof LineCounts];
    return count ? [[label, formatCount(count)]] : [];
  });
  const total = lines && Object.values(lines).reduce((sum, count) => sum + count, 0);
  const limits = listLimits(summary);
  if (classes.length + limits.length === 0) return null;
  return (
    <Panel title="About this file" hint={total ? counted(total, 'line') : 'Lines that were skipped'}>
      <Stack gap="sm">
        <Facts facts={Object.fromEntries(classes) as Record<string, string>} />
        {limits.length > 0 && <Sentences sentences={limits} />}
      </Stack>
    </Panel>
  );
}
