import { EXCHANGES, PRODUCT_TYPES, type Product } from '@crossbook/products';
import { Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { api, unwrapResponse, type Schemas } from '../api/client';
import { useAction, useGet } from '../api/queries';
import { FormDialog } from '../design/form-dialog';
import { counted } from '../design/words';
import type { Draft } from '../drafts/draft-words';
import { Choice, verbatim } from '../inputs/choice';
import { ClassFields } from '../inputs/class-fields';

export type UndecidedProduct = Schemas['UndecidedProductDto'];

export interface UndecidedProps {
  draft: Draft;
  undecided: UndecidedProduct[];
  onDecided: (next: { draft: Draft; undecided: UndecidedProduct[] }) => void;
}

export function DecideDialog({
  draft,
  undecided,
  onDecided,
  chosen,
  onClose,
}: UndecidedProps & { chosen: UndecidedProduct[]; onClose: () => void }): ReactNode {
  const known = useGet('/v1/products/classes', {}).data?.classes ?? [];
  const [given, setGiven] = useState<Partial<Product> & { productClass: string }>({ productClass: '' });
  const lacks = (field: keyof UndecidedProduct): boolean => chosen.some((each) => !each[field]);
  const complete = ({
    type,
    exchange,
    productClass,
    subgroup,
    where,
    question,
    reason,
    unknownSubgroup,
    current,
    ...described
  }: UndecidedProduct): Partial<Product> => ({
    ...described,
    type: given.type || type,
    exchange: given.exchange || exchange,
    productClass: given.productClass || productClass,
    subgroup: given.subgroup ?? (given.productClass && given.productClass !== productClass ? undefined : subgroup),
    name: described.name ?? described.code,
  });
  const body = { draft: draft.id, version: draft.version, products: chosen.map(complete) as Product[] };
  const decide = useAction(
    () => unwrapResponse(api.POST('/v1/imports/products/decisions', { body })),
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
