import { Anchor } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatCount } from './words';

interface FirstFewProps<Item> {
  items: Item[];
  max: number;
  children: (shown: Item[]) => ReactNode;
}

/** Shows the first items of a long list, with a button for the rest. */
export function FirstFew<Item>({ items, max, children }: FirstFewProps<Item>): ReactNode {
  const [whole, setWhole] = useState(false);
  return (
    <>
      {children(whole ? items : items.slice(0, max))}
      {items.length > max && (
        <Anchor
          component="button"
          type="button"
          size="xs"
          fw={500}
          mt={4}
          ml="md"
          aria-expanded={whole}
          onClick={() => setWhole(!whole)}
        >
          {whole ? 'Show fewer' : `Show all ${formatCount(items.length)}`}
        </Anchor>
      )}
    </>
  );
}
