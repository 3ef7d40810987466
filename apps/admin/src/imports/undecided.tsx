import { Button, Checkbox, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { DataTable } from '../design/data-table';
import { PagedRows } from '../design/pager';
import { Panel } from '../design/panel';
import { counted, formatCount } from '../design/words';
import { SearchField } from '../inputs/search-field';
import { useUrlState } from '../inputs/url-state';
import { DecideDialog, type UndecidedProduct, type UndecidedProps } from './decide-dialog';

/** A button for each of the file's subgroups that we do not know, to decide all its products at once. */
function UnknownSubgroups({
  undecided,
  onMap,
}: {
  undecided: UndecidedProduct[];
  onMap: (products: UndecidedProduct[]) => void;
}): ReactNode {
  const bySubgroup = new Map<string, UndecidedProduct[]>();
  for (const product of undecided.filter(({ unknownSubgroup }) => unknownSubgroup)) {
    const label = [product.exchange, product.unknownSubgroup].filter(Boolean).join(' ');
    if (!bySubgroup.get(label)?.push(product)) bySubgroup.set(label, [product]);
  }
  if (bySubgroup.size === 0) return null;
  return (
    <Group gap="xs" p="sm">
      {[...bySubgroup].map(([label, products]) => (
        <Button key={label} size="xs" variant="default" onClick={() => onMap(products)}>
          Map “{label}”: {counted(products.length, 'product')}
        </Button>
      ))}
    </Group>
  );
}

export function Undecided(props: UndecidedProps): ReactNode {
  const [, update] = useUrlState<'page'>();
  const [filter, setFilter] = useState('');
  const [ticked, setTicked] = useState<ReadonlySet<UndecidedProduct>>(new Set());
  const [deciding, setDeciding] = useState<UndecidedProduct[]>();
  const shown = props.undecided.filter(({ code, where, name = '' }) =>
    `${code} ${name} ${where}`.toLowerCase().includes(filter.toLowerCase()),
  );
  const chosen = shown.filter((each) => ticked.has(each));
  const tick = (open: UndecidedProduct, on: boolean): void =>
    setTicked(new Set(on ? [...ticked, open] : [...ticked].filter((each) => each !== open)));
  const narrow = (text: string): void => {
    setFilter(text);
    update({ page: '' });
  };

  const actions = (
    <>
      <SearchField label="Filter codes" placeholder="Code or channel" value={filter} onChange={narrow} />
      <Checkbox
        size="xs"
        label={`All ${formatCount(shown.length)}`}
        checked={chosen.length > 0 && chosen.length === shown.length}
        onChange={({ target }) => setTicked(new Set(target.checked ? shown : []))}
      />
      <Button size="xs" disabled={chosen.length === 0} onClick={() => setDeciding(chosen)}>
        Decide {chosen.length > 0 && formatCount(chosen.length)}
      </Button>
    </>
  );
  return (
    <Panel title="For you to decide" hint="These stay out of the draft until you do" actions={actions} flush>
      <UnknownSubgroups undecided={props.undecided} onMap={setDeciding} />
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
      {deciding && <DecideDialog {...props} chosen={deciding} onClose={() => setDeciding(undefined)} />}
    </Panel>
  );
}
