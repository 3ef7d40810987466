import { PRODUCT_TYPES, type ProductType } from '@crossbook/products';
import { PROTOCOLS, type Cell, type Entry, type Protocol, type Ruleset, type Scope } from '../model';
import { describeScope, protocolName } from '../phrases';
import { scopeOf } from '../rows';

/** An error stops publishing; a warning does not. `row` counts from 0 here, and from 1 in the message. */
export interface Lint {
  code: string;
  severity: 'error' | 'warning';
  message: string;
  advisory?: string;
  row?: number;
  scope?: Scope;
  type?: ProductType;
  protocol?: Protocol;
}

export function rulesetError({ advisory }: Ruleset, code: string, complaint: string): Lint {
  return { code, severity: 'error', message: `${advisory}: ${complaint}`, advisory };
}

export function rowError(
  { advisory, rows }: Ruleset,
  code: string,
  complaint: string,
  place: { row: number; type?: ProductType; protocol?: Protocol },
): Lint {
  const scope = scopeOf(rows[place.row] as Scope);
  const where = [
    `${advisory} row ${place.row + 1}`,
    describeScope(scope, place.type),
    place.protocol && protocolName(place.protocol),
  ];
  return {
    code,
    severity: 'error',
    message: `${where.filter(Boolean).join(', ')}: ${complaint}`,
    advisory,
    scope,
    ...place,
  };
}

/** Makes a lint from a test of one entry, which returns its complaint or nothing. */
export function entryLint(code: string, complain: (entry: Entry) => string | undefined): (ruleset: Ruleset) => Lint[] {
  return (ruleset) =>
    ruleset.rows.flatMap((entries, row) =>
      PRODUCT_TYPES.flatMap((type) => {
        const complaint = complain(entries[type]);
        return complaint ? rowError(ruleset, code, complaint, { row, type }) : [];
      }),
    );
}

/** Makes a lint from a test of one cell, which returns its complaint or nothing. */
export function cellLint(
  code: string,
  complain: (cell: Cell, place: { protocol: Protocol; type: ProductType; entry: Entry }) => string | undefined,
): (ruleset: Ruleset) => Lint[] {
  return (ruleset) => {
    const lints: Lint[] = [];
    ruleset.rows.forEach((entries, row) => {
      for (const type of PRODUCT_TYPES) {
        for (const protocol of PROTOCOLS) {
          const complaint = complain(entries[type][protocol], { protocol, type, entry: entries[type] });
          if (complaint) lints.push(rowError(ruleset, code, complaint, { row, type, protocol }));
        }
      }
    });
    return lints;
  };
}

/** The values that occur more than once. */
export function repeats(values: string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(values.filter((value) => seen.size === seen.add(value).size))];
}
