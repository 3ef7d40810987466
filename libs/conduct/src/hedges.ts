import {
  addNanos,
  compareInstants,
  formatSeconds,
  nanosBetween,
  readInstant,
  secondsToNanos,
  type Instant,
} from '@crossbook/calendar';
import type { ConductRule } from '@crossbook/rulebook';
import { citation, type CheckContext } from './check-context';
import { hedgesCrossedContract } from './instruments';
import type { Hedge } from './request';

/** When the cross executes: at its last message, or a pre-cross period later. Absent while it is unfinished. */
function executionTime({ cross, protocol, ruleContext }: CheckContext): Instant | undefined {
  const [first, second] = cross.entries;
  const last = first?.type === 'rfc' ? first : second;
  if (!last || !protocol) return last?.at;
  const terms = ruleContext.ruleset.protocols[protocol];
  const period = ruleContext.lenientRuling.protocols[protocol].preCrossSeconds ?? terms?.preCrossSeconds ?? 0;
  return addNanos(last.at, secondsToNanos(period));
}

function checkInstrument(context: CheckContext, rule: ConductRule, { product }: Hedge, field: string): void {
  const same = product === undefined ? 'too-short' : hedgesCrossedContract(context.ruleContext, context.cross, product);
  const forbids = `${citation(rule)} forbids a hedge in the same product and month, and for an option the same strike`;
  if (same === 'yes') {
    const message = `The hedge in ${product} was placed while the cross was pending; ${forbids}. Hedge in another instrument, or after the cross.`;
    context.report('hedge-same-instrument', rule, message);
  } else if (same === 'cannot-tell') {
    const message = `We cannot tell whether the hedge in ${product} shares a leg with the cross; ${forbids}. Name each strategy by its legs.`;
    context.reportDoubt('hedge-same-instrument', rule, message);
  } else if (same === 'too-short') {
    context.markNotChecked(`${field}.product`);
  }
}

function checkHedger(context: CheckContext, rule: ConductRule, { by }: Hedge, field: string, lead?: number): void {
  if (by === undefined) return context.markNotChecked(`${field}.by`);
  if (by !== 'intermediary') return;
  const early = lead === undefined ? '' : `${formatSeconds(lead)} s `;
  const message = `An intermediary opposite its customer hedged ${early}before the cross executed; ${citation(rule)} forbids that. Hedge only after it executes.`;
  context.report('hedge-by-intermediary', rule, message);
}

/** Checks a hedge against the ban on trading on the communication. `mayHedge`: hedging is allowed once agreed. */
function checkTiming(context: CheckContext, rule: ConductRule, at: Instant, mayHedge: boolean): void {
  const { agreement, communication } = context.cross;
  if (!communication) context.markNotChecked('communication');
  if (!agreement) context.markNotChecked('agreement');
  const forbids = `${citation(rule)} forbids trading on the communication`;
  if (agreement && compareInstants(at, agreement.at) < 0) {
    const happened = `A hedge came ${formatSeconds(nanosBetween(at, agreement.at))} s before the cross was agreed`;
    const remedy = mayHedge ? 'Hedge once it is agreed' : 'Hedge after it executes';
    context.report('order-on-information', rule, `${happened}; ${forbids}. ${remedy}.`);
  } else if (!mayHedge) {
    const message = `A hedge came before the cross executed; ${forbids}, and ${context.ruleContext.ruleset.advisory} does not say whether this cross may be hedged once agreed. Hedge after it executes.`;
    context.reportDoubt('order-on-information', rule, message);
  }
}

/** Checks hedges placed between the communication and the execution. Only a committed cross may be hedged then. */
export function checkHedges(context: CheckContext, committed: boolean): void {
  const { facts, communication } = context.cross;
  const informed = context.rule('order-on-information');
  const sameInstrument = committed ? context.rule('hedge-same-instrument') : undefined;
  const byIntermediary = committed ? context.rule('hedge-by-intermediary') : undefined;
  const mayHedge = !!(sameInstrument ?? byIntermediary);
  if (!facts.hedges) {
    // If the ruleset has no hedging rules, `orderOnInformation` covers hedges, so they are unchecked only without it.
    if (mayHedge || (informed && facts.orderOnInformation === undefined)) context.markNotChecked('hedges');
    return;
  }

  const executesAt = executionTime(context);
  facts.hedges.forEach((hedge, index) => {
    const field = `hedges[${index}]`;
    const at = readInstant(hedge.at, `${field}.at`);
    const lead = executesAt && nanosBetween(at, executesAt);
    if ((communication && compareInstants(at, communication.at) < 0) || (lead !== undefined && lead <= 0)) return;
    if (informed) checkTiming(context, informed, at, mayHedge);
    if (sameInstrument) checkInstrument(context, sameInstrument, hedge, field);
    if (byIntermediary) checkHedger(context, byIntermediary, hedge, field, lead);
  });
}
