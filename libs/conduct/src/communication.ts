import { formatChicagoTime, formatHours } from '@crossbook/calendar';
import type { RuleContext } from '@crossbook/rulebook';
import { citation, type CheckContext } from './check-context';
import { messageName, type Message } from './cross';

/** The rules of a spoken message's own trade date. Where we hold none, the verdict is undetermined. */
export function rulesOnOwnDate(context: CheckContext, { at, type }: Message): RuleContext | undefined {
  const { setting, ruleContext } = context;
  const rules = setting.rulesAt ? setting.rulesAt(at) : ruleContext;
  if (!rules) {
    context.uncertain = true;
    context.warnings.push({ code: 'no-ruleset', message: `We hold no ruleset for the date of the ${type}.` });
  }
  return rules;
}

/** Checks that pre-execution communication is permitted at a message's time. Returns true if it is prohibited. */
function checkMoment(context: CheckContext, rules: RuleContext, message: Message | undefined): boolean {
  const { preExecution, preExecutionDetail: detail } = rules.rulingAt(message?.at ?? rules.instant);
  if (preExecution === 'permitted') {
    context.relyOn(detail, rules);
    return false;
  }
  if (preExecution !== 'prohibited') {
    // If the context is already uncertain, as from the protocol's own status, another warning would repeat that.
    if (!context.uncertain) context.warnings.push({ code: 'unknown-pre-execution', message: detail.reason });
    context.uncertain = true;
    return false;
  }
  const name = message && messageName(context.cross, context.protocol, message);
  const otherDate =
    rules.ruleset === context.ruleContext.ruleset ? '' : `The ${name} was on trade date ${rules.tradeDate.text}. `;
  const text =
    detail.hours && message
      ? `The ${name} came at ${formatChicagoTime(message.at)}; ${citation(detail)} permits pre-execution communication in this product only ${formatHours(detail.hours)}.${context.advise('Keep the communication and every message inside those hours.')}`
      : `${otherDate}${detail.reason} ${citation(detail)} allows no cross there.${context.advise('Send a request for quote (RFQ) and trade with the market instead.')}`;
  context.report('pre-execution-prohibited', detail, text, rules);
  return true;
}

/**
 * A prohibited pre-execution communication is a violation in itself, judged by the rules of its own trade date. The
 * cross's RFQ, and its orders or RFC, must also fall inside the permitted hours.
 */
export function checkCommunication(context: CheckContext, rfq: Message | undefined): void {
  const { cross, ruleContext } = context;
  for (const spoken of [cross.communication, cross.agreement]) {
    const rules = spoken && rulesOnOwnDate(context, spoken);
    if (rules && checkMoment(context, rules, spoken)) return;
  }
  const { preExecution, preExecutionDetail } = ruleContext.rulingInHours;
  if (preExecution === 'permitted' && !preExecutionDetail.hours) return;
  const sent = rfq ? [rfq, ...cross.entries] : cross.entries;
  if (sent.length > 0) sent.some((message) => checkMoment(context, ruleContext, message));
  else if (!cross.communication && !cross.agreement) checkMoment(context, ruleContext, undefined);
}
