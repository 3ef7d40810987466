import { PRODUCT_TYPES, type ProductType } from '@crossbook/products';
import {
  PROTOCOLS,
  appliesToType,
  applyChanges,
  byProtocol,
  describeCell,
  isOpen,
  rowForScope,
  pickScope,
  type Cell,
  type Change,
  type Entry,
  type Row,
  type Ruleset,
  type Scope,
} from '@crossbook/rulebook';
import type { TableValue } from './row-values';

const MAX_SOURCES = 50;

/** A new row for a scope, with the values that the ruleset gives those products now. */
export function rowWithCurrentValues(ruleset: Ruleset, scope: Scope, source: string): Row {
  const cited = { basis: 'inferred' as const, sources: [source] };
  const unknown = (type: ProductType): Entry => ({
    offered: true,
    preExecution: { status: 'unknown', ...cited },
    ...byProtocol<Cell>((protocol) => ({
      status: appliesToType(protocol, type) ? 'unknown' : 'not-permitted',
      ...cited,
    })),
  });
  const { future = unknown('future'), option = unknown('option') } = rowForScope(ruleset, scope) ?? {};
  return { ...pickScope(scope), ...structuredClone({ future, option }) };
}

function changesFor(row: Row, values: TableValue[]): Change[] {
  const cells = values.map(({ type, protocol, status, percent, note }) => ({
    type,
    protocol,
    set: { status, percent, note },
  }));
  const limits = PRODUCT_TYPES.flatMap((type) => {
    const open = values.find((value) => value.type === type && isOpen(value));
    const same = JSON.stringify(open?.hours) === JSON.stringify(row[type].preExecution.hours);
    return open && !same ? { type, set: { hours: open.hours ?? null } } : [];
  });
  return [...cells, ...limits];
}

/** The row with the table's values, as `stated`. A cell keeps its window; a newly permitted one gets the default. */
export function applyTableRow(ruleset: Ruleset, row: Row, values: TableValue[], source: string): Row {
  const context = { cited: { basis: 'stated' as const, sources: [source] }, products: [] };
  const applied = applyChanges({ ...ruleset, rows: [row] }, changesFor(row, values), context).rows[0] as Row;
  for (const type of PRODUCT_TYPES) {
    for (const protocol of PROTOCOLS) {
      const [before, after] = [row[type][protocol], applied[type][protocol]];
      // Keep the earlier sources of a stated value that has not changed.
      if (before.basis !== 'stated' || describeCell(before) !== describeCell(after) || before === after) continue;
      after.sources = [...new Set([...before.sources, ...after.sources])].slice(-MAX_SOURCES);
    }
  }
  return applied;
}
