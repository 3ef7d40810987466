import { AmendmentFileDto, validate } from '@crossbook/contract';
import { Problem } from '@crossbook/problems';
import type { Amendment } from '@crossbook/rulebook';
import { openFile, type Bytes, type OpenedFile } from '@crossbook/tables';
import { writeTable, type RulesetFormat } from '../rulesets/export-ruleset';
import { readJson } from '../rulesets/json';
import { RULE_FILE_LIMITS } from '../rulesets/limits';
import { loadSheets } from '../rulesets/load-sheets';
import { wholeText } from '../rulesets/read-rule-file';
import { readYaml, writeYaml } from '../rulesets/yaml';
import { amendmentsToRecords, isAmendmentsHeader, recordsToAmendments } from './amendment-records';

const YAML_KEY = /^[\s-]*["']?(?:amendments|effectiveDate|summary|changes)["']?\s*:/m;

/** Every format holds the amendments whole: `readAmendments` gives them back unchanged. */
export async function exportAmendments(amendments: Amendment[], format: RulesetFormat): Promise<Buffer> {
  if (format === 'yaml') return Buffer.from(writeYaml({ amendments }, 'set'));
  if (format === 'json') return Buffer.from(`${JSON.stringify({ amendments }, null, 2)}\n`);
  return writeTable('Amendments', amendmentsToRecords(amendments), format);
}

/** A document may be `{ amendments }`, as an export or `GET /v1/amendments` has it, a bare list, or one amendment. */
function listIn(document: unknown): unknown {
  if (typeof document !== 'object' || document === null || Array.isArray(document)) return document;
  return 'amendments' in document ? document.amendments : [document];
}

async function readList(file: OpenedFile): Promise<unknown> {
  if (file.kind === 'text' && /^\s*[{[]/.test(file.head)) return listIn(readJson(await wholeText(file)));
  if (file.kind === 'text' && YAML_KEY.test(file.head)) return listIn(readYaml(await wholeText(file)));

  const sheets = (await loadSheets(file)).filter(({ rows }) => rows.some(isAmendmentsHeader));
  if (sheets.length > 0) return sheets.flatMap(({ rows }) => recordsToAmendments(rows));
  const remedy = 'A table of them needs the columns effectiveDate and summary. Start from an export.';
  throw new Problem('unreadable-file', `The file holds no amendments. ${remedy}`);
}

/** Reads amendments as YAML, JSON, CSV or xlsx, telling the format by content. They are not linted. */
export async function readAmendments(bytes: Bytes): Promise<Amendment[]> {
  const file = await openFile(bytes, RULE_FILE_LIMITS);
  const amendments = await readList(file);
  // Answers quote an amendment's summary, so a guessed encoding is refused rather than risk garbled text.
  if (file.kind === 'text' && file.notes.length > 0) {
    throw new Problem(
      'unreadable-file',
      'The file is not UTF-8, and its encoding is unclear. Save it as UTF-8 or xlsx.',
    );
  }
  return validate(AmendmentFileDto, { amendments }).amendments;
}
