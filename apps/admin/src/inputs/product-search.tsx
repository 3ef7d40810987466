import { PRODUCT_TYPES, type ProductType } from '@crossbook/products';
import { Combobox, Group, Text, TextInput, useCombobox, type BoxProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../api/client';
import { useGet } from '../api/queries';
import { among } from './url-state';

interface ProductChoice {
  product: string;
  type: ProductType | undefined;
}

interface ProductSearchProps extends BoxProps {
  value: string;
  /** Futures or options, as chosen beside this field. */
  type: string | undefined;
  onChange: (choice: ProductChoice) => void;
}

const MAX_OFFERED = 8;

export function ProductSearch({ value, type, onChange, ...box }: ProductSearchProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [q] = useDebouncedValue(typed?.trim(), 80);
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });
  const prefer = among(PRODUCT_TYPES, type);
  const found = useGet('/v1/products', { query: { q, prefer, limit: MAX_OFFERED } }, { enabled: !!q });
  const products = (q && found.data?.products) || [];

  const choose = (choice: ProductChoice): void => {
    onChange(choice);
    setTyped(undefined);
    combobox.closeDropdown();
  };
  // Searches again, since the matches on screen may be for an earlier keystroke.
  const submit = async (onPoorMatch: 'offer' | 'ask'): Promise<void> => {
    const text = typed?.trim().toUpperCase();
    if (!text) return setTyped(undefined);
    const params = { query: { q: text, prefer, limit: 1 } };
    const { best, total = 0 } = (await api.GET('/v1/products', { params }).catch(() => undefined))?.data ?? {};
    if (best) choose({ product: best.product, type: best.type });
    else if (total > 0 && onPoorMatch === 'offer') combobox.openDropdown();
    else choose({ product: text, type: prefer === 'option' ? prefer : undefined });
  };

  return (
    <Combobox
      store={combobox}
      width="min(460px, 100vw - 2rem)"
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
          maxLength={200}
          leftSection={<Search size={14} />}
          value={typed ?? value}
          onFocus={(event) => event.target.select()}
          onChange={(event) => {
            setTyped(event.target.value);
            combobox.openDropdown();
            combobox.resetSelectedOption();
          }}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && combobox.getSelectedOptionIndex() < 0 && typed) void submit('offer');
          }}
          onBlur={() => {
            void submit('ask');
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
        {!found.data?.best && (
          <Combobox.Footer fz="xs" c="dimmed">
            No clear match: choose one, or type more.
          </Combobox.Footer>
        )}
      </Combobox.Dropdown>
    </Combobox>
  );
}
