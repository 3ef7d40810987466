import type { Instant } from '@crossbook/calendar';
import { judge, type Cross } from '@crossbook/conduct';
import { matchIn, type CrossOrder } from '@crossbook/matching';
import { Problem } from '@crossbook/problems';
import { Situation, instrumentOf, type Protocol, type Rulebook, type WhatIf } from '@crossbook/rulebook';
import type { RecordedCross } from './recorded-cross';
import type { Outcome } from './result';

const MOST_REMEMBERED_REFUSALS = 10_000;

function missingForMatch(protocol: Protocol, order: RecordedCross['order']): string | undefined {
  if (!order.book) return 'the book at entry';
  if (order.price === undefined) return 'price';
  if ((order.quantity ?? order.buyQuantity) === undefined) return 'quantity';
  return !order.initiator && (protocol === 'G' || protocol === 'A') ? 'initiator' : undefined;
}

function match(situation: Situation, protocol: Protocol, order: RecordedCross['order'], outcome: Outcome): void {
  const missing = missingForMatch(protocol, order);
  const { status } = situation.ruling.protocols[protocol];
  if (missing) {
    outcome.warnings.push({ code: 'not-matched', message: `The cross was not matched, which needs ${missing}.` });
  } else if (status === 'not-permitted') {
    outcome.allocationQuantity = outcome.crossedQuantity = 0;
  } else if (status !== 'unknown') {
    const matched = matchIn(situation, { protocol, ...order } as CrossOrder);
    outcome.allocationQuantity = matched.allocationQuantity;
    outcome.crossedQuantity = matched.crossedQuantity;
  }
}

/** One side of a comparison: a rulebook and its what-if. */
export class Rules {
  /** Working out a refusal is slow, and a file tends to repeat the cause. */
  private readonly refusals = new Map<string, Problem>();

  constructor(
    private readonly rulebook: Rulebook,
    private readonly whatIf: WhatIf,
  ) {}

  /** The rules for a cross, or why there are none. */
  situate({ question }: RecordedCross, instant: Instant): Situation | Problem {
    const { rulebook, refusals } = this;
    const tradeDate = rulebook.calendar.tradeDateOf(instant);
    const { product, type } = question;
    const symbol = refusals.size > 0 && product !== undefined ? `${type} ${product}` : '';
    let refusal = refusals.get(symbol);
    let instrument;
    try {
      if (refusal) return refusal;
      instrument = instrumentOf(rulebook, question);
      refusal = refusals.get(tradeDate.text);
      return refusal ?? new Situation(rulebook, instrument, tradeDate, this.whatIf, instant);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (refusals.size >= MOST_REMEMBERED_REFUSALS) refusals.clear();
      if (instrument) refusals.set(tradeDate.text, error);
      else if (product !== undefined) refusals.set(`${type} ${product}`, error);
      return error;
    }
  }
}

/**
 * Checks and matches a cross. The first call that can tell its protocol settles that on `cross`.
 * Where there are no rules to go by, the verdict is undetermined, and a warning says why.
 */
export function assess(situation: Situation | Problem, cross: Cross, order: RecordedCross['order']): Outcome {
  if (situation instanceof Problem) {
    const warnings = [{ code: situation.code, message: situation.message }];
    return { verdict: 'undetermined', findings: [], permitted: [], notChecked: [], warnings };
  }
  const { verdict, protocol, advisory, findings, permitted, notChecked, warnings } = judge(situation, cross);
  // What was sent is a fact: later rules do not turn an R-Cross into a C-Cross.
  cross.protocol ??= protocol ?? undefined;
  const outcome: Outcome = {
    // Only a record that lacks its first order looks unfinished.
    verdict: verdict === 'pending' ? 'undetermined' : verdict,
    advisory,
    findings,
    permitted,
    allocationQuantity: undefined,
    crossedQuantity: undefined,
    notChecked: verdict === 'pending' ? ['first_order_time', ...notChecked] : notChecked,
    warnings,
  };
  if (protocol && (order.book ?? order.bookAtCross)) match(situation, protocol, order, outcome);
  return outcome;
}
