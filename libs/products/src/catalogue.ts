import { BoundedCache } from '@crossbook/cache';
import { Problem, invalid } from '@crossbook/problems';
import { NameReader, type GivenName } from './name-reader';
import { optionNotation, type InstrumentNotation } from './price-notation';
import { toProductRef, type Instrument, type Product, type ProductRef, type ProductType } from './product';
import { ProductSearchIndex, type SearchOptions, type SearchResult } from './product-search';
import { SecurityGroups, isUserDefinedSpread } from './security-groups';
import type { SymbolLeg } from './symbols';

/** For an instrument and each of its legs: its explanation, and its entry in each compiled ruleset. */
const BYTES_PER_PRODUCT = 600;

type NamedProducts = Pick<Instrument, 'resolution' | 'warning'> & { products: ProductRef[] };

/**
 * Turns codes, symbols and aliases into products. The same product is always the same `ProductRef` object.
 * What only some questions need is built on first use, so that one lookup from the command line starts quickly.
 */
export class Catalogue {
  private readonly futures = new Map<string, Product>();
  private readonly options = new Map<string, Product>();
  private readonly firstOptionOn = new Map<string, Product>();
  private readonly refs = new Map<Product, ProductRef>();
  private readonly indexes = new Map<ProductRef, number>();
  private readonly resolvedAsEither = new BoundedCache<string, Instrument>();
  private readonly resolvedAsFuture = new BoundedCache<string, Instrument>();
  private readonly resolvedAsOption = new BoundedCache<string, Instrument>();
  private readonly resolvedWithScheme = new BoundedCache<string, Instrument>();
  private readonly notations = new WeakMap<object, InstrumentNotation>();
  private readonly names = new NameReader(this);
  private groups?: SecurityGroups;
  private searcher?: ProductSearchIndex;

  constructor(readonly products: readonly Product[]) {
    for (const product of products) {
      const { code, type, underlying } = product;
      (type === 'future' ? this.futures : this.options).set(code, product);
      if (type === 'option' && underlying && !this.firstOptionOn.has(underlying)) {
        this.firstOptionOn.set(underlying, product);
      }
    }
  }

  /** A code, symbol or alias, in any case. Without a scheme, a name whose form does not show one is Globex's. */
  resolve(name: string, type?: ProductType, field = 'product', scheme?: string): Instrument {
    const cache = scheme === undefined ? this.resolvedAs(type) : this.resolvedWithScheme;
    const key = scheme === undefined ? name : JSON.stringify([name, type, scheme]);
    let instrument = cache.get(key);
    if (!instrument) {
      // V8 keeps a substring as a view of its source, so caching the name as given would keep a whole URL or file chunk.
      const copy = JSON.parse(JSON.stringify(name)) as string;
      instrument = this.combine([this.productsIn({ name: copy, type, scheme, field })], type, field);
      cache.set(scheme === undefined ? copy : key, instrument, BYTES_PER_PRODUCT * (instrument.legs?.length ?? 1));
    }
    return instrument;
  }

  resolveLegs(names: readonly string[], type?: ProductType, scheme?: string): Instrument {
    const legs = names.map((name, index) => this.productsIn({ name, scheme, field: `legs[${index}]` }));
    return this.combine(legs, type, 'legs');
  }

  /** A name's legs, with Globex's roots. A root need not be listed. */
  parseLegs(name: string, type?: ProductType, scheme?: string): SymbolLeg[] {
    return this.names.read({ name, type, scheme: isUserDefinedSpread(name) ? undefined : scheme, field: 'product' })
      .legs;
  }

  lists(code: string, type?: ProductType): boolean {
    return (type !== 'option' && this.futures.has(code)) || (type !== 'future' && this.options.has(code));
  }

  /** Products whose code, symbol, alias or name fits the text, best first. */
  search(text: string): Product[] {
    return this.find(text, {}).products;
  }

  find(text: string, options: SearchOptions): SearchResult {
    this.searcher ??= new ProductSearchIndex({
      products: this.products,
      aliases: this.names.aliases,
      readSymbol: (symbol) => this.legsIfUnambiguous(symbol),
      futureStandingFor: (option) => {
        const future = this.futures.get(option.underlying ?? '');
        return future && this.listedOptionFor(future) === option ? future : undefined;
      },
    });
    return this.searcher.find(text, options);
  }

