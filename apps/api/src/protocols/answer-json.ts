import type { Answer } from '@crossbook/rulebook';

type Writer<Written> = (part: object, answer: Answer) => Written;

const COMMA = Buffer.from(',');
const CLOSE = Buffer.from(']}');

/** The engine shares frozen products, rulings and warnings between answers, so each is serialised and encoded once. */
function remembering(textOf: Writer<string>): Writer<Buffer> {
  const known = new WeakMap<object, Buffer>();
  return (part, answer) => {
    let bytes = known.get(part);
    if (!bytes) known.set(part, (bytes = Buffer.from(textOf(part, answer))));
    return bytes;
  };
}

const productBytes = remembering((product) => `{"product":${JSON.stringify(product)},`);
const warningBytes = remembering((warning) => JSON.stringify(warning));
const rulingBytes = remembering((protocols, { preExecution, preExecutionDetail, permitted }) => {
  return `${JSON.stringify({ preExecution, preExecutionDetail, permitted, protocols }).slice(1, -1)},"warnings":[`;
});

/** The bytes of `JSON.stringify(answer)`, at a small part of the cost. */
export function answerJson(answer: Answer): Buffer {
  const { product, tradeDate, advisory, revision, protocols, warnings, legs } = answer;
  const parts = [
    productBytes(product, answer),
    // A trade date and an advisory number hold nothing that JSON escapes.
    Buffer.from(`"tradeDate":"${tradeDate}","advisory":"${advisory}","revision":${revision},`),
    rulingBytes(protocols, answer),
  ];
  for (const warning of warnings) parts.push(warningBytes(warning, answer), COMMA);
  if (warnings.length > 0) parts.pop();
  parts.push(legs ? Buffer.from(`],"legs":${JSON.stringify(legs)}}`) : CLOSE);
  return Buffer.concat(parts);
}
