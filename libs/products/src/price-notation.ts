import type { PriceNotation } from './product';

/** `mixed` is for a class or strategy whose products are not all quoted alike. Without a notation, prices are decimals. */
export type InstrumentNotation = PriceNotation | 'mixed' | undefined;

interface Fractions {
  perPoint: number;
  digits: number;
  /** What a last digit or a plus sign adds, in eighths of the unit: the 5 of `110'165` is half a 32nd. */
  parts: Record<string, number>;
  example: string;
}

const FRACTIONS: Record<PriceNotation, Fractions> = {
  '32nds': {
    perPoint: 32,
    digits: 2,
    parts: { 0: 0, 1: 1, 2: 2, 3: 3, 5: 4, 6: 5, 7: 6, 8: 7, '+': 4 },
    example: "110'165 or 110-16+",
  },
  '64ths': { perPoint: 64, digits: 2, parts: { 0: 0, 5: 4, '+': 4 }, example: "1'105 or 1-10" },
  eighths: { perPoint: 8, digits: 1, parts: {}, example: "450'2" },
};

// Word processors and spreadsheets turn apostrophes and dashes into their typographic forms.
const FRACTIONAL = /^([+−-]?)(\d{1,9}|(?=['’′]))['’′–-](\d{1,3}\+?)$/;

/** The decimal for a price such as `110'165`, or undefined if it is not one in that notation. */
export function parseFractionalPrice(text: string, notation: InstrumentNotation): string | undefined {
  if (notation === undefined || notation === 'mixed') return undefined;
  const { perPoint, digits, parts } = FRACTIONS[notation];
  const [, sign, whole, fraction = ''] = FRACTIONAL.exec(text) ?? [];
  const units = Number(fraction.slice(0, digits));
  const part = fraction.length === digits ? 0 : parts[fraction.slice(digits)];
  if (!/^\d+$/.test(fraction.slice(0, digits)) || part === undefined || units >= perPoint) return undefined;
  // Floating point holds these binary fractions exactly.
  const decimals = String((units + part / 8) / perPoint).slice(1);
  const magnitude = `${Number(whole)}${decimals}`;
  return sign && sign !== '+' && magnitude !== '0' ? `-${magnitude}` : magnitude;
}

/** A decimal price as traders write it, or undefined if it falls between the notation's fractions. */
export function formatFractionalPrice(decimal: string, notation: PriceNotation): string | undefined {
  const { perPoint, digits, parts } = FRACTIONS[notation];
  const [whole, decimals = ''] = decimal.split('.');
  const units = Number(`0.${decimals}`) * perPoint;
  const eighths = (units % 1) * 8;
  const part = eighths === 0 ? '' : Object.keys(parts).find((digit) => parts[digit] === eighths);
  return part === undefined ? undefined : `${whole}'${String(Math.floor(units)).padStart(digits, '0')}${part}`;
}

/** Completes "price must be ...". */
export function describePriceForms(notation: InstrumentNotation): string {
  if (notation === undefined) return 'a decimal such as "125.5"';
  if (notation === 'mixed')
    return 'a decimal (the products that it may be in are not all quoted in the same fractions)';
  return `${notation} such as ${FRACTIONS[notation].example}, or a decimal`;
}

/** How the options on a future are quoted. */
export function optionNotation(ofFuture: PriceNotation | undefined): PriceNotation | undefined {
  return ofFuture === '32nds' ? '64ths' : ofFuture;
}
