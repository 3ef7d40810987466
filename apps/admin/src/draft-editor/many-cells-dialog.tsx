import { Problem } from '@crossbook/problems';
import type { Product } from '@crossbook/products';
import { applyChanges, diffValues, type Change, type Cited, type Ruleset } from '@crossbook/rulebook';
import { Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { ChangeFields } from '../amendments/change-fields';
import { FirstFew } from '../design/first-few';
import { FormDialog } from '../design/form-dialog';
import { Notice } from '../design/notice';
import { Sentences } from '../design/panel';
import { counted } from '../design/words';
import { CitationFields } from './figure-fields';

interface ManyCellsDialogProps {
  ruleset: Ruleset;
  products: Product[];
  onChange: (changes: Partial<Ruleset>) => void;
  onClose: () => void;
}

/** A change that is still being typed may be incomplete. It then changes nothing. */
function tryChange(ruleset: Ruleset, change: Change, cited: Cited, products: Product[]): Ruleset {
  try {
    return applyChanges(ruleset, [change], { cited, products });
  } catch (error) {
    if (error instanceof Problem) return ruleset;
    throw error;
  }
}

export function ManyCellsDialog({ ruleset, products, onChange, onClose }: ManyCellsDialogProps): ReactNode {
  const [change, setChange] = useState<Change>({ protocol: 'C', only: 'open', set: {} });
  const [cited, setCited] = useState<Cited>({ basis: 'stated', sources: [ruleset.advisory] });
  const changed = useMemo(() => tryChange(ruleset, change, cited, products), [ruleset, change, cited, products]);
  const differences = diffValues(ruleset, changed);
  const apply = (): void => {
    onChange({ rows: changed.rows });
    onClose();
  };
  return (
    <FormDialog title="Change many cells" submitLabel="Change them" size="lg" onSubmit={apply} onClose={onClose}>
      <Text c="dimmed">Choose the cells, then give their new values. A field left empty stays as it is.</Text>
      <ChangeFields scopes={[...products, ...ruleset.rows]} change={change} onChange={setChange} />
      <CitationFields cited={cited} onChange={setCited} />
      <Notice tone="accent" title={`${counted(differences.length, 'value')} will change`}>
        <FirstFew items={differences} max={5}>
          {(shown) => <Sentences sentences={shown.map(({ summary }) => summary)} />}
        </FirstFew>
      </Notice>
    </FormDialog>
  );
}
