import { RulesetDto, validate } from '@crossbook/contract';
import { invalid } from '@crossbook/problems';
import { PRODUCT_TYPES, type ProductType } from '@crossbook/products';
import { PROTOCOLS, applyAmendments, describeCell, inheritRuleset, rowForScope, rulesetAsAmended, sameValue, scopeKey, pickScope, type Cell, type Entry, type Row, type RulebookContent, type Ruleset } from '@crossbook/rulebook';
import { expandEntry } from './expand-entry';
import type { SeedCitation, SeedFile } from './seed-file';

function withSources<Value>(cited: Record<string, SeedCitation> = {}): [string, Value][] {
  return Object.entries(cited).map(([name, { source, ...rest }]) => [name, { ...rest, sources: [source] } as Value]);
}

function expandRows(file: SeedFile, terms: Ruleset['protocols'], parent: Ruleset | undefined): Row[] {
  const rows = new Map(parent?.rows.map((row) => [scopeKey(row), row]));
  const written = new Set<string>();
  file.table?.forEach((seed, index) => {
    for (const exchange of seed.exchange) {
      const scope = pickScope({ ...seed, exchange, productClass: seed.class });
      const key = scopeKey(scope);
      if (written.has(key)) throw invalid(`table[${index}]`, 'covers the same products as an earlier row. Remove one.');
      const entry = (type: ProductType): Entry => {
        const inherited = parent && rowForScope(parent, scope)?.[type];
        return expandEntry(seed[`${type}s`] ?? {}, { file, terms, type, inherited, field: `table[${index}].${type}s` });
      };
      rows.set(key, { ...scope, future: entry('future'), option: entry('option') });
      written.add(key);
    }
  });
  const order = (row: Row): string => `${row.productClass} ${scopeKey(row)}`;
  return [...rows.values()].sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

/** Sets `dispute` on each secondary cell that differs from `table`, the last dated table, as amended up to `date`. */
function markDisputes(rows: Row[], table: Ruleset, known: RulebookContent, date: string): void {
  const amendments = known.amendments?.filter(({ effectiveDate }) => effectiveDate >= table.effectiveDate && effectiveDate <= date) ?? [];
  const steps = applyAmendments(table, amendments, known.products);
  for (const row of rows) {
    for (const type of PRODUCT_TYPES) {
      for (const protocol of PROTOCOLS) {
        const cellIn = (ruleset: Ruleset): Cell | undefined => rowForScope(ruleset, row)?.[type][protocol];
        const cell = row[type][protocol];
        const dated = cellIn(steps.at(-1)?.after ?? table);
        if (cell.basis !== 'secondary' || cell.status === 'unknown' || !dated || dated.status === 'unknown') continue;
        if (describeCell(dated) === describeCell(cell)) continue;
        const amendment = steps.findLast(({ before, after }) => !sameValue(cellIn(before), cellIn(after)))?.amendment;
        const year = (amendment ?? table).effectiveDate.slice(0, 4);
        cell.dispute ??= `${amendment ? 'An amendment' : `${table.advisory}'s table`} of ${year} has it as ${describeCell(dated)}.`;
      }
    }
  }
}

/** Makes a whole ruleset of a seed file. `known` holds the rulesets that it may extend or compare itself with. */
export function expandRuleset(file: SeedFile, known: RulebookContent): Ruleset {
  const find = (advisory: string, field: string): Ruleset => {
    const found = known.rulesets.find((ruleset) => ruleset.advisory === advisory);
    if (!found) throw invalid(field, `names ${advisory}, which is not a ruleset that we hold.`);
    return found;
  };
  const { advisory, issuedDate, effectiveDate, uncertainUntil, summary, held, extends: from } = file;
  const amended = from && rulesetAsAmended(known, find(from.advisory, 'extends'), effectiveDate);
  const parent = amended && inheritRuleset(amended, from.basis, from.source ? [from.source] : []);
  const protocols = { ...parent?.protocols, ...Object.fromEntries(withSources(file.protocols)) };
  const rows = expandRows(file, protocols, parent);
  if (file.lastDatedTable) markDisputes(rows, find(file.lastDatedTable, 'lastDatedTable'), known, effectiveDate);

  const lists = new Map([...(parent?.productLists ?? []).map(({ name, codes }) => [name, codes] as const), ...Object.entries(file.lists ?? {})]);
  const conduct = new Map<string, object>([...(parent?.conduct ?? []).map((rule) => [rule.rule, rule] as const), ...withSources<object>(file.conduct)]);
  return validate(RulesetDto, {
    advisory,
    ...(issuedDate && { issuedDate }),
    effectiveDate,
    ...(uncertainUntil && { uncertainUntil }),
    summary,
    ...(held && { held }),
    protocols,
    // No source states the rounding, so rounding down is our assumption.
    allocationRounding: file.allocationRounding ?? parent?.allocationRounding ?? 'down',
    productLists: [...lists].map(([name, codes]) => ({ name, codes })),
    rows,
    conduct: [...conduct].map(([rule, terms]) => ({ rule, ...terms })),
  });
}
