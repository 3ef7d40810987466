import type { ProductList } from '@crossbook/rulebook';
import type { ReactNode } from 'react';
import { Panel } from '../design/panel';
import { RowEditor } from '../inputs/row-editor';
import { CodesField, SlugField } from '../inputs/value-fields';
import type { RulesetEditorProps } from './table-editor';

export function ListsEditor({ ruleset, onChange }: RulesetEditorProps): ReactNode {
  return (
    <Panel title="Product lists" hint="To give a list its own values, add a row for it to the table.">
      <RowEditor<ProductList>
        noun="list"
        rows={ruleset.productLists}
        fresh={() => ({ name: `list-${ruleset.productLists.length + 1}`, codes: [] })}
        onChange={(productLists) => onChange({ productLists })}
        fields={[
          {
            heading: 'Name',
            width: 180,
            input: (list, set, named) => (
              <SlugField
                {...named}
                value={list.name}
                error={!list.name && 'Name it'}
                onChange={(name = '') => set({ name })}
              />
            ),
          },
          {
            heading: 'Codes',
            input: (list, set, named) => (
              <CodesField {...named} value={list.codes} onChange={(codes) => set({ codes })} />
            ),
          },
        ]}
      />
    </Panel>
  );
}
