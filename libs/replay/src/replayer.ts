import { formatInstant } from '@crossbook/calendar';
import { arrangeCross, type Message } from '@crossbook/conduct';
import { Problem } from '@crossbook/problems';
import type { ProductRef } from '@crossbook/products';
import { PROTOCOLS, resolveInstrument, type ProductSelector } from '@crossbook/rulebook';
import { Assessor } from './assessor';
import { collectEvidence, findParticipants } from './evidence';
import { hasRested } from './matched-orders';
import { enteredAt, type RecordedCross, type ReplayInput } from './recorded-cross';
import { replayKind } from './replay-kind';
import { ReplaySide } from './replay-side';
import { differ, type Outcome, type ReplayResult, type ReplayedCross } from './result';
import { planSweep, type Scenario, type Sweep } from './scenario';
import { Totals, type TotalsData } from './totals';

function nameAsGiven({ product, legs, exchange, productClass, subgroup }: ProductSelector): string {
  return product ?? legs?.join(', ') ?? [exchange, productClass, subgroup].filter(Boolean).join(' ');
}

/** Judges crosses one at a time, by the rules of their own date and by a scenario, and keeps the totals. */
export class Replayer {
  readonly totals: Totals;
  private readonly baseline: ReplaySide;
  private readonly scenario: ReplaySide;
  private readonly sweep?: Sweep;
  private readonly points: ReplaySide[];

  /** Given `savedTotals`, it resumes from the totals of an interrupted run. */
  constructor(
    private readonly plan: Scenario,
    savedTotals?: TotalsData,
  ) {
    const { baselineRulebook, scenarioRulebook, options } = plan;
    this.baseline = new ReplaySide(baselineRulebook, { strict: options.strict });
    // A check has the same rules on both sides, so each cross is judged once.
    const isCheck = scenarioRulebook === baselineRulebook && replayKind(options) === 'check';
    this.scenario = isCheck ? this.baseline : new ReplaySide(scenarioRulebook, options);
    this.sweep = planSweep(options);
    const points = this.sweep?.points ?? [];
    this.points = points.map(({ whatIf }) => new ReplaySide(scenarioRulebook, whatIf));
    this.totals = new Totals(
      points.map(({ value }) => value),
      savedTotals,
    );
  }

  replay(input: ReplayInput): ReplayResult {
    const result = 'unreadable' in input ? input : this.attempt(input);
    if ('unreadable' in result) this.totals.addUnreadable(result);
    return result;
  }

  /** Whether matched orders met after the wait under both sets of rules, which leaves nothing to report. */
  hasRested(recorded: RecordedCross): boolean {
    const at = enteredAt(recorded);
    const sides = [this.baseline, this.scenario];
    return !recorded.fault && sides.every((side) => hasRested(side.resolveRuleContext(recorded, at), recorded));
  }

  /** Each length of pre-cross period, in seconds, under which the cross may be matched. No sweep changes it. */
  preCrossPeriods(recorded: RecordedCross): number[] {
    if (!recorded.messages.some(({ type }) => type === 'rfc')) return [];
    const periods = [this.baseline, this.scenario].flatMap((side) => {
      const context = side.resolveRuleContext(recorded, enteredAt(recorded));
      if (context instanceof Problem) return [];
      return PROTOCOLS.flatMap((protocol) => context.ruling.protocols[protocol].preCrossSeconds ?? []);
    });
    return [...new Set(periods)];
  }

  private attempt(recorded: RecordedCross): ReplayResult {
    let judged: ReplayedCross | Pick<Problem, 'message'>;
    try {
      judged = recorded.fault ? { message: recorded.fault } : this.judge(recorded);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      judged = error;
    }
    const { line, file, fileLine, sheet, id } = recorded;
    return 'message' in judged ? { line, file, fileLine, sheet, id, unreadable: judged.message } : judged;
  }

  private judge(recorded: RecordedCross): ReplayedCross | Problem {
    const { question, order } = recorded;
    const cross = arrangeCross(question, recorded.messages);
    const { at } = cross.entries[0] as Message;
    const baselineRules = this.baseline.resolveRuleContext(recorded, at);
    const scenarioRules =
      this.scenario === this.baseline ? baselineRules : this.scenario.resolveRuleContext(recorded, at);
    let subject: ProductRef;
    if (!(baselineRules instanceof Problem)) subject = baselineRules.instrument.product;
    else if (!(scenarioRules instanceof Problem)) subject = scenarioRules.instrument.product;
    else if (baselineRules.code !== 'no-ruleset') return baselineRules;
    else subject = resolveInstrument(this.plan.baselineRulebook, question).product;

    const { tradeDate } =
      baselineRules instanceof Problem ? this.plan.baselineRulebook.calendar.timeAt(at, subject) : baselineRules;
    const assessor = new Assessor(cross, recorded);
    const baseline = assessor.under(baselineRules);
    const scenario = scenarioRules === baselineRules ? baseline : assessor.under(scenarioRules);
    const swept = this.points.map((point): Outcome =>
      cross.protocol === this.sweep?.protocol ? assessor.under(point.resolveRuleContext(recorded, at)) : scenario,
    );

    const result: ReplayedCross = {
      line: recorded.line,
      file: recorded.file,
      fileLine: recorded.fileLine,
      sheet: recorded.sheet,
      id: recorded.id,
      product: nameAsGiven(question),
      productCode: subject.code,
      productClass: subject.productClass,
      protocol: cross.protocol,
      crossTime: formatInstant((cross.entries.at(-1) as Message).at),
      tradeDate: tradeDate.text,
      price: order.price?.toString(),
      quantity: order.quantity ?? (order.buyQuantity && Math.min(order.buyQuantity, order.sellQuantity ?? Infinity)),
      matchInput: assessor.matcher.input,
      changed: differ(baseline, scenario),
      baseline,
      scenario,
      rule: assessor.findRule(baselineRules),
      evidence: collectEvidence(recorded),
    };
    Object.assign(result, findParticipants(recorded));
    this.totals.add(result, swept);
    return result;
  }
}
