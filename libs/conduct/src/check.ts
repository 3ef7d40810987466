import { compareInstants, readInstant, type Instant } from '@crossbook/calendar';
import { Problem, invalid, quote } from '@crossbook/problems';
import {
  PROTOCOL_DEFINITIONS,
  RuleContext,
  resolveInstrument,
  protocolName,
  resolveRuleContext,
  type Rulebook,
} from '@crossbook/rulebook';
import { decidingMessage, type Cross } from './cross';
import { isCrossInstrument } from './instruments';
import { judge } from './judge';
import { readCross } from './read-cross';
import type { CheckQuestion } from './request';
import type { CheckResult } from './result';

function ruleContextAt(rulebook: Rulebook, question: CheckQuestion, instant: Instant): RuleContext {
  const instrument = resolveInstrument(rulebook, question);
  return new RuleContext(rulebook, instrument, rulebook.calendar.timeAt(instant, instrument.product), question);
}

/** `date` and `at` must fall on the events' trade date. Only for an unfinished cross may `at` be later. */
function validateTiming(ruleContext: RuleContext, question: CheckQuestion, cross: Cross, now: () => Instant): void {
  const { rulebook, tradeDate } = ruleContext;
  const asked = resolveRuleContext(rulebook, question, now);
  const unfinished = cross.entries.length < (cross.entries[0]?.type === 'rfc' ? 1 : 2);
  const later = !!asked.instant && compareInstants(asked.instant, ruleContext.instant as Instant) > 0;
  if (asked.tradeDate.day === tradeDate.day || (unfinished && later)) return;
  const message = `disagrees with the events, which fall on trade date ${tradeDate.text}. Leave it out; to judge by other rules, use against.`;
  throw invalid(question.date === undefined ? 'at' : 'date', message);
}

function validateMessages(ruleContext: RuleContext, cross: Cross): void {
  const { protocol, messages, rfqs } = cross;
  for (const { type, instrument } of messages) {
    if (type === 'rfq' || isCrossInstrument(ruleContext, cross, instrument) !== 'no') continue;
    const message = `cannot be one cross: the ${type} is in ${quote(instrument ?? '')}, which is another instrument. Check it on its own.`;
    throw invalid('events', message);
  }
  if (!protocol || rfqs.length === 0 || rfqs.length < messages.length) return;
  const { enteredAs, needsRfq } = PROTOCOL_DEFINITIONS[protocol];
  if (enteredAs === 'orders' && !needsRfq) {
    const message = `cannot be one cross: ${protocolName(protocol)} begins with an order, and needs no RFQ. Give the first order.`;
    throw invalid('events', message);
  }
}

/** Was this cross entered lawfully, or, if it is unfinished, when may the next message go? */
export function check(rulebook: Rulebook, question: CheckQuestion, now: () => Instant): CheckResult {
  const cross = readCross(question);
  const instant = decidingMessage(cross)?.at;
  if (!instant) return judge(resolveRuleContext(rulebook, question, now), cross);

  const ruleContext = ruleContextAt(rulebook, question, instant);
  if ((question.date ?? question.at) !== undefined) validateTiming(ruleContext, question, cross, now);
  validateMessages(ruleContext, cross);
  return judge(ruleContext, cross, undefined, {
    askedAt: question.at === undefined ? undefined : readInstant(question.at, 'at'),
    rulesAt(at) {
      try {
        return ruleContextAt(rulebook, question, at);
      } catch (error) {
        if (error instanceof Problem && error.code === 'no-ruleset') return undefined;
        throw error;
      }
    },
  });
}
