import type { ProductType } from '@crossbook/products';
import { Combobox, Group, Text, TextInput, useCombobox, type BoxProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useGet } from '../api/queries';

interface ProductSearchProps extends BoxProps {
  value: string;
  onChange: (choice: { product: string; type: ProductType | undefined }) => void;
}

const MOST_OFFERED = 8;

/** Finds a product by code or name. Enter takes the text as it is, so a whole symbol works too. */
export function ProductSearch({ value, onChange, ...box }: ProductSearchProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [q] = useDebouncedValue(typed?.trim().slice(0, 200), 80);
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });
  const found = useGet('/v1/products', { query: { q, limit: MOST_OFFERED } }, { enabled: !!q });
  const products = (q && found.data?.products) || [];

  const choose: ProductSearchProps['onChange'] = (choice) => {
    onChange(choice);
    setTyped(undefined);
    combobox.closeDropdown();
  };
  const submitText = (): void => {
    const text = typed?.trim().toUpperCase();
    if (!text) return setTyped(undefined);
    // Words of a name are no symbol, so they mean their best match.
    const [best] = q?.toUpperCase() === text ? products : [];
    const isName = best && !text.startsWith(best.code) && best.name.toUpperCase().includes(text.split(' ')[0] ?? '');
    choose(isName ? { product: best.code, type: best.type } : { product: text, type: undefined });
  };

  return (
    <Combobox
      store={combobox}
      width={460}
      position="bottom-start"
      shadow="md"
      onOptionSubmit={(index) => {
        const product = products[Number(index)];
        if (product) choose({ product: product.code, type: product.type });
      }}
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          {...box}
          label="Product"
          placeholder="Code, symbol or name"
          spellCheck={false}
          leftSection={<Search size={14} />}
          value={typed ?? value}
          onFocus={(event) => event.target.select()}
          onChange={(event) => {
            setTyped(event.target.value);
            combobox.openDropdown();
            combobox.resetSelectedOption();
          }}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && combobox.getSelectedOptionIndex() < 0) submitText();
          }}
          onBlur={() => {
            submitText();
            combobox.closeDropdown();
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={products.length === 0}>
        <Combobox.Options aria-label="Matching products">
          {products.map(({ code, type, name, exchange }, index) => (
            <Combobox.Option key={code + type} value={String(index)}>
              <Group gap="xs" wrap="nowrap">
                <Text fw={600} miw={44}>
                  {code}
                </Text>
                <Text flex={1} truncate>
                  {name}
                </Text>
                <Text size="xs" opacity={0.85}>
                  {exchange} {type}
                </Text>
              </Group>
            </Combobox.Option>
          ))}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
