import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useSession } from '../access/session';
import { EnterAmendment } from '../amendments/enter-amendment';
import type { Schemas } from '../api/client';
import { useGet } from '../api/queries';
import { WithTooltips } from '../design/abbreviations';
import { DataTable, type Column } from '../design/data-table';
import { Notice } from '../design/notice';
import { Page } from '../design/page';
import { Panel } from '../design/panel';
import { Loaded } from '../design/states';
import { counted, formatCount } from '../design/words';
import { DateField } from '../inputs/date-field';
import { linkTo, useUrlState } from '../inputs/url-state';
import { SourceList } from '../rulebook/citation';

type NeededDocument = Schemas['NeededDocumentDto'];

const MAX_LISTED = 4;

function Products({ products }: { products: string[] }): ReactNode {
  if (products.length <= MAX_LISTED) return products.join('; ') || 'All products';
  return (
    <details>
      <summary>{counted(products.length, 'group')} of products</summary>
      {products.join('; ')}
    </details>
  );
}

const COLUMNS: Column<Schemas['WeakPointDto']>[] = [
  { heading: 'What is not confirmed', width: '40%', cell: ({ summary }) => <WithTooltips text={summary} /> },
  { heading: 'Products', width: '32%', cell: ({ products }) => <Products products={products} /> },
  {
    heading: 'We rely on',
    cell: ({ sources }) =>
      sources.length > 0 && (
        <Text size="xs" c="dimmed">
          <SourceList sources={sources} />
        </Text>
      ),
  },
];

/** A link to the page for entering a needed document. A table goes into an open new-advisory draft, if any. */
function useEntryLink({ kind, missingAdvisory }: NeededDocument): { label: string; to: string } {
  const drafts = useGet('/v1/drafts', { query: { status: 'open' } }, { enabled: kind === 'table' }).data?.drafts;
  const draft = drafts?.find((each) => each.kind === 'new-advisory');
  if (kind === 'notice')
    return { label: 'Enter this notice', to: linkTo('/drafts', { start: 'new-advisory', fills: missingAdvisory }) };
  if (kind === 'trading-hours')
    return { label: 'Edit the hours', to: linkTo('/drafts', { start: 'reference-data', tab: 'hours' }) };
  return draft
    ? { label: `Import it into the draft of ${draft.advisory}`, to: `/drafts/${draft.id}/import` }
    : { label: 'Import this table', to: '/drafts/import' };
}

function EntryButtons({ document }: { document: NeededDocument }): ReactNode {
  const { label, to } = useEntryLink(document);
  const isNotice = document.kind === 'notice';
  return (
    <Group gap="xs">
      {isNotice && (
        <Button size="xs" component={Link} to="/drafts/import?kind=notice" leftSection={<FileUp size={14} />}>
          Import its PDF
        </Button>
      )}
      <Button size="xs" variant={isNotice ? 'default' : 'filled'} component={Link} to={to}>
        {label}
      </Button>
    </Group>
  );
}

function DocumentPanel({ document }: { document: NeededDocument }): ReactNode {
  const mayWrite = useSession().can('drafts:write');
  return (
    <Panel title={document.name} actions={mayWrite && <EntryButtons document={document} />} flush>
      <Stack gap={0} px="md" py="xs">
        {document.urls.map((url, index) => (
          <Text key={url} size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }} lh={2}>
            {index === 0 ? 'Published at ' : 'Also at '}
            <Anchor href={url} target="_blank" rel="noreferrer" inherit underline="always">
              {url.replace('https://www.', '')}
            </Anchor>
          </Text>
        ))}
      </Stack>
      <DataTable label={`What it would settle: ${document.name}`} rows={document.settles} columns={COLUMNS} />
    </Panel>
  );
}

export default function SourcesPage(): ReactNode {
  const [{ date }, update] = useUrlState<'date'>();
  const report = useGet('/v1/sources', { query: { date } });
  const actions = (
    <>
      <DateField
        label="Trade date"
        placeholder="Today"
        clearable
        value={date}
        onChange={(day) => update({ date: day ?? '' })}
      />
      <EnterAmendment />
    </>
  );
  return (
    <Page
      title="Sources"
      lead="Which values we cannot confirm, and which of CME's documents would confirm them."
      actions={actions}
    >
      <Loaded query={report} height={500}>
        {({ tradeDate, advisory, confirmedCount, productCount, documents }) => (
          <>
            <Notice
              tone={confirmedCount === productCount ? 'good' : 'warn'}
              title={`${formatCount(confirmedCount)} of ${counted(productCount, 'product')} are confirmed in every protocol`}
            >
              This is for trade date {tradeDate}, under {advisory}. A value is confirmed when it comes from the
              exchange's own words and no missing notice may have changed it.
              {documents.some(({ missingAdvisory }) => missingAdvisory) &&
                ' Enter the notice first, then import the table into the same draft, and publish.'}
            </Notice>
            {documents.map((document) => (
              <DocumentPanel key={document.name} document={document} />
            ))}
          </>
        )}
      </Loaded>
    </Page>
  );
}
