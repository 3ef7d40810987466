import type { Product } from '@crossbook/products';
import { describeScope, hasFigure, isOpen, scopeKey, type Row, type Ruleset, type Scope } from '@crossbook/rulebook';
import { Vocabulary } from '../../products/vocabulary';
import { distinctTexts } from '../sheet';
import { applyAppendix } from './apply-appendix';
import { applyTableRow, rowWithCurrentValues } from './apply-row';
import type { CrossingTable } from './layout';
import { describeOmissions } from './omissions';
import { readTableRows, type ParsedRow } from './read-rows';
import type { ReadRow, TableReport } from './report';
import type { TableValue } from './row-values';

const sameClass = (a: Scope, b: Scope): boolean => a.exchange === b.exchange && a.productClass === b.productClass;
const isNarrow = ({ subgroup, list }: Scope): boolean => !!(subgroup ?? list);

/**
 * The subgroup and list rows that a table row for a whole class also sets. It leaves out a subgroup that the table
 * lists separately on any exchange, and all of them if the scope of another row of that class could not be read.
 */
function narrowerRows(ruleset: Ruleset, scope: Scope, own: ParsedRow, rows: ParsedRow[]): Row[] {
  const ofClass = rows.filter(({ productClass }) => productClass === scope.productClass);
  if (isNarrow(scope) || ofClass.some(({ scopes }) => scopes.length === 0)) return [];
  const apart = [...own.except, ...ofClass.flatMap(({ scopes }) => scopes.map((each) => each.list ?? each.subgroup))];
  return ruleset.rows.filter(
    (row) => sameClass(row, scope) && isNarrow(row) && !apart.includes(row.list ?? row.subgroup),
  );
}

/** A C-Cross tick with no percentage means 0%. If the table has no percentages at all, the cell is left unchanged. */
function withAllocations(values: TableValue[], hasPercentages: boolean): TableValue[] {
  return values.flatMap((value) => {
    if (!hasFigure(value.protocol, 'percent') || !isOpen(value)) return value;
    return hasPercentages ? { ...value, percent: value.percent ?? 0 } : [];
  });
}

function nameRow({ source }: ParsedRow): { row: number; text: string } {
  const scope = [source.productClass, source.exchange, source.subgroup].filter(Boolean).join(', ');
  return { row: source.number, text: scope || distinctTexts(source).join(', ') };
}

/** Applies a table to a ruleset. Its values become `stated` and cite `source`. What it leaves unchanged is reported. */
export function applyTable(
  table: CrossingTable,
  base: Ruleset,
  products: Product[],
  source: string,
): TableReport & { ruleset: Ruleset; grid: ReadRow[] } {
  const vocabulary = new Vocabulary([base], products);
  const tableRows = readTableRows(table, vocabulary);
  const { productLists, ...report } = applyAppendix(table, tableRows, base, products);
  const hasPercentages = tableRows.some(({ values }) => values.some(({ percent }) => percent !== undefined));
  const rows = new Map(base.rows.map((row) => [scopeKey(row), row]));
  const applied = new Set<string>();
  const setRow = (row: Row, values: TableValue[]): void => {
    rows.set(scopeKey(row), applyTableRow(base, row, withAllocations(values, hasPercentages), source));
    applied.add(scopeKey(row));
  };

  const seen = new Set<string>();
  for (const tableRow of tableRows.filter(({ fault }) => !fault)) {
    for (const scope of tableRow.scopes.filter((each) => !seen.has(scopeKey(each)))) {
      seen.add(scopeKey(scope));
      const narrower = narrowerRows(base, scope, tableRow, tableRows);
      // A class that the ruleset gives only by subgroup needs no row of its own.
      if (rows.has(scopeKey(scope)) || narrower.length === 0)
        setRow(rowWithCurrentValues(base, scope, source), tableRow.values);
      for (const row of narrower) {
        setRow(
          row,
          tableRow.values.filter(({ type }) => row[type].offered),
        );
        report.notices.push(
          `Row ${tableRow.source.number} covers its whole class, so it also sets ${describeScope(row)}.`,
        );
      }
    }
  }
  // Products that the table excepts, or names in an unreadable row, must not take their class's new values.
  const setApart = tableRows.flatMap(({ scopes, except, fault }) => [
    ...scopes.flatMap((scope) => except.map((subgroup) => ({ ...scope, subgroup }))),
    ...scopes.filter(({ subgroup }) => fault && subgroup),
  ]);
  for (const scope of setApart.filter((each) => !rows.has(scopeKey(each)))) {
    if (applied.has(scopeKey({ ...scope, subgroup: undefined })))
      rows.set(scopeKey(scope), rowWithCurrentValues(base, scope, source));
  }

  const ruleset = { ...base, productLists, rows: [...rows.values()] };
  const untouched = ruleset.rows.filter((row) => !applied.has(scopeKey(row)));
  const unplaced = tableRows.flatMap((row) => (row.fault ? { ...nameRow(row), reason: row.fault } : []));
  const grid = tableRows.map((row) => ({
    ...nameRow(row),
    values: row.fault
      ? []
      : row.values.map(({ protocol, type, status, percent }) => ({ protocol, type, status, percent })),
  }));
  return {
    ruleset,
    grid,
    unplaced: [...unplaced, ...report.unplaced],
    notices: [...describeOmissions(table, { base, ruleset, untouched, hasPercentages }), ...report.notices],
  };
}
