import type { Instant } from '@crossbook/calendar';
import { invalid } from '@crossbook/problems';
import { Situation, instrumentOf, situate, type Protocol, type Rulebook } from '@crossbook/rulebook';
import { checkConsent, checkDisclosure, checkOrdersOnInformation } from './confidences';
import { decidingMessage, readCross, type Cross } from './cross';
import { checkExposure } from './exposure';
import { checkHedges } from './hedges';
import { inferProtocol } from './infer-protocol';
import { Inquiry } from './inquiry';
import { checkProtocolSteps } from './protocol-steps';
import type { CheckQuestion } from './request';
import type { CheckResult } from './result';
import { checkSolicitations } from './solicitations';
import { checkVenue } from './venue';

/** Applies every rule that bears on the cross, and returns the protocol it was judged as. */
function examine(inquiry: Inquiry): Protocol | null {
  const { cross, situation } = inquiry;
  const { venue, preExecutionCommunication } = cross.facts;
  const offGlobex = venue !== undefined && venue !== 'globex';
  if (offGlobex) {
    if (preExecutionCommunication !== false || venue !== 'pit') checkVenue(inquiry, venue);
    if (inquiry.findings.length === 0) return null;
  } else if (cross.entries.length + cross.rfqs.length + cross.solicitations.length === 0) {
    throw invalid('events', 'must hold an RFQ, an RFC, an order or a solicitation.');
  }

  checkSolicitations(inquiry);
  const onlySoliciting =
    cross.solicitations.length > 0 && cross.entries.length === 0 && !cross.communication && !cross.protocol;
  if (preExecutionCommunication === false || onlySoliciting) {
    checkExposure(inquiry);
    return null;
  }

  const protocol = offGlobex ? null : (cross.protocol ?? inferProtocol(cross, situation.lenientRuling));
  if (protocol) checkProtocolSteps(inquiry, protocol);
  checkConsent(inquiry);
  checkDisclosure(inquiry);
  checkOrdersOnInformation(inquiry, protocol);
  if (protocol === 'C') checkHedges(inquiry);
  if (venue === undefined) inquiry.lacks('venue');
  return protocol;
}

/** Judges a cross under a situation's rules. The situation's instant should be that of the first order or the RFC. */
export function judge(situation: Situation, cross: Cross): CheckResult {
  const inquiry = new Inquiry(situation, cross);
  const protocol = examine(inquiry);
  const verdict = inquiry.verdict();
  const { ruling } = situation;
  const result: CheckResult = {
    verdict,
    protocol,
    product: situation.instrument.product,
    tradeDate: situation.tradeDate.text,
    advisory: situation.ruleset.advisory,
    revision: situation.rulebook.revision,
    permitted: ruling.permitted,
    findings: inquiry.findings,
    notChecked: inquiry.notChecked,
    warnings: situation.warningsFor(ruling).concat(inquiry.warnings),
  };
  if (inquiry.window && verdict === 'pending') result.window = inquiry.window;
  if (inquiry.exemption && verdict === 'exempt') result.exemption = inquiry.exemption;
  return result;
}

/** Was this cross entered lawfully, or, if it is unfinished, when may the next message go? */
export function check(rulebook: Rulebook, question: CheckQuestion, now: () => Instant): CheckResult {
  const cross = readCross(question);
  const instant = decidingMessage(cross)?.at;
  if (!instant) return judge(situate(rulebook, question, now), cross);

  const tradeDate = rulebook.calendar.tradeDateOf(instant);
  if (
    (question.date ?? question.at) !== undefined &&
    situate(rulebook, question, now).tradeDate.day !== tradeDate.day
  ) {
    const complaint = `disagrees with the events, which fall on trade date ${tradeDate.text}. Leave it out; to judge by other rules, use against.`;
    throw invalid(question.date === undefined ? 'at' : 'date', complaint);
  }
  return judge(new Situation(rulebook, instrumentOf(rulebook, question), tradeDate, question, instant), cross);
}
