import { formatSeconds, nanosBetween } from '@crossbook/calendar';
import { protocolName, type Cited, type Protocol } from '@crossbook/rulebook';
import { citation, type CheckContext } from './check-context';
import { messageName, type Message } from './cross';
import type { FindingCode } from './result';
import { isInsideWindow, rfqCandidates, type RfqCandidate } from './rfq-candidates';
import type { Wait } from './waits';

/** Reports a violation, or only a doubt if the log may be missing an RFQ. */
function reportRfqFault(context: CheckContext, code: FindingCode, cited: Cited, fault: string, advice: string): void {
  const { rfqUnseen } = context.cross.record;
  if (!rfqUnseen) return context.report(code, cited, fault + advice);
  context.markNotChecked('rfq_time');
  context.reportDoubt(code, cited, `${fault} ${rfqUnseen}, so an RFQ may have been sent that we cannot see.`);
}

function reportMissingRfq(context: CheckContext, protocol: Protocol, doubt?: string): void {
  const { ruleContext, cross } = context;
  const cited = ruleContext.ruleset.protocols[protocol] ?? ruleContext.rulingInHours.protocols[protocol];
  const required = `${citation(cited)} requires`;
  if (doubt) {
    const message = `${doubt}; ${required} a request for quote (RFQ) for ${protocolName(protocol)}. Confirm that this cross had its own.`;
    return context.reportDoubt('rfq-missing', cited, message);
  }
  const happened =
    cross.rfqs.length > 0
      ? 'No request for quote (RFQ) for this instrument was sent between the communication and the cross'
      : `No request for quote (RFQ) ${cross.record.rfqUnseen ? 'is recorded' : 'came'} before the cross`;
  const fault = `${happened}; ${required} one for ${protocolName(protocol)}.`;
  reportRfqFault(
    context,
    'rfq-missing',
    cited,
    fault,
    context.advise('Send an RFQ after the communication, then cross inside its window.'),
  );
}

/** Ranks an RFQ: 0 means no faults. Missing the window counts more than wrong session and wrong hours together. */
function faultWeight({ ruleContext, cross }: CheckContext, rfq: Message, wait: Wait | undefined): number {
  const outsideWindow = cross.entries.filter(({ at }) => !isInsideWindow(nanosBetween(rfq.at, at), wait)).length;
  const otherSession = cross.entries.some(({ at }) => ruleContext.sessionOf(at) !== ruleContext.sessionOf(rfq.at));
  const prohibited = ruleContext.rulingAt(rfq.at).preExecution === 'prohibited';
  return 3 * outsideWindow + Number(otherSession) + Number(prohibited);
}

/** The RFQ with the fewest faults. Ties go to one with no `doubt`, and then to the latest. */
function bestCandidate(context: CheckContext, all: RfqCandidate[], wait: Wait | undefined): RfqCandidate | undefined {
  if (all.length < 2) return all[0];
  const scores = all.map(({ rfq, doubt }) => 2 * faultWeight(context, rfq, wait) + Number(!!doubt));
  return all[scores.lastIndexOf(Math.min(...scores))];
}

function checkWindow(context: CheckContext, rfq: Message, wait: Wait): void {
  const { cross, protocol } = context;
  const gapTo = (entry: Message): number => nanosBetween(rfq.at, entry.at);
  const fault = (entry: Message): string =>
    `The ${messageName(cross, protocol, entry)} came ${formatSeconds(gapTo(entry))} s after the request for quote (RFQ); ${wait.requirement}.`;
  const early = cross.entries.find((entry) => gapTo(entry) < wait.min);
  const late = cross.entries.find((entry) => gapTo(entry) > wait.max);
  if (early) reportRfqFault(context, 'too-early', wait, fault(early), context.adviseWaiting(wait.min - gapTo(early)));
  if (!late) return;
  const excess = `It was ${formatSeconds(gapTo(late) - wait.max)} s too late.`;
  reportRfqFault(context, 'too-late', wait, fault(late), context.advise('Send a new RFQ and wait again.', excess));
}

function checkSession(context: CheckContext, rfq: Message): void {
  const { cross, protocol, ruleContext } = context;
  const rule = context.rule('same-session');
  const later =
    rule && cross.entries.find((entry) => ruleContext.sessionOf(entry.at) !== ruleContext.sessionOf(rfq.at));
  if (!rule || !later) return;
  const fault = `A new trading session began between the request for quote (RFQ) and the ${messageName(cross, protocol, later)}; ${citation(rule)} requires both in one session.`;
  reportRfqFault(context, 'different-session', rule, fault, context.advise('Send a new RFQ in the new session.'));
}

/** Checks the cross against its best RFQ, and returns that RFQ. One compliant RFQ is enough. */
export function checkRfq(context: CheckContext, protocol: Protocol, wait: Wait | undefined): Message | undefined {
  const best = bestCandidate(context, rfqCandidates(context, wait), wait);
  if (!best) {
    // Before any order, the RFQ is simply still to come.
    if (context.cross.entries.length > 0) reportMissingRfq(context, protocol);
    return undefined;
  }
  const { rfq, doubt, unproven } = best;
  if (unproven) context.markNotChecked('instrument');
  const findingsBefore = context.findings.length;
  if (wait) checkWindow(context, rfq, wait);
  checkSession(context, rfq);
  if (doubt && context.findings.length === findingsBefore) reportMissingRfq(context, protocol, doubt);
  return rfq;
}
