import { Anchor, Code, Drawer, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { useGet } from '../api/queries';
import { FirstFew } from '../design/first-few';
import { Sentences } from '../design/panel';
import { formatMoment } from '../design/times';
import { sentenceCase } from '../design/words';
import { documentUrl } from '../notices/attached-notices';

type AuditRecord = Schemas['AuditRecordDto'];

const ID_DIGITS = 8;
const DETAIL_LABELS: Record<string, string> = {
  changes: 'Before and after',
  moreChanges: 'Changes not listed',
  recited: 'Values re-cited',
  recitedConfirmed: 'Re-citing confirmed',
  fourEyes: 'Second approval',
  noticeHash: 'Notice',
  size: 'Size in bytes',
};

function formatDetail(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value !== 'object' || value === null) return formatMoment(String(value ?? 'None'));
  if (Array.isArray(value)) return value.map(formatDetail).join('; ') || 'None';
  return Object.entries(value)
    .map(([name, inner]) => `${sentenceCase(name)}: ${formatDetail(inner)}`)
    .join(', ');
}

function Detail({ name, value }: { name: string; value: unknown }): ReactNode {
  if (name === 'noticeHash') return <Subject subject={`document:${String(value)}`} />;
  if (name !== 'changes' || !Array.isArray(value)) return formatDetail(value);
  return (
    <FirstFew items={value} max={8}>
      {(shown) => <Sentences sentences={shown.map(formatDetail)} />}
    </FirstFew>
  );
}

/** The most informative detail of a record, for its row in the table. */
export function summariseDetail({ detail }: AuditRecord): string {
  const { comment, note, reason, advisory, changes, role, name, address } = detail as Record<string, unknown>;
  const summary = formatDetail(comment ?? changes ?? note ?? reason ?? role ?? name ?? address ?? '');
  return advisory && !summary.startsWith(formatDetail(advisory)) ? `${formatDetail(advisory)}: ${summary}` : summary;
}

export function Subject({ subject }: Pick<AuditRecord, 'subject'>): ReactNode {
  const [, kind = '', name = subject] = /^(\w+):(.*)$/.exec(subject) ?? [];
  if (kind === 'key') return `Key ${name.slice(0, ID_DIGITS)}`;
  if (kind === 'document') return <Anchor href={documentUrl(name)}>Document {name.slice(0, ID_DIGITS)}</Anchor>;
  if (kind !== 'draft' && kind !== 'replay') return `${sentenceCase(kind)} ${name}`;
  return (
    <Anchor component={Link} to={kind === 'draft' ? `/drafts/${name}/review` : `/replays/${name}`}>
      {sentenceCase(kind)} {name.slice(0, ID_DIGITS)}
    </Anchor>
  );
}

export function RecordDrawer({ sequence, onClose }: { sequence?: number; onClose: () => void }): ReactNode {
  const query = { before: (sequence ?? 0) + 1, limit: 1 };
  const record = useGet('/v1/audit', { query }, { enabled: !!sequence }).data?.records.find(
    (each) => each.sequence === sequence,
  );
  const rows: [string, ReactNode][] = record
    ? [
        ['When', formatMoment(record.at, 'exact')],
        ['Who', record.actor],
        ['What', sentenceCase(record.action)],
        ['Subject', <Subject subject={record.subject} />],
        ...Object.entries(record.detail).map(([name, value]): [string, ReactNode] => [
          DETAIL_LABELS[name] ?? sentenceCase(name),
          <Detail name={name} value={value} />,
        ]),
        ['Hash', <Code>{record.hash}</Code>],
        ['Previous hash', <Code>{record.previousHash}</Code>],
      ]
    : [];
  return (
    <Drawer opened={!!record} onClose={onClose} size="lg" title={`Record ${record?.sequence ?? ''}`}>
      <Table horizontalSpacing={0} layout="fixed">
        <Table.Tbody>
          {rows.map(([name, value], index) => (
            <Table.Tr key={index}>
              <Table.Th scope="row" w={130} c="dimmed" fw={400} style={{ verticalAlign: 'top' }}>
                {name}
              </Table.Th>
              <Table.Td>{value}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Drawer>
  );
}
