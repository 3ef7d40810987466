import type { Ruleset } from '@crossbook/rulebook';
import { CSV_TYPE, XLSX_TYPE, writeCsv, writeXlsx, type CellValue } from '@crossbook/tables';
import { buffer } from 'node:stream/consumers';
import { RECORD_COLUMNS, rulesetToRecords } from './ruleset-to-records';
import { writeYaml } from './yaml';

export const RULESET_FORMATS = ['yaml', 'json', 'csv', 'xlsx'] as const;
export type RulesetFormat = (typeof RULESET_FORMATS)[number];

export const CONTENT_TYPES: Record<RulesetFormat, string> = {
  yaml: 'application/yaml; charset=utf-8',
  json: 'application/json; charset=utf-8',
  csv: CSV_TYPE,
  xlsx: XLSX_TYPE,
};

const MAX_COLUMN_WIDTH = 50;

/** CSV has a byte-order mark, without which Excel garbles § in every source. */
export function writeTable(name: string, rows: CellValue[][], format: 'csv' | 'xlsx'): Promise<Buffer> {
  if (format === 'csv') return buffer(writeCsv(rows, { bom: true }));
  const widest = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), 0);
  const widths = rows[0]?.map((_, column) => Math.min(widest(column) + 2, MAX_COLUMN_WIDTH));
  return buffer(writeXlsx([{ name, rows, widths }]));
}

/** Every format holds the whole ruleset: `importRuleset` gives it back unchanged. */
export async function exportRuleset(ruleset: Ruleset, format: RulesetFormat): Promise<Buffer> {
  if (format === 'yaml') return Buffer.from(writeYaml(ruleset));
  if (format === 'json') return Buffer.from(`${JSON.stringify(ruleset, null, 2)}\n`);
  return writeTable('Ruleset', [[...RECORD_COLUMNS], ...rulesetToRecords(ruleset)], format);
}
