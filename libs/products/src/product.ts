export const EXCHANGES = ['CME', 'CBOT', 'NYMEX', 'COMEX'] as const;
export const PRODUCT_TYPES = ['future', 'option'] as const;
export const PRODUCT_CODE = /^[A-Z0-9]{1,12}$/;
export const SECURITY_GROUP = /^[A-Z0-9$#]{1,6}$/;
export const PRICE_NOTATIONS = ['32nds', '64ths', 'eighths'] as const;
/** The scheme of a product's own code. */
export const GLOBEX = 'globex';
/** The scheme of what traders call a product, such as "nat gas". */
export const NICKNAME = 'nickname';

export type Exchange = (typeof EXCHANGES)[number];
export type ProductType = (typeof PRODUCT_TYPES)[number];
export type PriceNotation = (typeof PRICE_NOTATIONS)[number];

/** What a question is about: a catalogue product, or, with no code, a whole class. */
export interface ProductRef {
  code?: string;
  type: ProductType;
  exchange: Exchange;
  productClass: string;
  subgroup?: string;
  /** For an option, the code of its future. */
  underlying?: string;
}

/** Another name for a product, such as `{ scheme: 'bloomberg', code: 'TY Comdty' }`. */
export interface Alias {
  scheme: string;
  code: string;
}

/** A catalogue entry. A future and an option may share a code. */
export interface Product extends ProductRef {
  code: string;
  name: string;
  note?: string;
  /** From 0 (hardly traded) to 3 (among the busiest). It only ranks search results. */
  activity?: number;
  /** The fractions in which its prices are quoted. An option that has none follows its future. */
  priceNotation?: PriceNotation;
  /** For an option, the Globex security groups of its outrights and user-defined spreads. */
  securityGroups?: string[];
  aliases?: Alias[];
}

/** How we got from a name that is no plain Globex symbol to its product. */
export interface Resolution {
  given: string;
  scheme: string;
  explanation: string;
}

/** An outright or a strategy. `product` governs it: the first option leg, or else the first leg. */
export interface Instrument {
  product: ProductRef;
  /** The distinct products of a strategy, when there are several. */
  legs?: ProductRef[];
  /** For a single listed product, a small number that is its own within one catalogue, to index tables by. */
  index?: number;
  resolution?: Resolution;
  /** Set where only the class is known. */
  warning?: { code: string; message: string };
}

/** A product without its description, frozen so that answers can share it. */
export function toProductRef({ code, type, exchange, productClass, subgroup, underlying }: ProductRef): ProductRef {
  const ref: ProductRef = code ? { code, type, exchange, productClass } : { type, exchange, productClass };
  if (subgroup) ref.subgroup = subgroup;
  if (underlying) ref.underlying = underlying;
  return Object.freeze(ref);
}

/** Such as "CBOT agriculture (grain-oilseed)". Two products have the same class exactly when this is the same. */
export function describeClass({ exchange, productClass, subgroup }: Omit<ProductRef, 'type'>): string {
  return `${exchange} ${productClass}${subgroup ? ` (${subgroup})` : ''}`;
}
