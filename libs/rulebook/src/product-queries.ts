import {
  describeClass,
  type Instrument,
  type InstrumentNotation,
  type Product,
  type ProductChoice,
  type SearchOptions,
} from '@crossbook/products';
import type { Scope } from './model';
import { resolveInstrument } from './product-selector';
import type { ProductSelector } from './question';
import { pickScope } from './rows';
import type { Rulebook } from './rulebook';

export interface ProductsQuestion extends SearchOptions {
  q?: string;
  limit?: number;
}

export interface ProductsFound {
  revision: number;
  total: number;
  products: Product[];
  best?: ProductChoice;
}

export interface ProductDescription extends Pick<Instrument, 'product' | 'legs' | 'resolution'> {
  revision: number;
  /** Absent for a strategy, a class, or the options on a future that has none listed. */
  name?: string;
  priceNotation?: InstrumentNotation;
}

export function searchProducts({ revision, catalogue }: Rulebook, question: ProductsQuestion): ProductsFound {
  const { products, best } = catalogue.find(question.q ?? '', question);
  return { revision, total: products.length, products: products.slice(0, question.limit), ...(best && { best }) };
}

/** What a name means, whatever the date. */
export function describeProduct(rulebook: Rulebook, selector: ProductSelector): ProductDescription {
  const { revision, catalogue } = rulebook;
  const instrument = resolveInstrument(rulebook, selector);
  const { product, legs, resolution } = instrument;
  const entry = legs
    ? undefined
    : catalogue.products.find(({ code, type }) => code === product.code && type === product.type);
  const priceNotation = catalogue.priceNotation(instrument);
  return {
    revision,
    product,
    ...(legs && { legs }),
    ...(resolution && { resolution }),
    ...(entry && { name: entry.name }),
    ...(priceNotation && { priceNotation }),
  };
}

/** Each exchange, class and subgroup that has a product. */
export function listProductClasses({ catalogue }: Rulebook): Scope[] {
  const classes = new Map(catalogue.products.map((product) => [describeClass(product), product]));
  return [...classes].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, product]) => pickScope(product));
}
