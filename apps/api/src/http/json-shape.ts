import { Problem, formatCount } from '@crossbook/problems';

const MAX_NESTING = 32;
const MAX_VALUES = 1_000_000;
const MAX_FIELDS = 1000;
const [QUOTE, BACKSLASH, COLON, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\:,[]{}');

const tooLarge = (detail: string): Problem => new Problem('too-large', detail);

/** The index of the mark that ends the string, or an index past the text if none does. */
function closingQuote(json: Buffer, opening: number): number {
  const { length } = json;
  let index = opening + 1;
  while (index < length && json[index] !== QUOTE) index += json[index] === BACKSLASH ? 2 : 1;
  return index;
}

/** Counts the values in JSON text, and throws past a limit. A few megabytes of brackets would take hundreds to parse. */
export function countJsonValues(json: Buffer): number {
  let depth = 0;
  let values = 0;
  const fieldsAtDepth: number[] = [];
  for (let index = 0; index < json.length; index++) {
    const byte = json[index];
    if (byte === QUOTE) index = closingQuote(json, index);
    else if (byte === COMMA) values++;
    else if (byte === COLON) {
      const fields = (fieldsAtDepth[depth] = (fieldsAtDepth[depth] ?? 0) + 1);
      if (fields > MAX_FIELDS)
        throw tooLarge(`An object holds more than ${formatCount(MAX_FIELDS)} fields. No request needs that.`);
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth = Math.max(0, depth - 1);
    else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      values++;
      if (++depth > MAX_NESTING) throw tooLarge(`The body nests more than ${MAX_NESTING} deep. No request needs that.`);
      fieldsAtDepth[depth] = 0;
    }
  }
  if (values > MAX_VALUES)
    throw tooLarge(`The body holds more than ${formatCount(MAX_VALUES)} values. Send it in parts.`);
  return values;
}
