import type { Instant } from '@crossbook/calendar';
import { Problem } from '@crossbook/problems';
import { RuleContext, resolveInstrument, type Rulebook, type WhatIf } from '@crossbook/rulebook';
import type { RecordedCross } from './recorded-cross';

const MAX_CACHED_PROBLEMS = 10_000;

/** One side of a comparison: a rulebook and its what-if. */
export class ReplaySide {
  /** Errors by symbol or trade date. Building one is slow, and a file tends to repeat the same cause. */
  private readonly problems = new Map<string, Problem>();

  constructor(
    private readonly rulebook: Rulebook,
    private readonly whatIf: WhatIf,
  ) {
    if (whatIf.changes) rulebook.whatIfs.pin(whatIf.changes);
  }

  /** The rules for a cross, or why there are none. */
  resolveRuleContext({ question }: RecordedCross, instant: Instant): RuleContext | Problem {
    const { rulebook, problems } = this;
    const { type, scheme } = question;
    // Given legs, the symbol is not what decides.
    const product = question.legs ? undefined : question.product;
    const symbol = problems.size > 0 && product !== undefined ? `${type} ${scheme} ${product}` : '';
    let problem = problems.get(symbol);
    let tradeDate;
    try {
      if (problem) return problem;
      const instrument = resolveInstrument(rulebook, question);
      const time = rulebook.calendar.timeAt(instant, instrument.product);
      tradeDate = time.tradeDate;
      problem = problems.get(tradeDate.text);
      return problem ?? new RuleContext(rulebook, instrument, time, this.whatIf);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (problems.size >= MAX_CACHED_PROBLEMS) problems.clear();
      if (tradeDate) problems.set(tradeDate.text, error);
      else if (product !== undefined) problems.set(`${type} ${scheme} ${product}`, error);
      return error;
    }
  }
}
