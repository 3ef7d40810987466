import {
  chicagoDay,
  readDay,
  readInstant,
  type Day,
  type Instant,
  type TradeDate,
  type TradingTime,
} from '@crossbook/calendar';
import { invalid } from '@crossbook/problems';
import type { Instrument } from '@crossbook/products';
import { summariseAmendment } from './amendments';
import type { AmendmentSummary, Ruling, Warning } from './answer';
import { whyUnconfirmed } from './certainty';
import type { Change } from './change';
import type { CompiledRuleset, Rulings } from './compiled-ruleset';
import type { Cited, ConductRule, ConductRuleName, Ruleset } from './model';
import { byEffectiveDate } from './periods';
import { resolveInstrument } from './product-selector';
import type { Question, WhatIf } from './question';
import type { Rulebook } from './rulebook';
import { sameValue } from './same-value';
import { MARKET_CLOSED, joinWarnings } from './warnings';

/** One instrument on one trade date, and the rules that govern it. Lookups, matches and checks all start here. */
export class RuleContext {
  /** Whether `withholds` has been asked about a value that strict mode would withhold. */
  hasMetUnconfirmed = false;
  readonly tradeDate: TradeDate;
  /** The moment asked about. Without one, a rule limited to certain hours stays conditional. */
  readonly instant: Instant | undefined;
  private readonly compiled: CompiledRuleset;
  private readonly rulings: Rulings;
  private readonly strict: boolean;
  private questionWarnings: Warning[];

  constructor(
    readonly rulebook: Rulebook,
    readonly instrument: Instrument,
    private readonly time: TradingTime,
    private readonly whatIf: WhatIf,
  ) {
    this.tradeDate = time.tradeDate;
    this.instant = time.instant;
    const { against, changes, strict } = whatIf;
    const { ruleset, warnings } = rulebook.spanFor(time.tradeDate, against);
    this.compiled = changes?.length ? rulebook.whatIfs.changed(ruleset, changes) : ruleset;
    this.rulings = this.compiled.rulingsFor(instrument);
    this.questionWarnings = instrument.warning ? [instrument.warning, ...warnings] : warnings;
    this.strict = strict ?? false;
    if (time.isClosed) this.warn(MARKET_CLOSED);
  }

  get ruleset(): Ruleset {
    return this.compiled.source;
  }

  get ruling(): Ruling {
    return this.rulingAt(this.instant);
  }

  /** The ruling at a moment. A ban during certain hours holds on business days only. */
  rulingAt(instant: Instant | undefined): Ruling {
    const ruling = this.rulings.at(instant, this.strict);
    const outsideHours = instant && this.rulings.hours && ruling.preExecution === 'prohibited';
    return outsideHours && this.rulebook.calendar.closure(chicagoDay(instant)) ? this.rulingInHours : ruling;
  }

  /** Our best reading during the permitted hours, whatever `strict` says. Used to infer a protocol. */
  get lenientRuling(): Ruling {
    return this.rulings.when('inside', false);
  }

  /** The ruling as it is during the permitted hours, if there are such. */
  get rulingInHours(): Ruling {
    return this.rulings.when('inside', this.strict);
  }

  /** The ruling's warnings, after those about the product's name and the date. */
  warningsFor({ warnings }: Ruling): Warning[] {
    return joinWarnings(this.questionWarnings, warnings);
  }

  warn(warning: Warning): void {
    this.questionWarnings = joinWarnings(this.questionWarnings, [warning]);
  }

  conductRule(name: ConductRuleName): ConductRule | undefined {
    return this.compiled.conduct.get(name);
  }

  /** Why strict mode will not rely on a value, if it will not. */
  withholds(value: Cited): string | undefined {
    const reason = whyUnconfirmed(value, this.compiled.doubt);
    if (reason !== undefined) this.hasMetUnconfirmed = true;
    return this.strict ? reason : undefined;
  }

  /** Whether strict mode would rely on a value. */
  isConfirmed(value: Cited): boolean {
    return whyUnconfirmed(value, this.compiled.doubt) === undefined;
  }

  /** True if no value of this date is confirmed, as behind a missing advisory. */
  get inDoubt(): boolean {
    return this.compiled.doubt !== undefined;
  }

  /** The same question in strict mode. */
  asStrict(): RuleContext {
    const { rulebook, instrument, time, whatIf } = this;
    const { against, changes } = whatIf;
    return new RuleContext(rulebook, instrument, time, { against, changes, strict: true });
  }

  /** The ruling's amendments, with those that bear on all products through a change that `matters`. */
  amendmentsFor({ amendments }: Ruling, matters: (change: Change) => boolean): AmendmentSummary[] {
    let all = amendments;
    for (const { amendment } of this.compiled.steps) {
      if (!amendment?.changes.some(matters)) continue;
      const summary = summariseAmendment(amendment);
      if (!all.some((other) => sameValue(other, summary))) all = byEffectiveDate([...all, summary]);
    }
    return all;
  }

  /** Equal for two instants in one of the product's sessions. */
  sessionOf(instant: Instant): Day {
    return this.rulebook.calendar.sessionOf(instant, this.instrument.product);
  }

  /** The product's next close, or the end of its session if that is sooner. */
  tradingEndAfter(instant: Instant): Instant {
    return this.rulebook.calendar.tradingEndAfter(instant, this.instrument.product);
  }

  /** Adds the `market-closed` warning, once, if the product does not trade at the instant. */
  warnIfClosed(instant: Instant): void {
    if (this.rulebook.calendar.isOpen(instant, this.instrument.product)) return;
    if (!this.questionWarnings.includes(MARKET_CLOSED)) this.warn(MARKET_CLOSED);
  }
}

export function resolveRuleContext(rulebook: Rulebook, question: Question, now: () => Instant): RuleContext {
  const { date, at } = question;
  const { calendar } = rulebook;
  if (date === undefined) {
    const instant = at === undefined ? now() : readInstant(at, 'at');
    const instrument = resolveInstrument(rulebook, question);
    return new RuleContext(rulebook, instrument, calendar.timeAt(instant, instrument.product), question);
  }
  if (at !== undefined) throw invalid('date', 'cannot be combined with at. Give one of them.');

  const day = readDay(date, 'date');
  const tradeDate = calendar.onOrAfter(day);
  const ruleContext = new RuleContext(rulebook, resolveInstrument(rulebook, question), { tradeDate }, question);
  if (tradeDate.day !== day) ruleContext.warn(rulebook.dateRolledWarning(day));
  return ruleContext;
}
