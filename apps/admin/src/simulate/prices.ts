import {
  PRODUCT_TYPES,
  formatFractionalPrice,
  parseFractionalPrice,
  type InstrumentNotation,
  type PriceNotation,
} from '@crossbook/products';
import { useGet } from '../api/queries';
import { among, type UrlState } from '../inputs/url-state';

/** Reads and shows prices as one product is quoted. */
export interface Prices {
  /** Converts a typed price to a decimal. Invalid text is returned unchanged, for the service to refuse. */
  read(typed: string): string;
  /** In the product's fractions, if it has them and the price falls on one. */
  asFraction(decimal: string): string | undefined;
  /** The ladder's step around a price, unless the user gives one. */
  defaultTick(decimal: string): number;
}

const USUAL_TICKS: Record<PriceNotation, number> = { '32nds': 1 / 64, '64ths': 1 / 64, eighths: 1 / 4 };
const WITH_THOUSANDS = /^-?[1-9]\d{0,2}(['’]\d{3})+(\.\d*)?$/;

function pricesIn(notation: InstrumentNotation): Prices {
  const fractions = notation === 'mixed' ? undefined : notation;
  const read = (typed: string): string =>
    notation === undefined && WITH_THOUSANDS.test(typed)
      ? typed.replace(/['’]/g, '')
      : (parseFractionalPrice(typed, notation) ?? typed);
  return {
    read,
    asFraction: (decimal) => fractions && formatFractionalPrice(decimal, fractions),
    defaultTick: (decimal) => (fractions ? USUAL_TICKS[fractions] : 10 ** -(decimal.split('.')[1]?.length ?? 0)),
  };
}

export function usePrices({ product = '', type }: UrlState<'product' | 'type'>): Prices {
  const params = { path: { code: product }, query: { type: among(PRODUCT_TYPES, type) } };
  const { data } = useGet('/v1/products/{code}', params, { enabled: product !== '', placeholderData: undefined });
  // Until the product has loaded, an apostrophe could mark a fraction or thousands, so such a price is left as typed.
  return pricesIn(data ? data.priceNotation : 'mixed');
}
