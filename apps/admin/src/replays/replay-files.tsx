import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useSession } from '../access/session';
import type { Schemas } from '../api/client';
import { DataTable } from '../design/data-table';
import { Notice } from '../design/notice';
import { Panel } from '../design/panel';
import { counted, formatCount } from '../design/words';
import { formatFileSize } from '../inputs/file-drop';

type Summary = Schemas['ReplaySummaryDto'];

const IDS_SHOWN = 20;
const USES: Record<Schemas['ReplayedFileDto']['role'], string> = {
  crosses: 'Crosses',
  instruments: 'Security ids',
  'market-data': 'Books',
};

/** `againLink` leads to the form that runs the replay again. */
export function UnknownSecurityIds({ summary, againLink }: { summary: Summary; againLink: string }): ReactNode {
  const canRun = useSession().can('replays:write');
  const unknown = summary.unknownSecurityIds ?? [];
  if (unknown.length === 0) return null;
  const crosses = unknown.reduce((sum, each) => sum + each.crosses, 0);
  const ids = unknown.slice(0, IDS_SHOWN).map(({ securityId }) => securityId);
  const more = unknown.length > IDS_SHOWN ? ` and ${formatCount(unknown.length - IDS_SHOWN)} more` : '';
  const action = canRun && (
    <Button size="xs" component={Link} to={againLink}>
      Add the missing file
    </Button>
  );
  return (
    <Notice
      tone="warn"
      title={`${counted(crosses, 'cross', 'crosses')} could not be judged without an instrument file`}
      actions={action}
    >
      No file says what these security ids are: {ids.join(', ')}
      {more}. Add that week&apos;s secdef.dat, Databento definitions, or a table of security_id and symbol.
    </Notice>
  );
}

export function MatchedOrderCounts({ summary: { matchedOrders } }: { summary: Summary }): ReactNode {
  if (!matchedOrders) return null;
  const { tooSoon, rested } = matchedOrders;
  return (
    <Text c="dimmed">
      {counted(tooSoon + rested, 'pair', 'pairs')} of the firm&apos;s own orders traded with each other:{' '}
      {formatCount(tooSoon)} inside the wait of Rule 533, and {formatCount(rested)} after it.
    </Text>
  );
}

/** The detected kind of each file, for a replay of several. */
export function ReplayFiles({ summary: { files } }: { summary: Summary }): ReactNode {
  if (!files) return null;
  return (
    <Panel title="Files" hint="Each is told by its content" flush>
      <DataTable
        label="Files"
        rows={files}
        columns={[
          { heading: 'File', cell: ({ name }) => name },
          { heading: 'Read as', cell: ({ description }) => description },
          { heading: 'Gives', kind: 'nowrap', cell: ({ role }) => USES[role] },
          { heading: 'Size', kind: 'figure', cell: ({ bytes }) => formatFileSize(bytes) },
        ]}
      />
    </Panel>
  );
}
