import type { Protocol } from '@crossbook/rulebook';
import type { UnreadableRow } from './recorded-cross';
import type { Outcome, ReplayResult, ReplayedCross } from './result';

type Cell = string | number | boolean | null | undefined;

/** Stored results are in this form, so it may gain fields at the end of a row, and change in no other way. */
interface Packed {
  /** Rows repeat a few long sentences, so an outcome holds each text as its index here. */
  texts: string[];
  rows: (UnreadableRow | Cell[])[];
}

/** Results as JSON of about a tenth of the size, and of the cost to write. */
export function packResults(results: ReplayResult[]): string {
  const indexes = new Map<string, number>();
  function indexOf(text: string): number {
    let index = indexes.get(text);
    if (index === undefined) indexes.set(text, (index = indexes.size));
    return index;
  }
  function putTexts(row: Cell[], texts: string[]): void {
    row.push(texts.length);
    for (const text of texts) row.push(indexOf(text));
  }
  function putOutcome(row: Cell[], outcome: Outcome): void {
    const { verdict, advisory = '', allocationQuantity, crossedQuantity, findings, warnings } = outcome;
    row.push(indexOf(verdict), indexOf(advisory), findings.length);
    for (const { code, severity, message, sources } of findings) {
      row.push(indexOf(code), indexOf(severity), indexOf(message));
      putTexts(row, sources);
    }
    putTexts(row, outcome.permitted);
    row.push(allocationQuantity, crossedQuantity);
    putTexts(row, outcome.notChecked);
    row.push(warnings.length);
    for (const { code, message } of warnings) row.push(indexOf(code), indexOf(message));
  }
  const rows = results.map((result) => {
    if ('unreadable' in result) return result;
    const { line, sheet, id, product, productCode, productClass, protocol, crossTime, tradeDate } = result;
    const row: Cell[] = [line, sheet, id, product, productCode, productClass, protocol, crossTime, tradeDate];
    row.push(result.price, result.quantity, result.changed);
    putOutcome(row, result.baseline);
    putOutcome(row, result.scenario);
    return row;
  });
  return JSON.stringify({ texts: [...indexes.keys()], rows } satisfies Packed);
}

function unpackRow(row: Cell[], texts: string[]): ReplayedCross {
  let at = 0;
  const next = <Value>(): Value => (row[at++] ?? undefined) as Value;
  const text = <Value extends string>(): Value => texts[next<number>()] as Value;
  const list = <Item>(item: () => Item): Item[] => Array.from({ length: next<number>() }, item);
  const outcome = (): Outcome => ({
    verdict: text(),
    advisory: text() || undefined,
    findings: list(() => ({ code: text(), severity: text(), message: text(), sources: list(text) })),
    permitted: list(() => text<Protocol>()),
    allocationQuantity: next(),
    crossedQuantity: next(),
    notChecked: list(text),
    warnings: list(() => ({ code: text(), message: text() })),
  });
  return {
    line: next(),
    sheet: next(),
    id: next(),
    product: next(),
    productCode: next(),
    productClass: next(),
    protocol: next(),
    crossTime: next(),
    tradeDate: next(),
    price: next(),
    quantity: next(),
    changed: next(),
    baseline: outcome(),
    scenario: outcome(),
  };
}

/** The results at the given positions. */
export function unpackResults(json: string, positions: number[]): ReplayResult[] {
  const { texts, rows } = JSON.parse(json) as Packed;
  return positions.map((position) => {
    const row = rows[position] as Packed['rows'][number];
    return Array.isArray(row) ? unpackRow(row, texts) : row;
  });
}
