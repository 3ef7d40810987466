import { LIMITS, RulesetDto, validate } from '@crossbook/contract';
import { Problem, formatCount } from '@crossbook/problems';
import type { RulebookContent, Ruleset } from '@crossbook/rulebook';
import type { OpenedFile, TextFile } from '@crossbook/tables';
import { expandRuleset } from '../seeds/expand-ruleset';
import { readSeedFile } from '../seeds/seed-file';
import { findCrossingTable, type CrossingTable } from './crossing-table/layout';
import type { RulesetFormat } from './export-ruleset';
import { readJson } from './json';
import { RULE_FILE_LIMITS } from './limits';
import { loadSheets } from './load-sheets';
import { isRecordsHeader, recordsToRuleset } from './records-to-ruleset';
import type { Sheet } from './sheet';
import { readYaml } from './yaml';

export type RuleFile = { format: RulesetFormat } & (
  { ruleset: Ruleset; notices?: string[] } | { table: CrossingTable }
);

const YAML_KEY = /^["']?(?:advisory|effectiveDate|summary|protocols|rows|table|conduct)["']?\s*:/m;
const SEED_KEYS = ['table', 'extends', 'cite'];
const { tableRows, tableCellLength } = RULE_FILE_LIMITS;

export async function wholeText({ text }: TextFile): Promise<string> {
  let whole = '';
  for await (const piece of text) whole += piece;
  // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z.
  return whole.replace(/\r\n?/g, '\n').replace(/\x1a$/, '');
}

function readDocument(document: unknown, rulebook: RulebookContent): Ruleset {
  if (typeof document !== 'object' || document === null || Array.isArray(document)) {
    throw new Problem('unreadable-file', 'The file must hold one ruleset, with advisory, effectiveDate and rows.');
  }
  if (!SEED_KEYS.some((key) => key in document)) return validate(RulesetDto, document);
  if ('table' in document && Array.isArray(document.table) && document.table.length > LIMITS.rulesetRows) {
    throw new Problem('too-large', `The table has over ${LIMITS.rulesetRows} rows. Merge some, with a product list.`);
  }
  try {
    return expandRuleset(readSeedFile(document), rulebook);
  } catch (error) {
    // The seed notation's maps are validated after expansion, but an empty entry would make the expansion throw.
    if (!(error instanceof TypeError)) throw error;
    throw new Problem(
      'unreadable-file',
      'An entry under table, protocols, lists or conduct is empty or misshapen. Compare it with a bundled ruleset file.',
    );
  }
}

function requireTableSize(sheets: Sheet[]): void {
  const rows = sheets.flatMap((sheet) => sheet.rows);
  if (rows.length <= tableRows && rows.every(({ cells }) => cells.every(({ length }) => length <= tableCellLength)))
    return;
  const most = `${formatCount(tableRows)} rows, and ${formatCount(tableCellLength)} characters in a cell`;
  throw new Problem(
    'too-large',
    `This is not a Crossbook ruleset, and a Crossing Protocols Table may have at most ${most}.`,
  );
}

/** Tells the format by content alone. A file in the seeds' notation may extend a ruleset of `rulebook`. */
export async function readRuleFile(file: OpenedFile, rulebook: RulebookContent, sheet?: string): Promise<RuleFile> {
  if (file.kind === 'text' && /^\s*[{[]/.test(file.head)) {
    return { format: 'json', ruleset: readDocument(readJson(await wholeText(file)), rulebook) };
  }
  if (file.kind === 'text' && YAML_KEY.test(file.head)) {
    return { format: 'yaml', ruleset: readDocument(readYaml(await wholeText(file)), rulebook) };
  }

  const format = file.kind === 'text' ? 'csv' : 'xlsx';
  const sheets = await loadSheets(file);
  const ours = sheets.filter(({ name, rows }) => (!sheet || name === sheet) && rows.some(isRecordsHeader));
  if (ours.length > 1)
    throw new Problem('unreadable-file', 'Several sheets hold a ruleset. Name the one to read with sheet.', {
      field: 'sheet',
    });
  if (ours[0]) return { format, ...recordsToRuleset(ours[0].rows) };
  requireTableSize(sheets);
  const table = findCrossingTable(sheets, sheet);
  if (table) return { format, table };
  const expected = 'A table needs the headings Product Class and DCM, and Futures and Options under each protocol.';
  throw new Problem(
    'unreadable-file',
    `The file is neither an exported ruleset nor a Crossing Protocols Table. ${expected}`,
  );
}
