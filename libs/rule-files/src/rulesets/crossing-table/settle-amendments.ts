import { AmendmentDto, validate } from '@crossbook/contract';
import { PRODUCT_TYPES } from '@crossbook/products';
import {
  PROTOCOLS,
  applyAmendments,
  applyChanges,
  applyEdits,
  rowForScope,
  rulesetPeriods,
  sameValue,
  pickScope,
  type Amendment,
  type Cell,
  type Change,
  type Row,
  type RulebookContent,
  type Ruleset,
} from '@crossbook/rulebook';

const SUMMARY = 'The Crossing Protocols Table replaces the values of earlier amendments.';

const isClassRow = ({ subgroup, list }: Row): boolean => !subgroup && !list;

/** The changes that put back, in `amended`, each cell that the table gave to `ruleset`. */
function restoringChanges(ruleset: Ruleset, amended: Ruleset, source: string): Change[] {
  const context = { cited: { basis: 'stated' as const, sources: [source] }, products: [] };
  const changes: Change[] = [];
  let current = amended;
  // Class rows go first. A change to a class also hits its subgroups and lists, whose own changes then correct that.
  for (const row of amended.rows.toSorted((a, b) => Number(isClassRow(b)) - Number(isClassRow(a)))) {
    for (const type of PRODUCT_TYPES) {
      for (const protocol of PROTOCOLS) {
        const inTable = rowForScope(ruleset, row)?.[type][protocol];
        const wanted: Cell = inTable?.sources.includes(source) ? inTable : row[type][protocol];
        if (sameValue(rowForScope(current, row)?.[type][protocol], wanted)) continue;
        const { dispute, ...set } = wanted;
        const change = { ...pickScope(row), type, protocol, set };
        changes.push(change);
        current = applyChanges(current, [change], context);
      }
    }
  }
  return changes;
}

/**
 * Amendments apply over a ruleset, so they would hide the values of a table that is newer than they are. This gives
 * one more amendment, on the table's date, that restates those values. Answers before that date keep the amendments.
 */
export function settleAmendments(
  rulebook: RulebookContent,
  ruleset: Ruleset,
  { date, source }: { date: string; source: string },
): { amendment?: Amendment; notices: string[] } {
  const period = rulesetPeriods(applyEdits(rulebook, { rulesets: [ruleset] })).find((each) => each.ruleset === ruleset);
  if (!period || date > (period.until ?? date)) return { notices: [] };

  const notices = period.amendments
    .filter(({ effectiveDate }) => effectiveDate > date)
    .map(
      ({ effectiveDate, summary }) =>
        `The amendment of ${effectiveDate} is newer than the table, so it still applies. ${summary}`,
    );
  // An earlier import of the same date is replaced, not built on.
  const older = period.amendments.filter(
    ({ effectiveDate, summary }) => effectiveDate < date || (effectiveDate === date && summary !== SUMMARY),
  );
  const amended = applyAmendments(ruleset, older, rulebook.products).at(-1)?.after;
  const changes = amended ? restoringChanges(ruleset, amended, source) : [];
  if (changes.length === 0) return { notices };

  const amendment = { effectiveDate: date, summary: SUMMARY, basis: 'stated', sources: [source], changes };
  const added = `Amendments had changed some of the table's values. A new amendment restates the table's from ${date}.`;
  return { amendment: validate(AmendmentDto, amendment), notices: [added, ...notices] };
}