  /** The fractions in which an instrument's prices are quoted. A future beside an option is its hedge, and has no say. */
  priceNotation({ product, legs }: Instrument): InstrumentNotation {
    const key = legs ?? product;
    if (!this.notations.has(key)) {
      const priced = (legs ?? [product]).filter(({ type }) => type === product.type);
      const notations = new Set(priced.flatMap((ref) => this.membersOf(ref)).map((ref) => this.ownNotation(ref)));
      this.notations.set(key, notations.size > 1 ? 'mixed' : [...notations][0]);
    }
    return this.notations.get(key);
  }

  private resolvedAs(type: ProductType | undefined): BoundedCache<string, Instrument> {
    if (type === undefined) return this.resolvedAsEither;
    return type === 'future' ? this.resolvedAsFuture : this.resolvedAsOption;
  }

  private membersOf(ref: ProductRef): ProductRef[] {
    if (ref.code !== undefined) return [ref];
    const isMember = ({ type, exchange, productClass, subgroup }: Product): boolean =>
      type === ref.type &&
      exchange === ref.exchange &&
      productClass === ref.productClass &&
      subgroup === (ref.subgroup ?? subgroup);
    return this.groups?.membersFor(ref) ?? this.products.filter(isMember);
  }

  private ownNotation({ code = '', type, underlying = '' }: ProductRef): InstrumentNotation {
    if (type === 'future') return this.futures.get(code)?.priceNotation;
    return this.options.get(code)?.priceNotation ?? optionNotation(this.futures.get(underlying)?.priceNotation);
  }

  private legsIfUnambiguous(name: string): SymbolLeg[] {
    try {
      return this.parseLegs(name);
    } catch (error) {
      if (error instanceof Problem) return [];
      throw error;
    }
  }

  private productsIn(given: GivenName): NamedProducts {
    if (isUserDefinedSpread(given.name)) {
      this.groups ??= new SecurityGroups(this.products);
      const { product, ...rest } = this.groups.resolve(given.name, given.field);
      return { products: [product], ...rest };
    }
    const { legs, resolution, fault } = this.names.read(given);
    if (fault) throw fault();
    const products = legs.map(({ root, right, type }) => {
      const product = this.refFor((this.futures.get(root) ?? this.options.get(root)) as Product);
      return right || type === 'option' ? this.optionFor(product) : product;
    });
    return { products, resolution };
  }

  private combine(named: NamedProducts[], type: ProductType | undefined, field: string): Instrument {
    const products = named.flatMap((each) => each.products);
    const option = products.find((product) => product.type === 'option');
    if (option && type === 'future') {
      const remedy = option.underlying ? `, or ask for ${option.underlying}, its future` : '';
      const which = option.code ? ` (${option.code})` : '';
      throw invalid('type', `is future, but ${field} names an option${which}. Leave type out${remedy}.`);
    }
    const legs = [...new Set(type === 'option' && !option ? products.map((leg) => this.optionFor(leg)) : products)];
    const product = option ?? legs[0];
    if (!product) throw invalid(field, 'must name at least one product.');

    const instrument: Instrument = legs.length > 1 ? { product, legs } : { product, index: this.indexes.get(product) };
    const [first, ...others] = named.flatMap(({ resolution }) => resolution ?? []);
    const warning = named.find((each) => each.warning)?.warning;
    if (warning) instrument.warning = warning;
    if (first) {
      const join = (part: 'given' | 'explanation', separator: string): string =>
        [...new Set([first, ...others].map((each) => each[part]))].join(separator);
      instrument.resolution = Object.freeze({
        ...first,
        given: join('given', ', '),
        explanation: join('explanation', ' '),
      });
    }
    return instrument;
  }

  private refFor(product: Product): ProductRef {
    let ref = this.refs.get(product);
    if (!ref) {
      this.refs.set(product, (ref = toProductRef(product)));
      this.indexes.set(ref, this.indexes.size);
    }
    return ref;
  }

  private listedOptionFor({ code = '' }: ProductRef): Product | undefined {
    return this.options.get(code) ?? this.firstOptionOn.get(code);
  }

  /** The options on a future. With none listed they still have a row in the table, so they get a reference of their own. */
  optionFor(product: ProductRef): ProductRef {
    if (product.type === 'option') return product;
    const { code = '' } = product;
    let option = this.listedOptionFor(product);
    if (!option)
      this.firstOptionOn.set(code, (option = { ...product, code, name: '', type: 'option', underlying: code }));
    return this.refFor(option);
  }
}
