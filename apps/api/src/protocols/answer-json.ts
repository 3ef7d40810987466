import type { Answer, Warning } from '@crossbook/rulebook';
import { toByteString, type ByteString } from '../http/byte-string';

/** The fields that every answer has, in its order. `answerJson` writes these by hand, and any others after them. */
const FIXED_FIELDS: ReadonlySet<string> = new Set<keyof Answer>([
  'product',
  'tradeDate',
  'advisory',
  'revision',
  'preExecution',
  'preExecutionDetail',
  'permitted',
  'protocols',
  'amendments',
  'warnings',
]);

type Writer<Part, Output> = (part: Part, answer: Answer) => Output;

/** Encodes a frozen part, which answers share, only once. */
function encoder<Part extends object>(write: Writer<Part, string>): Writer<Part, ByteString> {
  const encoded = new WeakMap<Part, ByteString>();
  return (part, answer) => {
    let bytes = encoded.get(part);
    if (!bytes) {
      bytes = toByteString(write(part, answer));
      if (Object.isFrozen(part)) encoded.set(part, bytes);
    }
    return bytes;
  };
}

const encodeProduct = encoder((product) => JSON.stringify(product));
const encodeWarning = encoder<Warning>((warning) => JSON.stringify(warning));
/** Each ruling has `protocols` of its own, so they stand for all of its fields. */
const encodeRuling = encoder((protocols, { preExecution, preExecutionDetail, permitted, amendments }) =>
  JSON.stringify({ preExecution, preExecutionDetail, permitted, protocols, amendments }).slice(1, -1),
);

function encodeOtherFields(answer: Answer): string {
  if (Object.keys(answer).length === FIXED_FIELDS.size) return '';
  const others = Object.entries(answer).filter(([name, value]) => !FIXED_FIELDS.has(name) && value !== undefined);
  return toByteString(others.map(([name, value]) => `,"${name}":${JSON.stringify(value)}`).join(''));
}

/** The bytes of `JSON.stringify(answer)`, at a small part of its cost. */
export function answerJson(answer: Answer): ByteString {
  const { product, tradeDate, advisory, revision, protocols } = answer;
  let warnings = '';
  for (const warning of answer.warnings) warnings += (warnings && ',') + encodeWarning(warning, answer);
  // A date and an advisory's number are ASCII, with nothing that JSON escapes.
  const start = `{"product":${encodeProduct(product, answer)},"tradeDate":"${tradeDate}","advisory":"${advisory}"`;
  const end = `"warnings":[${warnings}]${encodeOtherFields(answer)}}`;
  return `${start},"revision":${revision},${encodeRuling(protocols, answer)},${end}` as ByteString;
}
