import { ResultPacker, baselineAdvisory, isWeak, tradeMonth, type ReplayResult } from '@crossbook/replay';
import { brotliCompressSync, constants } from 'node:zlib';

export interface ResultFilter {
  changed?: boolean;
  unreadable?: boolean;
  baseline?: string;
  scenario?: string;
  finding?: string;
  protocol?: string;
  product?: string;
  productClass?: string;
  advisory?: string;
  month?: string;
  weak?: boolean;
  operator?: string;
  account?: string;
}

type FilterValue = string | boolean;

/** A block as it is stored. */
export interface PackedBlock {
  count: number;
  minLine: number;
  maxLine: number;
  /** The JSON of its bitmaps. */
  traits: string;
  results: Buffer;
}

/** A block is full once it holds this many results. It may hold any number. */
const TARGET_RESULTS = 1000;
/** Or once their JSON is this long, which takes long lines of evidence. */
const TARGET_LENGTH = 4_000_000;
const FASTEST = {
  chunkSize: 128 * 1024,
  params: { [constants.BROTLI_PARAM_QUALITY]: 1, [constants.BROTLI_PARAM_LGWIN]: 18 },
};

export const bitmapKey = (name: string, value: FilterValue): string => `${name}=${value}`.toLowerCase();

function toHexBitmap(positions: number[], bits: number): string {
  const bitmap = Buffer.alloc(Math.ceil(bits / 8));
  for (const position of positions)
    bitmap[position >> 3] = (bitmap[position >> 3] as number) | (0x80 >> (position & 7));
  return bitmap.toString('hex');
}

/** Consecutive results that are stored as one row, with a bitmap for each value that they can be filtered by. */
export class ResultBlock {
  count = 0;
  private minLine = Infinity;
  private maxLine = 0;
  private readonly packer = new ResultPacker();
  /** For each filter and value, the positions of the results that match. */
  private readonly matches = new Map<keyof ResultFilter, Map<FilterValue, number[]>>();

  get isFull(): boolean {
    return this.count >= TARGET_RESULTS || this.packer.writtenLength >= TARGET_LENGTH;
  }

  add(result: ReplayResult): void {
    this.packer.add(result);
    this.minLine = Math.min(this.minLine, result.line);
    this.maxLine = Math.max(this.maxLine, result.line);
    this.mark('unreadable', 'unreadable' in result);
    if (!('unreadable' in result)) {
      this.mark('changed', result.changed);
      this.mark('baseline', result.baseline.verdict);
      this.mark('scenario', result.scenario.verdict);
      this.mark('protocol', result.protocol);
      this.mark('product', result.productCode);
      this.mark('productClass', result.productClass);
      this.mark('advisory', baselineAdvisory(result));
      this.mark('month', tradeMonth(result));
      this.mark('weak', isWeak(result.baseline) || isWeak(result.scenario));
      // Two spellings of a name share a bitmap, so they must share a list.
      result.operators?.forEach((operator) => this.mark('operator', operator.toLowerCase()));
      result.accounts?.forEach((account) => this.mark('account', account.toLowerCase()));
      for (const { code } of result.baseline.findings) this.mark('finding', code);
      for (const { code } of result.scenario.findings) this.mark('finding', code);
    }
    this.count++;
  }

  pack(): PackedBlock {
    const { count, minLine, maxLine } = this;
    const traits: Record<string, string> = {};
    for (const [name, byValue] of this.matches)
      for (const [value, positions] of byValue) traits[bitmapKey(name, value)] = toHexBitmap(positions, count);
    const json = Buffer.concat(this.packer.json().map((piece) => Buffer.from(piece)));
    return { count, minLine, maxLine, traits: JSON.stringify(traits), results: brotliCompressSync(json, FASTEST) };
  }

  private mark(name: keyof ResultFilter, value: FilterValue | undefined): void {
    if (value === undefined) return;
    let byValue = this.matches.get(name);
    if (!byValue) this.matches.set(name, (byValue = new Map()));
    const positions = byValue.get(value);
    if (positions) positions.push(this.count);
    else byValue.set(value, [this.count]);
  }
}
