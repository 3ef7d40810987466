import { Problem } from '@crossbook/problems';
import type { ProductType } from '@crossbook/products';
import { PROTOCOLS, type Protocol } from '@crossbook/rulebook';
import { distinctTexts, type SheetRow } from '../sheet';

/** The columns under one protocol's "Futures" or "Options": a tick, and perhaps a percentage beside it. */
export interface Slot {
  protocol: Protocol;
  type: ProductType;
  columns: number[];
}

export interface Columns {
  /** The header's first row, and the row after its last, as indexes. */
  start: number;
  end: number;
  productClass: number;
  exchange: number;
  subgroup?: number;
  slots: Slot[];
  /** One percentage for both futures and options. */
  allocation?: number;
  /** The headings of columns that were not recognised. */
  unread: string[];
}

const MAX_HEADER_ROWS = 4;
const CLASS = /^(?:(?:product|asset)[\s_-]*)?class\W*$/i;
const EXCHANGE = /^(?:dcm|exchange)s?\W*$/i;
const SUBGROUP = /sub[\s_-]*group/i;
const ALLOCATION = /\bBPV?M\b|allocation|better price|percent|%/i;
const PROTOCOL_NAMES: Record<Protocol, RegExp> = {
  G: /^G\b|\bG\W*cross|globex\W+cross|\(\W?G\W?\)/i,
  A: /^A\b|\bA\W*cross|agency|\(\W?A\W?\)/i,
  C: /^C\b|\bC\W*cross|committed|\(\W?C\W?\)/i,
  R: /^R\b|\bR\W*cross|rfq\W+rfc|\(\W?R\W?\)/i,
};

const words = (label: string): string => label.replaceAll('_', ' ');
const protocolsIn = (label: string): Protocol[] => PROTOCOLS.filter((each) => PROTOCOL_NAMES[each].test(words(label)));
const typesIn = (label: string): ProductType[] =>
  (['future', 'option'] as const).filter((type) => new RegExp(`\\b${type}s?\\b`, 'i').test(words(label)));

/** Whether a row is mostly headings. A header may be repeated on a later page. */
export function isHeaderRow(row: SheetRow): boolean {
  const isHeading = (text: string): boolean =>
    !/\d/.test(text) &&
    ([CLASS, EXCHANGE, SUBGROUP, ALLOCATION].some((heading) => heading.test(text)) ||
      protocolsIn(text).length + typesIn(text).length > 0);
  const texts = distinctTexts(row);
  const headings = texts.filter(isHeading).length;
  if (texts.some((text) => CLASS.test(text))) return true;
  return headings > 1 ? headings > texts.length / 2 : /^(?:BPV?M|allocation|%)\W*$/i.test(texts.join());
}

/** Each column's headings, top down. It fills the blanks that CSV leaves where a heading spanned several columns. */
function headingsByColumn(header: SheetRow[], width: number): string[][] {
  const columns: string[][] = [];
  for (let column = 0; column < width; column++) {
    const left = columns[column - 1] ?? [];
    let continues = true;
    columns.push(
      header.map(({ cells }, level) => {
        const own = cells[column] ?? '';
        continues &&= own === '' || own === left[level];
        return continues ? (left[level] ?? '') : own;
      }),
    );
  }
  return columns;
}

function only<Value>(values: Value[]): Value | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

function readColumns(headings: string[][]): Pick<Columns, 'slots' | 'allocation' | 'unread'> {
  const slots: Slot[] = [];
  const unread = new Set<string>();
  let allocation: number | undefined;
  headings.forEach((all, column) => {
    const labels = all.filter((label) => ![CLASS, EXCHANGE, SUBGROUP].some((heading) => heading.test(label)));
    const isAllocation = labels.some((label) => ALLOCATION.test(label));
    const protocol = only(labels.flatMap(protocolsIn)) ?? (isAllocation ? 'C' : undefined);
    const type = only(labels.flatMap(typesIn));
    const committed = slots.filter((slot) => slot.protocol === 'C');
    if (protocol && type) {
      const slot = slots.find((other) => other.protocol === protocol && other.type === type);
      if (slot) slot.columns.push(column);
      else slots.push({ protocol, type, columns: [column] });
    } else if (isAllocation && committed.length === 1) committed[0]?.columns.push(column);
    else if (isAllocation) allocation ??= column;
    else if (type && labels.every((label) => /^(?:futures?|options?)?$/i.test(label))) {
      throw new Problem(
        'unreadable-file',
        `Column ${column + 1} is headed ${type}s, with no protocol above it. Check that the headings have not shifted.`,
      );
    } else if (labels.some(Boolean)) unread.add([...new Set(labels.filter(Boolean))].join(' '));
  });
  return { slots, allocation, unread: [...unread] };
}

/** The table's header, if these rows have one. */
export function findColumns(rows: SheetRow[]): Columns | undefined {
  const has = ({ cells }: SheetRow, heading: RegExp): boolean => cells.some((cell) => heading.test(cell));
  const anchor = rows.findIndex((row) => has(row, CLASS) && has(row, EXCHANGE));
  if (anchor < 0) return undefined;
  const continuesHeader = (index: number): boolean => !!rows[index] && isHeaderRow(rows[index]);
  let [start, end] = [anchor, anchor + 1];
  while (end - start < MAX_HEADER_ROWS && continuesHeader(end)) end++;
  while (end - start < MAX_HEADER_ROWS && continuesHeader(start - 1)) start--;

  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const headings = headingsByColumn(rows.slice(start, end), width);
  const find = (heading: RegExp): number => headings.findIndex((labels) => labels.some((label) => heading.test(label)));
  const subgroup = find(SUBGROUP);
  const named = { productClass: find(CLASS), exchange: find(EXCHANGE), ...(subgroup >= 0 && { subgroup }) };
  const columns = readColumns(headings);
  return columns.slots.length > 0 ? { start, end, ...named, ...columns } : undefined;
}
