import { formatDay, defaultSessionDay } from '@crossbook/calendar';
import { readInstrumentTerms, type Catalogue, type InstrumentTerms } from '@crossbook/products';
import { isSecurityId } from './instruments/instrument-map';
import type { LogMessage } from './log-events';

const MAX_CACHED_SYMBOLS = 20_000;

export interface LogInstrument {
  terms: InstrumentTerms;
  /** Equal for two spellings of one instrument. */
  key: string;
  /** Equal for all instruments of one product. It finds matches for a symbol that lacks its month or strike. */
  productKey: string;
  /** The symbol names no product that we know, so it may be a garbled form of any. */
  isUnknown?: boolean;
}

function describe(catalogue: Catalogue, symbol: string, date: string): LogInstrument {
  const terms = readInstrumentTerms(catalogue, symbol, date);
  const { contracts, legsUnknown, strategy = '' } = terms;
  const legs = contracts.map(({ product, expiry, right, strike }) => [product?.code, expiry, right, strike].join());
  const known = !legsUnknown && contracts.every(({ product }) => product);
  return {
    terms,
    key: known ? `${strategy} ${legs.sort().join(' ')}` : (terms.symbol ?? symbol),
    productKey: contracts.map(({ product }) => product?.code ?? '').sort()[0] ?? '',
    isUnknown: contracts.length === 0 || contracts.some(({ product }) => !product),
  };
}

/** Parses a log's symbols with `readInstrumentTerms`, and caches the results. */
export class LogInstruments {
  private readonly cache = new Map<string, LogInstrument>();

  constructor(private readonly catalogue: Catalogue) {}

  read({ instrument, at }: Pick<LogMessage, 'instrument' | 'at'>): LogInstrument {
    if (isSecurityId(instrument))
      return { terms: { symbol: instrument, contracts: [] }, key: instrument, productKey: instrument };
    const day = defaultSessionDay(at);
    const name = `${day} ${instrument}`;
    let found = this.cache.get(name);
    if (!found) {
      if (this.cache.size >= MAX_CACHED_SYMBOLS) this.cache.clear();
      this.cache.set(name, (found = describe(this.catalogue, instrument, formatDay(day))));
    }
    return found;
  }
}
