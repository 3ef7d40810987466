import type { Answer } from '@crossbook/rulebook';

const jsonOfFrozen = new WeakMap<object, string>();

/** The engine shares frozen products, rulings and warnings between answers, so each is serialised once. */
function once(key: object, value: () => unknown): string {
  let json = jsonOfFrozen.get(key);
  if (json === undefined) jsonOfFrozen.set(key, (json = JSON.stringify(value()).slice(1, -1)));
  return json;
}

const fieldsOf = (part: object): string => once(part, () => part);

/** The same text as `JSON.stringify(answer)`, at a tenth of the cost. */
export function answerJson(answer: Answer): string {
  const { product, tradeDate, advisory, revision, preExecution, preExecutionDetail, permitted, protocols, legs } =
    answer;
  const ruling = once(protocols, () => ({ preExecution, preExecutionDetail, permitted, protocols }));
  let warnings = '';
  for (const warning of answer.warnings) warnings += `${warnings && ','}{${fieldsOf(warning)}}`;
  // A trade date and an advisory number hold nothing that JSON escapes.
  const heading = `"product":{${fieldsOf(product)}},"tradeDate":"${tradeDate}","advisory":"${advisory}","revision":${revision}`;
  return `{${heading},${ruling},"warnings":[${warnings}]${legs ? `,"legs":${JSON.stringify(legs)}` : ''}}`;
}
