import { Problem, formatCount } from '@crossbook/problems';
import type { Product, ProductType } from '@crossbook/products';
import { PRODUCT_FILE_LIMITS } from './limits';

/** What a file says of one product. Its exchange, class and subgroup are still in the file's own words. */
export interface Listing extends Partial<Omit<Product, 'exchange'>> {
  /** "row 12", "channel 310". */
  where: string;
  code: string;
  exchange?: string;
  /** A row of CME's Product Slate, whose subgroups are finer than the rule's. */
  fromSlate?: boolean;
  /**
   * The channel or product complex from which the class is only deduced. The deduction is dropped if the catalogue
   * shows that it holds several classes.
   */
  deducedFrom?: string;
  /** The channel's label, which is a channel file's only hint of the class. */
  channelLabel?: string;
  /** Why a readable row is out of scope, such as a swap or a product that is not on Globex. */
  leftOut?: string;
  /** Why it cannot be read at all. */
  fault?: string;
}

export const productKey = ({ code, type }: Pick<Listing, 'code' | 'type'>): string => `${type} ${code}`;

export function enforceEntryLimit(entries: number): void {
  if (entries <= PRODUCT_FILE_LIMITS.entries) return;
  throw new Problem('too-large', `The file lists over ${formatCount(PRODUCT_FILE_LIMITS.entries)} products. Split it.`);
}

export function readProductType(label: string): ProductType | undefined {
  if (/\b(?:options?|opt|oof|ooc)\b/i.test(label)) return 'option';
  return /\b(?:futures?|fut|fxspot)\b/i.test(label) ? 'future' : undefined;
}

export function withoutUndefined<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, each]) => each !== undefined)) as Value;
}
