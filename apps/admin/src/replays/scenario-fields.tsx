import { EXCHANGES } from '@crossbook/products';
import { Group, Stack, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { useGet } from '../api/queries';
import { Panel } from '../design/panel';
import { formatMoment } from '../design/times';
import { Choice, verbatim } from '../inputs/choice';
import { RowEditor, type RowField } from '../inputs/row-editor';
import { RulesChoice } from '../inputs/rules-choice';
import { NumberField } from '../inputs/value-fields';
import { FIGURES, TYPES, parseFigureChoice, useClasses, type FigureName, type OptionsProps } from './scenario-choices';

type Change = Schemas['ChangeDto'];

const changedFigure = ({ set }: Change): FigureName => Object.keys(set)[0] as FigureName;

const changeFields = (classes: string[]): RowField<Change>[] => [
  {
    heading: 'Figure',
    input: (change, set, named) => (
      <Choice
        {...named}
        choices={FIGURES}
        value={`${change.protocol} ${changedFigure(change)}`}
        onChange={(choice) => {
          const [protocol, figure = 'percent'] = parseFigureChoice(choice);
          set({ protocol, set: { [figure]: change.set[changedFigure(change)] } });
        }}
      />
    ),
  },
  {
    heading: 'Value',
    width: 70,
    input: (change, set, named) => (
      <NumberField
        {...named}
        required
        decimals={2}
        value={change.set[changedFigure(change)]}
        onChange={(value) => set({ set: { [changedFigure(change)]: value } })}
      />
    ),
  },
  {
    heading: 'Exchange',
    input: (change, set, named) => (
      <Choice
        {...named}
        none="All"
        choices={verbatim(EXCHANGES)}
        value={change.exchange}
        onChange={(exchange) => set({ exchange: exchange || undefined })}
      />
    ),
  },
  {
    heading: 'Class',
    input: (change, set, named) => (
      <Choice
        {...named}
        none="All"
        choices={classes}
        value={change.productClass}
        onChange={(name) => set({ productClass: name || undefined })}
      />
    ),
  },
  {
    heading: 'Type',
    input: (change, set, named) => (
      <Choice
        {...named}
        none="Both"
        choices={TYPES}
        value={change.type}
        onChange={(type) => set({ type: type || undefined })}
      />
    ),
  },
];

export function ScenarioFields({ options, set }: OptionsProps): ReactNode {
  const revisions = useGet('/v1/revisions', {}).data?.revisions.slice(1) ?? [];
  return (
    <Panel title="Scenario" hint="The baseline is always each cross's own date">
      <Stack>
        <Group gap="sm" align="flex-end" grow preventGrowOverflow={false}>
          <RulesChoice
            label="Rules"
            none="Each date's own"
            value={options.against}
            onChange={(against) => set({ against: against || undefined })}
          />
          <Choice
            label="Rulebook"
            none="The latest revision"
            choices={Object.fromEntries(
              revisions.map(({ revision, publishedAt }) => [
                revision,
                `Revision ${revision}, of ${formatMoment(publishedAt)}`,
              ]),
            )}
            value={String(options.revision ?? '')}
            onChange={(revision) => set({ revision: Number(revision) || undefined })}
          />
          <Switch
            label="Confirmed only"
            flex="none"
            mb={6}
            checked={!!options.strict}
            onChange={({ target }) => set({ strict: target.checked || undefined })}
          />
        </Group>
        <RowEditor<Change>
          noun="change"
          rows={options.changes ?? []}
          fields={changeFields(useClasses())}
          fresh={() => ({ protocol: 'C', set: { percent: undefined } })}
          onChange={(changes) => set({ changes: changes.length > 0 ? changes : undefined })}
        />
      </Stack>
    </Panel>
  );
}
