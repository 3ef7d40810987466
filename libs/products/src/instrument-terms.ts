import { Problem } from '@crossbook/problems';
import type { Catalogue } from './catalogue';
import type { ProductRef, ProductType } from './product';
import { MONTH_LETTERS, type SymbolLeg } from './symbols';

/** One leg of an instrument. A term that the symbol does not state is absent. */
export interface Contract {
  /** Absent where the catalogue does not list it, as for a share. With no code, it is a whole class. */
  product?: ProductRef;
  /** False for a bare code, which may be shared by a future and its option. */
  typeStated?: boolean;
  /** Months since January of year 0, so that Z26 and Z36 differ. */
  expiry?: number;
  /** A one-digit year named a month gone by. It may still trade, or the symbol may mean ten years later. */
  decadeInDoubt?: boolean;
  right?: 'C' | 'P';
  strike?: number;
}

/** All that a name says of an instrument. `sameInstrument` and `shareContract` compare two of these. */
export interface InstrumentTerms {
  /** The symbol without case or spaces. Absent for a list of legs or a class. */
  symbol?: string;
  contracts: Contract[];
  /** The kind of a strategy that the exchange names, such as BF or UD. */
  strategy?: string;
  /** A strategy whose symbol does not spell out its legs. `contracts` then holds only its product or class. */
  legsUnknown?: boolean;
}

const USER_DEFINED = 'UD';

/** A one-digit year is the first such year from last year on. */
function readExpiry(written: string, tradeDate: string): Pick<Contract, 'expiry' | 'decadeInDoubt'> {
  const month = MONTH_LETTERS.indexOf(written.charAt(0));
  const digits = Number(written.slice(1));
  if (written.length > 2) return { expiry: (2000 + digits) * 12 + month };
  const lastYear = Number(tradeDate.slice(0, 4)) - 1;
  const expiry = (lastYear + ((digits + 10 - (lastYear % 10)) % 10)) * 12 + month;
  const tradeMonth = (lastYear + 1) * 12 + Number(tradeDate.slice(5, 7)) - 1;
  return { expiry, decadeInDoubt: expiry < tradeMonth };
}

function findProduct(catalogue: Catalogue, symbol: string, type?: ProductType): ProductRef | undefined {
  try {
    return catalogue.resolve(symbol, type).product;
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

function readContract(catalogue: Catalogue, leg: SymbolLeg, tradeDate: string, type?: ProductType): Contract {
  const { root, expiry, right, strike } = leg;
  return {
    product: catalogue.lists(root) ? findProduct(catalogue, root, right ? 'option' : (leg.type ?? type)) : undefined,
    typeStated: (leg.type ?? type) !== undefined || expiry !== undefined,
    ...(expiry !== undefined && readExpiry(expiry, tradeDate)),
    right,
    strike: strike === undefined ? undefined : Number(strike),
  };
}

/**
 * Reads a symbol, or a list of legs, as it was meant on a trade date (YYYY-MM-DD). What the catalogue does not list is
 * simply another instrument; only an ambiguous alias fails.
 */
export function readInstrumentTerms(
  catalogue: Catalogue,
  name: string | readonly string[],
  tradeDate: string,
  type?: ProductType,
  scheme?: string,
): InstrumentTerms {
  const symbols = typeof name === 'string' ? [name] : name;
  const only = symbols.length === 1 ? symbols[0] : undefined;
  const legs = symbols.flatMap((symbol) => catalogue.parseLegs(symbol, type, scheme));
  const symbol = only?.toUpperCase().replace(/\s+/g, '');
  if (only !== undefined && legs[0]?.root === USER_DEFINED) {
    const product = findProduct(catalogue, only);
    return { symbol, contracts: product ? [{ product }] : [], strategy: USER_DEFINED, legsUnknown: true };
  }

  const asWritten = legs.map((leg) => readContract(catalogue, leg, tradeDate));
  // An option leg already settles the type, and the futures beside it stay futures.
  const typed = type !== undefined && !asWritten.some(({ product }) => product?.type === 'option');
  return {
    symbol,
    contracts: typed ? legs.map((leg) => readContract(catalogue, leg, tradeDate, type)) : asWritten,
    strategy: only === undefined ? undefined : legs[0]?.strategy,
    legsUnknown: legs.some(({ strategy, expiry }) => strategy !== undefined && expiry === undefined),
  };
}
