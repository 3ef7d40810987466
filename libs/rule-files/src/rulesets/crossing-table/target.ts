import { readWrittenDate } from '@crossbook/calendar';
import { Problem, invalid, joinWords, quote } from '@crossbook/problems';
import {
  findRuleset,
  inheritRuleset,
  rulesetAsAmended,
  rulesetInForce,
  type RulebookContent,
  type Ruleset,
} from '@crossbook/rulebook';
import { distinctTexts } from '../sheet';
import type { CrossingTable } from './layout';

/** Where an imported file goes. */
export interface Destination {
  /** The ruleset to correct, or the number of a new one. */
  advisory?: string;
  /** For a new advisory: the ruleset to copy the values from that a table does not give. */
  from?: string;
  effectiveDate?: string;
}

export interface Target {
  /** The published ruleset that the table is applied to. */
  from: string;
  base: Ruleset;
  /** Which ruleset was chosen and why, for the import report. */
  explanation: string;
}

const DATE_LEAD = /\b(?:effective|as of)\b(?:\s+(?:on|from|as of|trade|date))*[\s:]*(?:[a-z]+day,?\s+)?/i;

/** The days that the table's own "Effective ..." could mean. */
function effectiveDates({ preamble, remarks }: CrossingTable): string[] {
  const lines = [...preamble.map((row) => distinctTexts(row).join(' ')), ...remarks.map(({ text }) => text)];
  const dated = lines.map((line) => readWrittenDate(line.split(DATE_LEAD)[1] ?? ''));
  return dated.find((days) => days.length > 0) ?? [];
}

/** The table's own effective date, or today if it has none or the date is ambiguous. */
export function tableDate(table: CrossingTable, today: string): string {
  const [date = today, ambiguous] = effectiveDates(table);
  return ambiguous ? today : date;
}

function inForce(rulebook: RulebookContent, date: string): Ruleset {
  const ruleset = rulesetInForce(rulebook, date);
  if (!ruleset)
    throw invalid('from', `is needed, since no ruleset is in force on ${date}. Name the ruleset to start from.`);
  return ruleset;
}

export function chooseTarget(
  table: CrossingTable,
  rulebook: RulebookContent,
  destination: Destination,
  today: string,
): Target {
  const { advisory, effectiveDate } = destination;
  const existing = findRuleset(rulebook, advisory ?? '');
  const from = findRuleset(rulebook, destination.from ?? '');
  if (destination.from && !from) {
    const held = joinWords(
      rulebook.rulesets.map((ruleset) => ruleset.advisory),
      'or',
    );
    throw new Problem('no-ruleset', `We hold no ruleset ${quote(destination.from)}. Choose ${held}.`, {
      field: 'from',
    });
  }
  if (existing && from && existing !== from)
    throw invalid('from', `must be left out, since ${existing.advisory} exists and the table corrects it.`);
  const isNew = advisory !== undefined && !existing;
  const named = existing ?? from;
  const dates = effectiveDate ? [effectiveDate] : effectiveDates(table);
  if (dates.length > 1 && (isNew || !named))
    throw invalid('effectiveDate', `is needed, since the table's date could be ${joinWords(dates, 'or')}.`);
  const [date] = dates.length === 1 ? dates : [];
  const parent = named ?? inForce(rulebook, date ?? today);

  if (isNew) {
    if (!date) throw invalid('effectiveDate', 'is needed for a new advisory, since the table gives no date.');
    const { issuedDate, ...inherited } = inheritRuleset(rulesetAsAmended(rulebook, parent, date), 'carried-forward');
    const base = {
      ...inherited,
      advisory,
      effectiveDate: date,
      summary: 'A new Crossing Protocols Table.',
      held: 'table',
    };
    return {
      from: parent.advisory,
      base,
      explanation: `The table becomes ${advisory}, from ${date}. What it does not give is carried forward from ${parent.advisory}.`,
    };
  }
  const why = named
    ? ''
    : date
      ? `, the ruleset in force on ${date}`
      : ', the ruleset in force today, since it gives no date';
  // If a ruleset is named, the date becomes its effective date. Otherwise the date only selects the ruleset.
  const base = named && effectiveDate ? { ...parent, effectiveDate } : parent;
  const backdated =
    date && date > base.effectiveDate
      ? ` That changes answers from ${base.effectiveDate}. To change them only from ${date}, import it with a new advisory number.`
      : '';
  return { from: parent.advisory, base, explanation: `The table corrects ${parent.advisory}${why}.${backdated}` };
}
