import type { AliasIndex } from './alias-index';
import { NICKNAME, type Product, type ProductType } from './product';
import { normaliseName, type SymbolLeg } from './symbols';

export interface SearchOptions {
  /** Only products of this type. */
  type?: ProductType;
  /** Products of this type first, unless the text itself says "options" or "futures". */
  prefer?: ProductType;
}

/** The `product` and `type` of a question. */
export interface ProductChoice {
  product: string;
  type?: ProductType;
}

export interface SearchResult {
  products: Product[];
  /** What to ask about, where the text so clearly means one thing that it can be picked without asking. */
  best?: ProductChoice;
}

/** What search needs of the catalogue. */
export interface Searchable {
  products: readonly Product[];
  aliases: AliasIndex;
  /** The legs of the text, if it is a symbol. */
  readSymbol(text: string): SymbolLeg[];
  /** For the option that a future stands for, that future. */
  futureStandingFor(option: Product): Product | undefined;
}

/** How a product matches, best first. */
const Rank = { code: 0, alias: 1, dormantCode: 2, words: 3, codeStart: 4, wordStarts: 5, anywhere: 6 } as const;

interface Entry {
  product: Product;
  nameWords: string[];
  nicknames: string[];
  description: string;
  /** Its activity. A future's main option comes just above the future's other options. */
  weight: number;
}

interface Hit extends Entry {
  rank: number;
  /** Matched by its own code or alias, not its future's. */
  direct: boolean;
}

const OPTION_WORDS = new Set(['OPTION', 'CALL', 'PUT']);
const FILLER_WORDS = new Set([...OPTION_WORDS, 'FUTURE', 'ON']);
const ACTIVE = 2;
const MAIN_OPTION_LEAD = 0.5;

const singular = (word: string): string => (word.length > 3 ? word.replace(/IES$/, 'Y').replace(/S$/, '') : word);
const splitWords = (text: string): string[] => (text.toUpperCase().match(/[\p{L}\p{N}&]+/gu) ?? []).map(singular);
const withoutFiller = (words: string[]): string[] => words.filter((word) => !FILLER_WORDS.has(word));

function typeInWords(words: string[]): ProductType | undefined {
  if (words.some((word) => OPTION_WORDS.has(word))) return 'option';
  return words.includes('FUTURE') ? 'future' : undefined;
}

const hasWords = ({ nameWords }: Entry, words: string[]): boolean => words.every((word) => nameWords.includes(word));
const isWholeName = ({ nameWords }: Entry, words: string[]): boolean => nameWords.every((word) => words.includes(word));

function rankByWords(entry: Entry, text: string, words: string[]): number | undefined {
  const { product, nameWords, description, weight } = entry;
  if (!words.every((word) => description.includes(word))) return undefined;
  // "cru" is a whole word of a little-traded steel contract's name, but more likely the start of "crude".
  if (hasWords(entry, words) && (weight >= ACTIVE || isWholeName(entry, words))) return Rank.words;
  if (product.code.startsWith(text)) return Rank.codeStart;
  return words.every((word) => nameWords.some((each) => each.startsWith(word))) ? Rank.wordStarts : Rank.anywhere;
}

function isClearMatch(first: Hit, hits: Hit[], words: string[]): boolean {
  const rivals = hits.filter((hit) => hit !== first && hit.product.type === first.product.type);
  const isBusiest = (lead: number): boolean =>
    rivals.every(({ rank, weight }) => rank > first.rank || weight + lead <= first.weight);
  if (first.rank === Rank.code || first.rank === Rank.dormantCode) return true;
  // Many little-traded products have a short clearing code, which is more likely the start of something else.
  const isDormant = first.product.activity === 0 && first.weight < 1;
  const isUnlikely = isDormant || (words.join('').length === 1 && first.weight < ACTIVE);
  if (first.rank === Rank.alias) return isUnlikely ? rivals.length === 0 : isBusiest(MAIN_OPTION_LEAD);
  if (first.rank === Rank.words) return isBusiest(1) || isWholeName(first, words);
  return rivals.length === 0 && hasWords(first, words);
}

