import { EXCHANGES, PRODUCT_TYPES } from '@crossbook/products';
import { Anchor, Group, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Search, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { useGet } from '../api/queries';
import { DataTable, type Column } from '../design/data-table';
import { Page } from '../design/page';
import { PagedRows } from '../design/pager';
import { Panel } from '../design/panel';
import { Empty, Loaded } from '../design/states';
import { sentenceCase } from '../design/words';
import { Choice, verbatim } from '../inputs/choice';
import { among, linkTo, useUrlState, type UrlState } from '../inputs/url-state';

type Field = 'q' | 'type' | 'exchange' | 'productClass' | 'page';

const COLUMNS: Column<Schemas['ProductDto']>[] = [
  {
    heading: 'Code',
    width: 90,
    cell: ({ code, type }) => (
      <Anchor component={Link} to={linkTo('/', { product: code, type })} fw={600}>
        {code}
      </Anchor>
    ),
  },
  {
    heading: 'Name',
    width: '44%',
    cell: ({ name, note }) => (
      <>
        {name}
        <Text size="xs" c="dimmed">
          {note}
        </Text>
      </>
    ),
  },
  {
    heading: 'Type',
    kind: 'nowrap',
    cell: ({ type, underlying }) => (underlying ? `Option on ${underlying}` : sentenceCase(type)),
  },
  { heading: 'Exchange', cell: ({ exchange }) => exchange },
  { heading: 'Class', kind: 'nowrap', cell: ({ productClass }) => sentenceCase(productClass) },
  { heading: 'Subgroup', cell: ({ subgroup = '' }) => sentenceCase(subgroup) },
];

export default function ProductsPage(): ReactNode {
  const [state, update] = useUrlState<Field>();
  const [q] = useDebouncedValue(state.q, 80);
  const found = useGet('/v1/products', { query: { q, type: among(PRODUCT_TYPES, state.type) } });
  const classes = [...new Set(found.data?.products.map(({ productClass }) => productClass))].sort();
  const narrow = (changes: UrlState<Field>): void => update({ ...changes, page: '' });

  return (
    <Page
      title="Products"
      lead="The Globex codes that Crossbook knows. A product's class decides which row of the table governs it."
    >
      <Group gap="sm" role="search">
        <TextInput
          flex="1 1 14rem"
          aria-label="Search products"
          placeholder="Code, symbol or name"
          maxLength={200}
          leftSection={<Search size={14} />}
          value={state.q ?? ''}
          onChange={(event) => narrow({ q: event.target.value })}
        />
        <Choice
          aria-label="Type"
          none="Futures and options"
          choices={{ future: 'Futures', option: 'Options' }}
          value={state.type}
          onChange={(type) => narrow({ type })}
        />
        <Choice
          aria-label="Exchange"
          none="All exchanges"
          choices={verbatim(EXCHANGES)}
          value={state.exchange}
          onChange={(exchange) => narrow({ exchange })}
        />
        <Choice
          aria-label="Class"
          none="All classes"
          choices={classes}
          value={state.productClass}
          onChange={(productClass) => narrow({ productClass })}
        />
      </Group>
      <Loaded query={found} height={600}>
        {({ products }) => {
          const rows = products.filter((product) =>
            (['exchange', 'productClass'] as const).every((field) => !state[field] || state[field] === product[field]),
          );
          return (
            <Panel flush>
              {rows.length === 0 ? (
                <Empty icon={SearchX} title="No product fits">
                  Crossbook speaks Globex codes, which may differ from clearing codes. Try words of the name.
                </Empty>
              ) : (
                <PagedRows rows={rows}>
                  {(page) => <DataTable label="Products" rows={page} columns={COLUMNS} />}
                </PagedRows>
              )}
            </Panel>
          );
        }}
      </Loaded>
    </Page>
  );
}
