import { EXCHANGES } from '@crossbook/products';
import { FIGURES_OF, PROTOCOLS, protocolName, type Protocol } from '@crossbook/rulebook';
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
import { FIGURE_NAMES, type Options } from './scenario-words';

export interface OptionsProps {
  options: Options;
  set: (changes: Options) => void;
}

type Change = Schemas['ChangeDto'];
type Figure = keyof typeof FIGURE_NAMES;

const TYPES = { future: 'Futures', option: 'Options' };

/** Each figure of each protocol, as "C percent". */
const FIGURES = Object.fromEntries(
  PROTOCOLS.flatMap((protocol) =>
    Object.entries(FIGURE_NAMES)
      .filter(([figure]) => FIGURES_OF[protocol].includes(figure as Figure))
      .map(([figure, name]) => [`${protocol} ${figure}`, `${protocolName(protocol)} ${name.toLowerCase()}`]),
  ),
);
const partsOf = (choice: string): [Protocol?, Figure?] => (choice ? (choice.split(' ') as [Protocol, Figure]) : []);
const figureOf = ({ set }: Change): Figure => Object.keys(set)[0] as Figure;

function useClasses(): string[] {
  return [...new Set(useGet('/v1/products', {}).data?.products.map(({ productClass }) => productClass))].sort();
}

const changeFields = (classes: string[]): RowField<Change>[] => [
  {
    heading: 'Figure',
    input: (change, set, named) => (
      <Choice
        {...named}
        choices={FIGURES}
        value={`${change.protocol} ${figureOf(change)}`}
        onChange={(choice) => {
          const [protocol, figure = 'percent'] = partsOf(choice);
          set({ protocol, set: { [figure]: change.set[figureOf(change)] } });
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
        value={change.set[figureOf(change)]}
        onChange={(value) => set({ set: { [figureOf(change)]: value } })}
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
            label="Strict"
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

const NO_SWEEP = {
  sweepFrom: undefined,
  sweepTo: undefined,
  sweepStep: undefined,
  sweepExchange: undefined,
  sweepProductClass: undefined,
  sweepType: undefined,
};

export function SweepFields({ options, set }: OptionsProps): ReactNode {
  const { sweep, sweepProtocol = 'C' } = options;
  const classes = useClasses();
  const choose = (choice: string): void => {
    const [protocol, figure] = partsOf(choice);
    set({
      ...NO_SWEEP,
      sweep: figure,
      sweepProtocol: protocol,
      ...(figure === 'percent' && { sweepFrom: 0, sweepTo: 100 }),
    });
  };
  return (
    <Panel title="Sweep" hint="Run the scenario at each of several values">
      <Stack gap="sm">
        <Choice
          label="Figure to sweep"
          none="None"
          choices={FIGURES}
          value={sweep && `${sweepProtocol} ${sweep}`}
          onChange={choose}
        />
        {sweep && (
          <Group gap="xs" grow>
            <NumberField
              label="From"
              required={sweep !== 'percent'}
              decimals={2}
              value={options.sweepFrom}
              onChange={(sweepFrom) => set({ sweepFrom })}
            />
            <NumberField
              label="To"
              required={sweep !== 'percent'}
              decimals={2}
              value={options.sweepTo}
              onChange={(sweepTo) => set({ sweepTo })}
            />
            <NumberField
              label="Step"
              placeholder="A tenth"
              decimals={2}
              value={options.sweepStep}
              onChange={(sweepStep) => set({ sweepStep })}
            />
            <Choice
              label="Exchange"
              none="All"
              choices={verbatim(EXCHANGES)}
              value={options.sweepExchange}
              onChange={(name) => set({ sweepExchange: name || undefined })}
            />
            <Choice
              label="Class"
              none="All"
              choices={classes}
              value={options.sweepProductClass}
              onChange={(name) => set({ sweepProductClass: name || undefined })}
            />
            <Choice
              label="Type"
              none="Both"
              choices={TYPES}
              value={options.sweepType}
              onChange={(type) => set({ sweepType: type || undefined })}
            />
          </Group>
        )}
      </Stack>
    </Panel>
  );
}
