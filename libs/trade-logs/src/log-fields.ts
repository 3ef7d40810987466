import { formatPrice, parsePrice, type Side } from '@crossbook/matching';
import { quote } from '@crossbook/problems';
import { isSecurityId } from './instruments/instrument-map';
import type { LogMessage } from './log-events';
import { LogTimeReader } from './log-times';
import { RowFault, detach } from './reading';

const MAX_TEXT_LENGTH = 200;
const MAX_PRICE_LENGTH = 48;
const CROSS_TYPES = new Map<string | undefined, LogMessage['protocol']>([
  ['20', 'R'],
  ['21', 'C'],
]);
/** 600,025 may be six hundred thousand, or six hundred. */
const AMBIGUOUS_COMMA = /^-?[1-9]\d{0,2},\d{3}$/;
const NOT_IN_A_SYMBOL = /[^ -~]|[<>*`"\\=]/;

export const logTimes = new LogTimeReader();

/** A spreadsheet may show a whole number as 41,001 or 41001.0. */
export const plainDigits = (text: string): string => text.replace(/[.,]0{1,2}$/, '').replace(/[.,\s](?=\d{3}\b)/g, '');

/** Truncates and copies an id or a name, so that keeping it does not keep its line in memory. */
export const readText = (text: string | undefined): string | undefined =>
  text && detach(text.slice(0, MAX_TEXT_LENGTH));

function readInstrument(text: string | undefined, where: string): string {
  if (!text) throw new RowFault(`${where} is missing, and nothing else in the message names a product.`);
  const symbol = text.slice(0, MAX_TEXT_LENGTH).toUpperCase().replace(/\s+/g, ' ');
  // An RFQ with a garbled symbol would otherwise pass for one in another instrument.
  if (NOT_IN_A_SYMBOL.test(symbol)) throw new RowFault(`${where} is ${quote(text)}, which is not a Globex symbol.`);
  return detach(symbol);
}

/** iLink 2 names an instrument by its symbol, and iLink 3 by its security id. */
export function readInstrumentName(
  text: string | undefined,
  where: string,
): Pick<LogMessage, 'instrument' | 'securityId'> {
  const securityId = plainDigits(text ?? '');
  return isSecurityId(securityId)
    ? { instrument: securityId, securityId }
    : { instrument: readInstrument(text, where) };
}

/** The ids or names that are given, or nothing if none is. */
export function readList(...texts: (string | undefined)[]): string[] | undefined {
  const given = texts.flatMap((text) => readText(text) || []);
  return given.length > 0 ? given : undefined;
}

/** Tag 549. Any other value, such as 3 for the product's default, leaves the protocol to be inferred. */
export const readCrossType = (text: string | undefined): LogMessage['protocol'] => CROSS_TYPES.get(text);

export function readSide(text = ''): Side | undefined {
  if (/^(1|b|buy)$/i.test(text)) return 'buy';
  return /^(2|s|sell)$/i.test(text) ? 'sell' : undefined;
}

/** Reads a field by its FIX codes or its names. */
function codeReader<Value extends string>(
  what: string,
  spellings: Record<Value, string[]>,
): (text: string | undefined) => Value | undefined {
  const entries = Object.entries(spellings) as [Value, string[]][];
  const values = new Map(entries.flatMap(([value, others]) => [value, ...others].map((each) => [each, value])));
  return (text) => {
    const value = text === undefined ? undefined : values.get(text.toLowerCase().replace(/[^a-z0-9]/g, ''));
    if (text === undefined || value) return value;
    throw new RowFault(`The ${what} ${quote(text)} is not one that we know. Use FIX's code for it.`);
  };
}

export const readTimeInForce = codeReader<NonNullable<LogMessage['timeInForce']>>('time in force', {
  day: ['0'],
  gtc: ['1', 'goodtillcancel', 'goodtillcancelled'],
  fak: ['3', 'ioc', 'fillandkill'],
  fok: ['4', 'fillorkill'],
  gtd: ['6', 'goodtilldate'],
});

export const readOrderType = codeReader<NonNullable<LogMessage['orderType']>>('order type', {
  market: ['1', 'k', 'mkt', 'marketlimit'],
  limit: ['2', 'lmt'],
  stop: ['3', '4', 'stp', 'stoplimit'],
});

/** No verdict needs a log's price or quantity, so odd ones are left out. The cross then cannot be matched. */
export function readTerms(price = '', quantity = ''): Pick<LogMessage, 'price' | 'quantity'> {
  const exact =
    price.length <= MAX_PRICE_LENGTH && !AMBIGUOUS_COMMA.test(price) ? parsePrice(price.replace(',', '.')) : undefined;
  const contracts = Number(plainDigits(quantity));
  return {
    price: exact === undefined ? undefined : formatPrice(exact),
    quantity: Number.isSafeInteger(contracts) && contracts > 0 ? contracts : undefined,
  };
}

/** A field's value, or nothing if it cannot be read. */
export function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof RowFault) return undefined;
    throw thrown;
  }
}
