import { invalid, quote } from '@crossbook/problems';
import { describePriceForms, parseFractionalPrice, type InstrumentNotation } from '@crossbook/products';

/** An exact decimal, scaled to a whole number. It may be zero or negative. */
export type Price = bigint;

const MAX_DECIMALS = 12;
const MAX_WHOLE_DIGITS = 15;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,2}))?$/;
/** The fast path, for nearly every price. In millionths it has at most 14 digits, which a double holds exactly. */
const SHORT = /^-?\d{1,8}(?:\.\d{1,6})?$/;
const MILLIONTH = 10n ** BigInt(MAX_DECIMALS - 6);

export function parsePrice(given: string | number): Price | undefined {
  const text = String(given);
  if (SHORT.test(text)) return BigInt(Math.round(Number(text) * 1e6)) * MILLIONTH;
  const parts = DECIMAL.exec(text);
  if (!parts) return undefined;
  const [, sign, whole = '', fraction = '', exponent = 0] = parts;
  const digits = whole + fraction;
  const shift = MAX_DECIMALS - fraction.length + Number(exponent);
  if (digits === '' || (shift < 0 && /[1-9]/.test(digits.slice(shift)))) return undefined;
  const scaled = shift < 0 ? digits.slice(0, shift) : digits + '0'.repeat(shift);
  if (/[1-9]/.test(scaled.slice(0, -(MAX_WHOLE_DIGITS + MAX_DECIMALS)))) return undefined;
  return sign === '-' ? -BigInt(scaled) : BigInt(scaled);
}

export function readPrice(given: string | number, field: string, notation: InstrumentNotation): Price {
  const price = parsePrice(given) ?? parsePrice(parseFractionalPrice(String(given), notation) ?? '');
  if (price !== undefined) return price;
  const limits = `at most ${MAX_WHOLE_DIGITS} digits before the point and ${MAX_DECIMALS} after`;
  throw invalid(field, `must be ${describePriceForms(notation)}, with ${limits}, not ${quote(String(given))}.`);
}

/** The exact decimal, without trailing zeros. */
export function formatPrice(price: Price): string {
  const digits = (price < 0n ? -price : price).toString().padStart(MAX_DECIMALS + 1, '0');
  const point = digits.length - MAX_DECIMALS;
  let end = digits.length;
  while (end > point && digits[end - 1] === '0') end--;
  return `${price < 0n ? '-' : ''}${digits.slice(0, point)}${end > point ? '.' : ''}${digits.slice(point, end)}`;
}

/** The product of two decimals, cut to the decimals that a price can have. */
export function multiplyPrices(a: string | number, b: string): string {
  return formatPrice(((parsePrice(a) ?? 0n) * (parsePrice(b) ?? 0n)) / 10n ** BigInt(MAX_DECIMALS));
}
