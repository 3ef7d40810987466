import { matchQuantities, type CrossOrder, type MatchQuantities } from '@crossbook/matching';
import { PROTOCOL_DEFINITIONS, protocolName, type Protocol, type RuleContext } from '@crossbook/rulebook';
import { chooseMarketBooks, type MarketBooks } from './market-books';
import type { RecordedCross } from './recorded-cross';
import type { MatchInput, Outcome } from './result';

function missingForMatch({ protocol, book, price, quantity, buyQuantity, initiator }: MatchInput): string | undefined {
  if (!book) return 'the book at entry';
  if (price === undefined) return 'price';
  if ((quantity ?? buyQuantity) === undefined) return 'quantity';
  return !initiator && PROTOCOL_DEFINITIONS[protocol].enteredAs === 'orders' ? 'initiator' : undefined;
}

function warnNotMatched({ warnings }: Outcome, why: string): void {
  warnings.push({ code: 'not-matched', message: `The cross was not matched${why}.` });
}

/** Whether the rules differ in nothing that a matcher reads. An RFQ's wait is no such thing. */
function matchAlike(protocol: Protocol, a: RuleContext, b: RuleContext): boolean {
  if (!PROTOCOL_DEFINITIONS[protocol].waitsInMarket) return true;
  const [one, other] = [a.ruling.protocols[protocol], b.ruling.protocols[protocol]];
  return (
    one.minSeconds === other.minSeconds &&
    one.preCrossSeconds === other.preCrossSeconds &&
    one.allocation?.kind === other.allocation?.kind &&
    one.allocation?.percent === other.allocation?.percent &&
    a.ruleset.allocationRounding === b.ruleset.allocationRounding
  );
}

/** Matches one cross under several sets of rules, against the books in its own row or else in the market data. */
export class CrossMatcher {
  /** The cross with the books that it first met, which is under the baseline if that has rules for it. */
  input?: MatchInput;
  private last?: { ruleContext: RuleContext; protocol: Protocol; result: MatchQuantities };

  constructor(private readonly recorded: RecordedCross) {}

  /** Adds to `outcome` its quantities, or why it has none. A cross with no book gets neither. */
  match(ruleContext: RuleContext, protocol: Protocol, outcome: Outcome): void {
    const { order, market } = this.recorded;
    if (!(market ?? order.book ?? order.bookAtCross)) return;
    const { status, preCrossSeconds } = ruleContext.ruling.protocols[protocol];
    const { price, quantity, buyQuantity, sellQuantity, initiator, remainder } = order;
    const { book, bookAtCross, bestShown, fault }: MarketBooks = market
      ? chooseMarketBooks(this.recorded, protocol, preCrossSeconds)
      : order;
    const { type } = ruleContext.instrument.product;
    // prettier-ignore
    const input = { protocol, type, price, quantity, buyQuantity, sellQuantity, initiator, remainder, book, bookAtCross, bestShown };
    if (book) this.input ??= input;

    const missing = missingForMatch(input);
    if (fault) return warnNotMatched(outcome, `: ${fault}`);
    if (missing) return warnNotMatched(outcome, `, which needs ${missing}`);
    if (status === 'unknown')
      return warnNotMatched(outcome, `: we do not know whether ${protocolName(protocol)} was permitted`);
    if (status === 'not-permitted') return void (outcome.allocationQuantity = outcome.crossedQuantity = 0);

    if (this.last?.protocol !== protocol || !matchAlike(protocol, this.last.ruleContext, ruleContext))
      this.last = { ruleContext, protocol, result: matchQuantities(ruleContext, input as CrossOrder) };
    const { allocationQuantity, crossedQuantity, buy, sell, warnings } = this.last.result;
    outcome.allocationQuantity = allocationQuantity;
    outcome.crossedQuantity = crossedQuantity;
    outcome.buy = buy;
    outcome.sell = sell;
    if (market) outcome.warnings.push(...warnings.filter(({ code }) => code === 'forfeiture-readings-differ'));
  }
}
