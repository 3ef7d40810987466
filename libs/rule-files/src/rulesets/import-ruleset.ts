import { RulesetDto, validate } from '@crossbook/contract';
import { invalid } from '@crossbook/problems';
import { findRuleset, type Amendment, type RulebookContent, type Ruleset } from '@crossbook/rulebook';
import { openFile, type Bytes } from '@crossbook/tables';
import { applyTable } from './crossing-table/apply-table';
import type { ReadRow, TableReport } from './crossing-table/report';
import { settleAmendments } from './crossing-table/settle-amendments';
import { chooseTarget, tableDate, type Destination } from './crossing-table/target';
import type { RulesetFormat } from './export-ruleset';
import { RULE_FILE_LIMITS } from './limits';
import { readRuleFile } from './read-rule-file';

const ENCODING_GUESSED =
  'The file is not UTF-8, so its encoding was guessed. If text looks garbled, save it as UTF-8 or xlsx.';

export interface RulesetImportOptions extends Destination {
  /** The trade date whose ruleset an undated table corrects. */
  today: string;
  /** The source that a table's cells will cite. */
  source: string;
  sheet?: string;
}

export interface RulesetImport extends TableReport {
  format: RulesetFormat;
  shape: 'ruleset' | 'crossing-table';
  ruleset: Ruleset;
  /** The published ruleset that it corrects or starts from. Absent for a whole ruleset that is new. */
  from?: string;
  /** Needed where older amendments would hide a table's values. */
  amendment?: Amendment;
  explanation: string;
  /** Empty for a whole ruleset. */
  grid: ReadRow[];
}

function importWholeRuleset(
  read: Ruleset,
  rulebook: RulebookContent,
  destination: Destination,
): Pick<RulesetImport, 'ruleset' | 'from' | 'explanation'> {
  const { advisory = read.advisory } = destination;
  const replaced = findRuleset(rulebook, advisory);
  const from = replaced?.advisory;
  // A file may be imported into another advisory's ruleset, which then keeps its own date.
  const dated = replaced && replaced !== findRuleset(rulebook, read.advisory) ? replaced : read;
  const { effectiveDate = dated.effectiveDate } = destination;
  if (destination.from && destination.from.toUpperCase() !== from?.toUpperCase()) {
    throw invalid('from', 'is for a Crossing Protocols Table. This file is a whole ruleset, so leave it out.');
  }
  const explanation = from
    ? `The file replaces the rules of ${from}.`
    : `The file becomes ${advisory}, from ${effectiveDate}.`;
  return { ruleset: { ...read, advisory: from ?? advisory, effectiveDate }, from, explanation };
}

/** Reads a ruleset in any of our formats, or applies CME's table to one of the rulebook's. The result is not linted. */
export async function importRuleset(
  bytes: Bytes,
  rulebook: RulebookContent,
  options: RulesetImportOptions,
): Promise<RulesetImport> {
  const opened = await openFile(bytes, RULE_FILE_LIMITS);
  const { format, ...file } = await readRuleFile(opened, rulebook, options.sheet);
  const encodingNotices = opened.kind === 'text' && opened.notes.length > 0 ? [ENCODING_GUESSED] : [];
  if ('ruleset' in file)
    return {
      format,
      shape: 'ruleset',
      ...importWholeRuleset(file.ruleset, rulebook, options),
      grid: [],
      unplaced: [],
      notices: [...encodingNotices, ...(file.notices ?? [])],
    };
  const { base, ...target } = chooseTarget(file.table, rulebook, options, options.today);
  const { source, today } = options;
  const applied = applyTable(file.table, base, rulebook.products, source);
  const ruleset = validate(RulesetDto, applied.ruleset);
  const { amendment, notices } = settleAmendments(rulebook, ruleset, { date: tableDate(file.table, today), source });
  return {
    format,
    shape: 'crossing-table',
    ...target,
    ruleset,
    ...(amendment && { amendment }),
    grid: applied.grid,
    unplaced: applied.unplaced,
    notices: [...encodingNotices, ...applied.notices, ...notices],
  };
}
