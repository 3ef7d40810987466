import { EXCHANGES, PRODUCT_TYPES, type Product } from '@crossbook/products';
import { Button, Checkbox, Group, Text, TextInput } from '@mantine/core';
import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, bodyOf, type Schemas } from '../api/client';
import { useAction, useGet } from '../api/queries';
import { DataTable } from '../design/data-table';
import { FormDialog } from '../design/form-dialog';
import { PagedRows } from '../design/pager';
import { Panel } from '../design/panel';
import { counted, formatCount } from '../design/words';
import type { Draft } from '../drafts/draft-words';
import { Choice, verbatim } from '../inputs/choice';
import { ClassFields } from '../inputs/class-fields';
import { useUrlState } from '../inputs/url-state';

type Open = Schemas['UndecidedProductDto'];

interface UndecidedProps {
  draft: Draft;
  undecided: Open[];
  onDecided: (next: { draft: Draft; undecided: Open[] }) => void;
}

function DecideDialog({
  draft,
  undecided,
  onDecided,
  chosen,
  onClose,
}: UndecidedProps & { chosen: Open[]; onClose: () => void }): ReactNode {
  const known = useGet('/v1/products', {}).data?.products ?? [];
  const [given, setGiven] = useState<Partial<Product> & { productClass: string }>({ productClass: '' });
  const lacks = (field: keyof Open): boolean => chosen.some((each) => !each[field]);
  const complete = ({
    code,
    type,
    exchange,
    productClass,
    subgroup,
    underlying,
    name,
    note,
  }: Open): Partial<Product> => ({
    code,
    type: given.type || type,
    exchange: given.exchange || exchange,
    productClass: given.productClass || productClass,
    subgroup: given.subgroup ?? (given.productClass && given.productClass !== productClass ? undefined : subgroup),
    underlying,
    name: name ?? code,
    note,
  });
  const body = { draft: draft.id, version: draft.version, products: chosen.map(complete) as Product[] };
  const decide = useAction(
    () => bodyOf(api.POST('/v1/imports/products/decisions', { body })),
    (next) => {
      onDecided({ draft: next, undecided: undecided.filter((each) => !chosen.includes(each)) });
      onClose();
    },
  );
  const field = (
    name: 'type' | 'exchange',
  ): { required: boolean; none: string; value: string | undefined; onChange: (value: string) => void } => ({
    required: lacks(name),
    none: lacks(name) ? 'Choose one' : 'As the file says',
    value: given[name],
    onChange: (value) => setGiven({ ...given, [name]: value }),
  });
  return (
    <FormDialog
      title={`Decide ${counted(chosen.length, 'product')}`}
      submitLabel="Add to the draft"
      action={decide}
      onSubmit={decide.mutate}
      onClose={onClose}
    >
      <Group grow gap="sm">
        <Choice label="Type" choices={PRODUCT_TYPES} {...field('type')} />
        <Choice label="Exchange" choices={verbatim(EXCHANGES)} {...field('exchange')} />
      </Group>
      <ClassFields
        known={known}
        optional={!lacks('productClass')}
        value={given}
        onChange={(classes) => setGiven({ ...given, ...classes })}
      />
      <Text size="xs" c="dimmed">
        What you leave empty stays as the file has it.
      </Text>
    </FormDialog>
  );
}

export function Undecided(props: UndecidedProps): ReactNode {
  const [, update] = useUrlState<'page'>();
  const [filter, setFilter] = useState('');
  const [ticked, setTicked] = useState<ReadonlySet<Open>>(new Set());
  const [deciding, setDeciding] = useState(false);
  const shown = props.undecided.filter(({ code, where, name = '' }) =>
    `${code} ${name} ${where}`.toLowerCase().includes(filter.toLowerCase()),
  );
  const chosen = shown.filter((each) => ticked.has(each));
  const tick = (open: Open, on: boolean): void =>
    setTicked(new Set(on ? [...ticked, open] : [...ticked].filter((each) => each !== open)));
  const narrow = (text: string): void => {
    setFilter(text);
    update({ page: '' });
  };

  const actions = (
    <>
      <TextInput
        size="xs"
        aria-label="Filter codes"
        placeholder="Code or channel"
        leftSection={<Search size={14} />}
        value={filter}
        onChange={({ target }) => narrow(target.value)}
      />
      <Checkbox
        size="xs"
        label={`All ${formatCount(shown.length)}`}
        checked={chosen.length > 0 && chosen.length === shown.length}
        onChange={({ target }) => setTicked(new Set(target.checked ? shown : []))}
      />
      <Button size="xs" disabled={chosen.length === 0} onClick={() => setDeciding(true)}>
        Decide {chosen.length > 0 && formatCount(chosen.length)}
      </Button>
    </>
  );
  return (
    <Panel title="For you to decide" hint="These stay out of the draft until you do" actions={actions} flush>
      <PagedRows rows={shown}>
        {(page) => (
          <DataTable
            label="Undecided products"
            rows={page}
            columns={[
              {
                heading: 'Code',
                kind: 'nowrap',
                cell: (open) => (
                  <Checkbox
                    size="xs"
                    fw={600}
                    label={open.code}
                    checked={ticked.has(open)}
                    onChange={({ target }) => tick(open, target.checked)}
                  />
                ),
              },
              {
                heading: 'The file says',
                cell: ({ exchange, productClass, subgroup, type }) =>
                  [exchange, productClass, subgroup, type].filter(Boolean).join(' · '),
              },
              { heading: 'Where', cell: ({ where }) => where },
              { heading: 'Why it is open', width: '42%', cell: ({ reason }) => reason },
            ]}
          />
        )}
      </PagedRows>
      {deciding && <DecideDialog {...props} chosen={chosen} onClose={() => setDeciding(false)} />}
    </Panel>
  );
}
