import {
  PROTOCOLS,
  ROUNDINGS,
  openCells,
  protocolName,
  setGeneralFigures,
  type Figures,
  type Protocol,
  type ProtocolTerms,
  type Ruleset,
} from '@crossbook/rulebook';
import { Checkbox, Group, SimpleGrid, Stack, Text, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Panel } from '../design/panel';
import { counted } from '../design/words';
import { Choice } from '../inputs/choice';
import { DateField } from '../inputs/date-field';
import { TextField } from '../inputs/value-fields';
import { CitationFields, FigureFields } from './figure-fields';
import type { RulesetEditorProps } from './table-editor';

function TermsEditor({ ruleset, onChange, protocol }: RulesetEditorProps & { protocol: Protocol }): ReactNode {
  const { [protocol]: terms, ...others } = ruleset.protocols;
  const set = (changes: Partial<ProtocolTerms>): void =>
    onChange({
      protocols: { ...others, [protocol]: { basis: 'stated', sources: [ruleset.advisory], ...terms, ...changes } },
    });

  // Each keystroke is applied to the ruleset as it was before typing began. Otherwise typing 10 would first apply 1,
  // and then also change the cells that already had 1.
  const [typing, setTyping] = useState<{ start: Ruleset; figures: Figures; rows: Ruleset['rows'] }>();
  const current = typing?.rows === ruleset.rows ? typing : undefined;
  const setFigures = (typed: Figures): void => {
    const start = current?.start ?? ruleset;
    const figures = { ...current?.figures, ...typed };
    const ownSources = terms?.sources.filter((source) => source.split(' ')[0] === ruleset.advisory) ?? [];
    const { rows, protocols } = setGeneralFigures(start, protocol, figures, {
      basis: 'stated',
      sources: ownSources.length > 0 ? ownSources : [ruleset.advisory],
    });
    setTyping({ start, figures, rows });
    onChange({ rows, protocols: { ...others, [protocol]: { ...protocols[protocol], note: terms?.note } } });
  };
  const untouched = new Set(openCells(current?.start ?? ruleset, protocol));
  const followed = openCells(ruleset, protocol).filter((cell) => !untouched.has(cell)).length;
  return (
    <Stack gap="xs" role="group" aria-label={protocolName(protocol)}>
      <Checkbox
        size="xs"
        fw={600}
        label={`The advisory describes ${protocolName(protocol)}`}
        checked={!!terms}
        onChange={({ target }) => (target.checked ? set({}) : onChange({ protocols: others }))}
      />
      {terms && (
        <>
          <FigureFields protocol={protocol} figures={terms} onChange={setFigures} />
          {followed > 0 && (
            <Text size="xs" c="var(--accent)" role="status">
              This also changed {counted(followed, 'cell')} of the table.
            </Text>
          )}
          <CitationFields cited={terms} onChange={set} />
          <TextField
            size="xs"
            label="Note"
            placeholder="Added to every answer that permits it"
            maxLength={1000}
            value={terms.note}
            onChange={(note) => set({ note })}
          />
        </>
      )}
    </Stack>
  );
}

export function DetailsEditor({ ruleset, onChange, isNew }: RulesetEditorProps & { isNew: boolean }): ReactNode {
  return (
    <>
      <Panel title="The advisory">
        <Stack gap="sm">
          <Group gap="sm">
            <TextField
              label="Number"
              w={150}
              maxLength={40}
              disabled={!isNew}
              value={ruleset.advisory}
              onChange={(advisory = '') => onChange({ advisory })}
            />
            <DateField
              label="Issued"
              clearable
              value={ruleset.issuedDate}
              onChange={(issuedDate) => onChange({ issuedDate })}
            />
            <DateField
              label="First trade date"
              value={ruleset.effectiveDate}
              onChange={(effectiveDate) => effectiveDate && onChange({ effectiveDate })}
            />
            <DateField
              label="Start uncertain until"
              placeholder="It is certain"
              clearable
              value={ruleset.uncertainUntil}
              onChange={(uncertainUntil) => onChange({ uncertainUntil })}
            />
            <Choice
              label="Allocations round"
              w={150}
              choices={ROUNDINGS}
              value={ruleset.allocationRounding}
              onChange={(allocationRounding) => onChange({ allocationRounding })}
            />
            <TextField
              label="What we hold of it"
              flex="1 1 12rem"
              placeholder="Such as: full text and table"
              maxLength={200}
              value={ruleset.held}
              onChange={(held) => onChange({ held })}
            />
          </Group>
          <Textarea
            label="What it changed"
            rows={2}
            maxLength={2000}
            value={ruleset.summary}
            onChange={({ target }) => onChange({ summary: target.value })}
          />
        </Stack>
      </Panel>
      <Panel
        title="General terms"
        hint="A new figure also goes to every cell that had the old one. Cells with a figure of their own keep it."
      >
        <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xl" verticalSpacing="lg">
          {PROTOCOLS.map((protocol) => (
            <TermsEditor key={protocol} ruleset={ruleset} onChange={onChange} protocol={protocol} />
          ))}
        </SimpleGrid>
      </Panel>
    </>
  );
}
