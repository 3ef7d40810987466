import {
  addNanos,
  clockTimeOn,
  edgesOfHours,
  formatInstant,
  readDay,
  secondsToNanos,
  type Instant,
  type TradeDate,
} from '@crossbook/calendar';
import type { CheckQuestion, CrossEvent } from '@crossbook/conduct';
import type { MatchQuestion } from '@crossbook/matching';
import type { Product } from '@crossbook/products';
import {
  PROTOCOLS,
  RuleContext,
  isOpen,
  type EffectiveSpan,
  type Protocol,
  type Question,
  type Rulebook,
} from '@crossbook/rulebook';

export type PackQuestion =
  | { route: 'protocols'; request: Question }
  | { route: 'checks'; request: CheckQuestion }
  | { route: 'match'; request: MatchQuestion };

const NANOS_AROUND_LIMIT = [-1, 0, 1];

/** Three books, in which the cross's price is inside the spread, at a smaller best offer, and through the offer. */
const BOOKS = ['8', '7', '6.5'].map((price) => ({
  bids: [{ price: '6', quantity: 200 }],
  asks: [{ price, quantity: 200 }],
}));

const INITIATOR = { type: 'order', party: 'initiator', timeInForce: 'day' } as const;
const CONTRA = { type: 'order', party: 'contra' } as const;

/** Each protocol's messages, for a wait that starts at `from` and ends at `at`. */
const MESSAGES: Record<Protocol, (from: string, at: string) => CrossEvent[]> = {
  G: (from, at) => [
    { ...INITIATOR, at: from },
    { ...CONTRA, timeInForce: 'day', at },
  ],
  A: (from, at) => [
    { type: 'rfq', at: from },
    { ...INITIATOR, at },
    { ...CONTRA, timeInForce: 'fak', at },
  ],
  C: (_from, at) => [{ type: 'rfc', at }],
  R: (from, at) => [
    { type: 'rfq', at: from },
    { type: 'rfc', at },
  ],
};

function eitherSideOf(edge: Instant, { code: product, type }: Product): PackQuestion[] {
  return [-1, 0].map((nanos) => ({
    route: 'protocols',
    request: { product, type, at: formatInstant(addNanos(edge, nanos)) },
  }));
}

/** Boundary cases for one product of a row: the session's start, the permitted hours, each wait and each matcher. */
function* edgeQuestions(ruleContext: RuleContext, example: Product): Generator<PackQuestion> {
  const { code: product, type } = example;
  const { rulebook, tradeDate, rulingInHours: ruling } = ruleContext;
  const roll = rulebook.calendar.tradeDateStart(tradeDate.day, ruleContext.instrument.product);
  const { hours } = ruling.preExecutionDetail;
  const hourEdges = hours ? edgesOfHours(tradeDate.day, hours) : [];
  for (const edge of [roll, ...hourEdges]) yield* eitherSideOf(edge, example);

  const start = hourEdges[0] ?? roll;
  for (const protocol of PROTOCOLS) {
    const terms = ruling.protocols[protocol];
    const limits = [terms.minSeconds, terms.maxSeconds].flatMap((seconds) => (seconds ? secondsToNanos(seconds) : []));
    const waits =
      limits.length > 0
        ? limits.flatMap((limit) => NANOS_AROUND_LIMIT.map((nanos) => limit + nanos))
        : [secondsToNanos(20)];
    for (const wait of waits) {
      const events = MESSAGES[protocol](formatInstant(start), formatInstant(addNanos(start, wait)));
      yield { route: 'checks', request: { product, type, protocol, events } };
    }
    for (const book of isOpen(terms) ? BOOKS : []) {
      const cross = { protocol, initiator: 'buy', price: '7', quantity: 333, book } as const;
      yield { route: 'match', request: { product, type, date: tradeDate.text, ...cross } };
    }
  }
}

/** The first trade date of a span and, unless it is the last span, the last one. */
function endDates({ calendar }: Rulebook, { firstDay, until }: EffectiveSpan): TradeDate[] {
  const first = calendar.onOrAfter(firstDay);
  return [...new Set(until ? [first, calendar.before(readDay(until, 'until') + 1)] : [first])];
}

/** For one product under each schedule: its roll, and both ends of each break in its first full week. */
function* tradingHoursQuestions({ calendar, data }: Rulebook): Generator<PackQuestion> {
  for (const { effectiveDate, exchange, productClass, roll, breaks } of data.tradingHours ?? []) {
    const example = data.products.find(
      (each) =>
        each.exchange === (exchange ?? each.exchange) && each.productClass === (productClass ?? each.productClass),
    );
    if (!example) continue;
    const firstDay = calendar.onOrAfter(readDay(effectiveDate, 'effectiveDate')).day;
    const times = [...new Set([roll, ...breaks.flatMap(({ from, to }) => [from, to])])];
    for (let day = firstDay; day < firstDay + 7; day++) {
      for (const time of times) yield* eitherSideOf(clockTimeOn(day, time), example);
    }
  }
}

/**
 * Asks about every product on a ruleset's first and last trade dates, and when an amendment changes it. One product of
 * each row is also asked on both ends of every span, and gets `edgeQuestions` whenever the row's values are new.
 */
export function* listQuestions(rulebook: Rulebook): Generator<PackQuestion> {
  const seenValues = new Set<string>();
  for (const [index, span] of rulebook.spans.entries()) {
    const { advisory, effectiveDate } = span.ruleset.source;
    const startsRuleset = span.from === effectiveDate;
    const endsRuleset = rulebook.spans[index + 1]?.ruleset.source.advisory !== advisory;
    const dates = endDates(rulebook, span);
    const seenRows = new Set<object>();
    for (const product of rulebook.data.products) {
      const { code, type } = product;
      const ruleContext = new RuleContext(
        rulebook,
        rulebook.catalogue.resolve(code, type),
        { tradeDate: dates[0] as TradeDate },
        {},
      );
      const { ruling } = ruleContext;
      const isFirstOfRow = !seenRows.has(ruling);
      const isChanged = startsRuleset || ruling.amendments.some(({ effectiveDate }) => effectiveDate === span.from);
      const asked = dates.filter(
        (date) => isFirstOfRow || (isChanged && date === dates[0]) || (endsRuleset && date === dates.at(-1)),
      );
      for (const { text } of asked) yield { route: 'protocols', request: { product: code, type, date: text } };
      if (!isFirstOfRow) continue;
      seenRows.add(ruling);
      const values = JSON.stringify([
        advisory,
        ruling.preExecution,
        PROTOCOLS.map((name) => ruling.protocols[name].reason),
      ]);
      if (!seenValues.has(values)) yield* edgeQuestions(ruleContext, product);
      seenValues.add(values);
    }
  }
  yield* tradingHoursQuestions(rulebook);
}
