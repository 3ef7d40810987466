import { AmendmentDto, validate } from '@crossbook/contract';
import { closest, invalid, quote } from '@crossbook/problems';
import { sameValue, type Amendment, type Change, type ChangeSet } from '@crossbook/rulebook';
import { headerKey, type CellValue } from '@crossbook/tables';
import { readText, readTexts, writeText, writeTexts } from '../rulesets/cell-text';
import { CELL_READERS, readDateCell, readFlag, readSlug, type CellReader } from '../rulesets/read-record';
import { writeFlag } from '../rulesets/ruleset-to-records';
import type { SheetRow } from '../rulesets/sheet';

const ALL_HOURS = 'all';
const { exchange, type, percent, seconds, allocationKind, hours } = CELL_READERS;

const HEADING: Record<Exclude<keyof Amendment, 'changes'>, CellReader> = {
  effectiveDate: readDateCell,
  summary: readText,
  basis: readSlug,
  sources: readTexts,
};
const SELECTOR: Record<Exclude<keyof Change, 'set'>, CellReader> = {
  exchange,
  productClass: readSlug,
  subgroup: readSlug,
  list: readSlug,
  exceptSubgroup: readSlug,
  only: readSlug,
  type,
  protocol: (cell) => cell.toUpperCase().replace(/[- ]CROSS$/, ''),
  conduct: readSlug,
};
const VALUES: Record<keyof ChangeSet, CellReader> = {
  status: readSlug,
  percent,
  atLeast: readFlag,
  allocationKind,
  allocationRounding: readSlug,
  minSeconds: seconds,
  maxSeconds: seconds,
  preCrossSeconds: seconds,
  preExecution: readSlug,
  hours: (cell, field) => (readSlug(cell) === ALL_HOURS ? null : hours(cell, field)),
  offered: readFlag,
  applies: readFlag,
  seconds,
  note: readText,
  basis: readSlug,
  sources: readTexts,
};

/** A change may have its own citation. Its columns get an `own` prefix, to differ from the amendment's. */
const valueColumn = (name: string): string => (name in HEADING ? `own${name[0]?.toUpperCase()}${name.slice(1)}` : name);
const COLUMNS = [...Object.keys(HEADING), ...Object.keys(SELECTOR), ...Object.keys(VALUES).map(valueColumn)];

function writeCell(value: unknown): CellValue {
  if (value === null) return ALL_HOURS;
  if (typeof value === 'string') return writeText(value);
  if (typeof value === 'boolean') return writeFlag(value);
  if (Array.isArray(value)) return writeTexts(value as string[]);
  if (typeof value !== 'object') return value as CellValue;
  const { from, to } = value as NonNullable<ChangeSet['hours']>;
  return `${from} to ${to}`;
}

/** A header, then a row for each change, which repeats its amendment's date, summary and citation. */
export function amendmentsToRecords(amendments: Amendment[]): CellValue[][] {
  const cells = (readers: object, source: object): CellValue[] =>
    Object.keys(readers).map((name) => writeCell((source as Record<string, unknown>)[name]));
  const rows = amendments.flatMap((amendment) =>
    amendment.changes.map((change) => [
      ...cells(HEADING, amendment),
      ...cells(SELECTOR, change),
      ...cells(VALUES, change.set),
    ]),
  );
  return [COLUMNS, ...rows];
}

export function isAmendmentsHeader({ cells }: SheetRow): boolean {
  const keys = cells.map(headerKey);
  return ['effectiveDate', 'summary'].every((column) => keys.includes(headerKey(column)));
}

function readHeader({ cells }: SheetRow): (string | undefined)[] {
  const columns = cells.map((cell) => COLUMNS.find((column) => headerKey(column) === headerKey(cell)));
  cells.forEach((cell, index) => {
    const column = columns[index];
    if (column && columns.indexOf(column) < index)
      throw invalid('file', `has two columns named ${column}. Remove one.`);
    if (!cell || column) return;
    const [meant] = closest(cell.slice(0, 60), COLUMNS);
    throw invalid('file', `has a column ${quote(cell)}. ${meant ? `Did you mean ${meant}?` : 'Remove it.'}`);
  });
  return columns;
}

/** The reverse of `amendmentsToRecords`. Rows with the same date and summary are one amendment. */
export function recordsToAmendments(rows: SheetRow[]): Amendment[] {
  const start = rows.findIndex(isAmendmentsHeader);
  const columns = readHeader(rows[start] as SheetRow);
  const amendments = new Map<string, Amendment>();
  for (const { number, cells } of rows.slice(start + 1).filter((row) => !isAmendmentsHeader(row))) {
    const at = `row ${number}`;
    const stray = cells.find((cell, index) => cell && !columns[index]);
    if (stray) throw invalid(at, `has ${quote(stray)} under no heading. Check that its cells have not shifted.`);
    const read = (readers: Record<string, CellReader>, toColumn = (name: string): string => name): object =>
      Object.fromEntries(
        Object.entries(readers).flatMap(([name, readCell]) => {
          const cell = cells[columns.indexOf(toColumn(name))];
          return cell ? [[name, readCell(cell, `${at}.${toColumn(name)}`)]] : [];
        }),
      );
    const change = { ...read(SELECTOR), set: read(VALUES, valueColumn) };
    const amendment = validate(AmendmentDto, { ...read(HEADING), changes: [change] }, at);

    const key = `${amendment.effectiveDate} ${amendment.summary}`;
    const earlier = amendments.get(key);
    if (!earlier) amendments.set(key, amendment);
    else if (sameValue({ ...earlier, changes: [] }, { ...amendment, changes: [] }))
      earlier.changes.push(...amendment.changes);
    else throw invalid(at, "has another basis or source than its amendment's first row. Make them agree.");
  }
  return [...amendments.values()];
}
