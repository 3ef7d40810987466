import type { Answer, Warning } from '@crossbook/client';
import Table from 'cli-table3';
import { harmless } from '../outcome';

const WIDEST = 110;

/** A table that fits the terminal by wrapping its last column. */
export function table(head: string[], rows: (string | number)[][]): string {
  const cells = rows.map((row) => row.map((cell) => harmless(String(cell))));
  const widths = head.map(
    (title, column) => cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), title.length) + 2,
  );
  const others = widths.slice(0, -1).reduce((sum, width) => sum + width + 1, 2);
  const room = Math.max(30, Math.min(process.stdout.columns || WIDEST, WIDEST) - others);
  const colWidths = [...widths.slice(0, -1), Math.min(widths.at(-1) ?? room, room)];
  const drawn = new Table({ head, colWidths, wordWrap: true, style: { head: [], border: [], compact: true } });
  drawn.push(...cells);
  return drawn.toString();
}

export function heading({
  product,
  tradeDate,
  advisory,
  revision,
}: Pick<Answer, 'product' | 'tradeDate' | 'advisory' | 'revision'>): string {
  const { code, exchange, productClass, subgroup, type } = product;
  const kind = [exchange, productClass, subgroup, type].filter(Boolean).join(' ');
  return `${code ? `${code} (${kind})` : kind} on ${tradeDate}, under ${advisory}, revision ${revision}`;
}

export function warningLines(warnings: Warning[]): string[] {
  return warnings.map(({ code, message }) => `Warning (${code}): ${message}`);
}
