import { ResultPacker, advisoryOf, monthOf, type ReplayResult } from '@crossbook/replay';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';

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
}

type Trait = string | boolean;

/** A whole number of a replay's steps. */
const RESULTS_PER_BLOCK = 2000;
const FASTEST = { chunkSize: 128 * 1024, params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };

const compress = promisify(brotliCompress);

export const traitKey = (name: string, value: Trait): string => `${name}=${value}`.toLowerCase();

/** Consecutive results on their way to the database, with a bitmap for each value that they can be filtered by. */
export class Block {
  count = 0;
  private readonly packer = new ResultPacker();
  private readonly bitmaps = new Map<keyof ResultFilter, Map<Trait, Buffer>>();

  get full(): boolean {
    return this.count >= RESULTS_PER_BLOCK;
  }

  add(result: ReplayResult): void {
    this.packer.add(result);
    this.mark('unreadable', 'unreadable' in result);
    if (!('unreadable' in result)) {
      this.mark('changed', result.changed);
      this.mark('baseline', result.baseline.verdict);
      this.mark('scenario', result.scenario.verdict);
      this.mark('protocol', result.protocol);
      this.mark('product', result.productCode);
      this.mark('productClass', result.productClass);
      this.mark('advisory', advisoryOf(result));
      this.mark('month', monthOf(result));
      for (const { code } of result.baseline.findings) this.mark('finding', code);
      for (const { code } of result.scenario.findings) this.mark('finding', code);
    }
    this.count++;
  }

  async columns(): Promise<{ traits: string; results: Buffer }> {
    const traits: Record<string, string> = {};
    for (const [name, byValue] of this.bitmaps)
      for (const [value, bitmap] of byValue) traits[traitKey(name, value)] = bitmap.toString('hex');
    const json = Buffer.concat(this.packer.json().map((piece) => Buffer.from(piece)));
    return { traits: JSON.stringify(traits), results: await compress(json, FASTEST) };
  }

  private mark(name: keyof ResultFilter, value: Trait | undefined): void {
    if (value === undefined) return;
    let byValue = this.bitmaps.get(name);
    if (!byValue) this.bitmaps.set(name, (byValue = new Map()));
    let bitmap = byValue.get(value);
    if (!bitmap) byValue.set(value, (bitmap = Buffer.alloc(RESULTS_PER_BLOCK / 8)));
    const byte = this.count >> 3;
    bitmap[byte] = (bitmap[byte] as number) | (0x80 >> (this.count & 7));
  }
}
