import {
  readInstrumentTerms,
  sameInstrument,
  shareContract,
  type Catalogue,
  type InstrumentTerms,
  type Sameness,
} from '@crossbook/products';
import type { RuleContext } from '@crossbook/rulebook';
import type { Cross } from './cross';

/** `too-short`: a symbol lacks its month or strike. That is reported as not checked, rather than as a doubt. */
export type Comparison = Sameness | 'too-short';

/** With symbols of the longest length allowed, about 5 MB for each catalogue in use. */
const MAX_CACHED_ANSWERS = 5000;
const cachedAnswers = new WeakMap<Catalogue, Map<string, Comparison>>();

function compare(
  { rulebook: { catalogue }, tradeDate, instrument }: RuleContext,
  { selector: { product, legs, type, scheme } }: Cross,
  symbol: string,
  test: (a: InstrumentTerms, b: InstrumentTerms) => Sameness,
): Comparison {
  const name = legs ?? product;
  const crossed: InstrumentTerms =
    name === undefined
      ? { contracts: [{ product: instrument.product }] }
      : readInstrumentTerms(catalogue, name, tradeDate.text, type, scheme);
  const inScheme = readInstrumentTerms(catalogue, symbol, tradeDate.text, undefined, scheme);
  // An RFQ or a hedge may use its Globex symbol, even if the cross is named in another scheme.
  const isKnown = scheme === undefined || inScheme.contracts.every((contract) => contract.product);
  const other = isKnown ? inScheme : readInstrumentTerms(catalogue, symbol, tradeDate.text);
  // A strategy given by both its symbol and its legs is known by either.
  if (legs && product && other.symbol === readInstrumentTerms(catalogue, product, tradeDate.text).symbol) return 'yes';
  const answer = test(crossed, other);
  return answer === 'cannot-tell' && !crossed.legsUnknown && !other.legsUnknown ? 'too-short' : answer;
}

/** Whether a message is for the cross's own instrument. One that names none is taken to be. */
export function isCrossInstrument(ruleContext: RuleContext, cross: Cross, symbol: string | undefined): Comparison {
  if (symbol === undefined || symbol === cross.selector.product) return 'yes';
  const { product, legs, type, scheme } = cross.selector;
  if (product === undefined || legs) return compare(ruleContext, cross, symbol, sameInstrument);

  // Reading two symbols costs more than all the rest of a check, and a gateway repeats the same few.
  const { catalogue } = ruleContext.rulebook;
  let answers = cachedAnswers.get(catalogue);
  if (!answers || answers.size >= MAX_CACHED_ANSWERS) cachedAnswers.set(catalogue, (answers = new Map()));
  const key = `${ruleContext.tradeDate.day} ${type} ${product.length} ${symbol.length} ${product}${symbol}${scheme ?? ''}`;
  let answer = answers.get(key);
  if (!answer) answers.set(key, (answer = compare(ruleContext, cross, symbol, sameInstrument)));
  return answer;
}

/** Whether a hedge is in the same product, month and strike as any leg of the cross. */
export function hedgesCrossedContract(ruleContext: RuleContext, cross: Cross, symbol: string): Comparison {
  return compare(ruleContext, cross, symbol, shareContract);
}
