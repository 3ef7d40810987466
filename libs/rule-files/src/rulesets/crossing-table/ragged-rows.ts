import type { BodyRow, CrossingTable } from './layout';

const REMEDY = "Send CME's workbook, or paste the table into a spreadsheet and line it up.";

/** Whether one protocol's Futures and Options headings differ in width by more than one (percentage) column. */
function hasLopsidedHeader({ columns: { slots } }: CrossingTable): boolean {
  return slots.some((slot) =>
    slots.some((other) => other.protocol === slot.protocol && other.columns.length - slot.columns.length > 1),
  );
}

/**
 * Why rows of a text table cannot be matched to its columns. Copying a table out of a document loses blank cells, which
 * moves each later mark into another column. A file that merely drops every row's trailing blanks is not ragged.
 */
export function findRaggedRows(table: CrossingTable): Map<BodyRow, string> {
  const { body, headerWidth, keepsMerges } = table;
  const keepsTrailingBlanks = body.some(({ cells, width = 0 }) => width > cells.length);
  if (keepsMerges || !keepsTrailingBlanks || new Set(body.map(({ width }) => width)).size === 1) return new Map();

  const expected = Math.max(headerWidth, Math.min(...body.map(({ width = 0 }) => width)));
  const faults = new Map<BodyRow, string>();
  for (const row of body.filter(({ width }) => width !== expected)) {
    const cause = `It has ${row.width} cells where the table has ${expected} columns`;
    faults.set(row, `${cause}, so its marks may have shifted. ${REMEDY}`);
  }
  if (faults.size === 0 || !hasLopsidedHeader(table)) return faults;
  const shared = `The headings are ragged too, so no mark's column is certain. ${REMEDY}`;
  return new Map(body.map((row) => [row, faults.get(row) ?? shared]));
}