/** A symbol stays as typed, since its month and legs matter to a check. A future can stand for the options on it. */
function chooseFrom({ product, rank }: Hit, text: string, wantsOptions: boolean): ProductChoice {
  const isSymbol = rank === Rank.code && text !== product.code && text !== product.underlying;
  if (isSymbol) return wantsOptions ? { product: text, type: 'option' } : { product: text };
  return { product: product.code, type: wantsOptions ? 'option' : product.type };
}

/** Finds products as a trader expects: by exact code, then by alias, then the most active with those words. */
export class ProductSearchIndex {
  private readonly entries: Entry[];

  constructor(private readonly catalogue: Searchable) {
    this.entries = catalogue.products.map((product) => {
      const { code, name, exchange, productClass, subgroup = '', activity = 0, aliases = [] } = product;
      const future = catalogue.futureStandingFor(product);
      const nameWords = withoutFiller(splitWords(name));
      return {
        product,
        nameWords,
        nicknames: aliases.flatMap((alias) => (alias.scheme === NICKNAME ? splitWords(alias.code).join(' ') : [])),
        description: [code, name, ...nameWords, exchange, productClass, subgroup].join(' ').toUpperCase(),
        weight: future ? Math.max(activity, future.activity ?? 0) + MAIN_OPTION_LEAD : activity,
      };
    });
  }

  find(query: string, options: SearchOptions): SearchResult {
    const typed = normaliseName(query).split(' ');
    // One word alone may be a code, as ON is.
    const kept = typed.length > 1 ? typed.filter((word) => !FILLER_WORDS.has(singular(word))) : typed;
    const text = kept.join(' ');
    const type = options.type ?? (typed.length > 1 ? typeInWords(typed.map(singular)) : undefined);
    const entries = this.entries.filter(({ product }) => product.type === (type ?? product.type));
    if (text === '') return { products: entries.map(({ product }) => product) };

    const words = splitWords(text);
    const named = this.namedBy(text, words);
    const futures = new Map([...named].flatMap(([{ code, type }, rank]) => (type === 'future' ? [[code, rank]] : [])));
    const hits: Hit[] = [];
    for (const entry of entries) {
      const { product } = entry;
      const own = named.get(product);
      const byName = Math.min(own ?? Infinity, futures.get(product.underlying ?? '') ?? Infinity);
      const rank = byName < Infinity ? byName : words.length > 0 ? rankByWords(entry, text, words) : undefined;
      if (rank !== undefined) hits.push({ ...entry, rank, direct: rank === own });
    }
    const firstType = options.prefer ?? 'future';
    hits.sort(
      (a, b) =>
        a.rank - b.rank ||
        Number(b.product.type === firstType) - Number(a.product.type === firstType) ||
        (a.rank === Rank.code ? Number(b.direct) - Number(a.direct) : 0) ||
        (a.rank >= Rank.words ? (b.product.activity ?? 0) - (a.product.activity ?? 0) : 0) ||
        b.weight - a.weight ||
        a.nameWords.length - b.nameWords.length,
    );
    const products = hits.map(({ product }) => product);
    const [first] = hits;
    if (!first || !isClearMatch(first, hits, words)) return { products };
    const wantsOptions = (type ?? options.prefer) === 'option';
    return { products, best: chooseFrom(first, text, wantsOptions) };
  }

  /** The products whose code, symbol or alias the text is. */
  private namedBy(text: string, words: string[]): Map<Product, number> {
    const legs = this.catalogue.readSymbol(text);
    const phrase = words.join(' ');
    const nicknamed = this.entries.filter(({ nicknames }) => nicknames.includes(phrase));
    const aliased = [...this.catalogue.aliases.inAnyScheme(text), ...nicknamed];
    const named = new Map<Product, number>(aliased.map(({ product }) => [product, Rank.alias]));
    for (const { product } of this.entries) {
      if (!legs.some(({ root }) => root === product.code)) continue;
      // WTI is the code of a contract that hardly trades, and what everyone calls CL.
      named.set(product, product.activity === 0 && nicknamed.length > 0 ? Rank.dormantCode : Rank.code);
    }
    return named;
  }
}
