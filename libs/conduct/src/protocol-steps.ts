import { secondsToNanos } from '@crossbook/calendar';
import { invalid } from '@crossbook/problems';
import type { Protocol } from '@crossbook/rulebook';
import type { Message } from './cross';
import { checkEligibility, checkHours } from './eligibility';
import type { Inquiry } from './inquiry';
import { checkImmediacy, checkSequence, checkTimeInForce, checkWaitBetweenOrders } from './orders';
import { bestRfq, checkRfqWindow, reportMissingRfq, usableRfqs } from './rfq';
import { offerWindow, type Span } from './send-window';
import { requiredWait, type Wait } from './waits';

function checkRfq(inquiry: Inquiry, protocol: Protocol, wait: Wait | undefined): Message | undefined {
  const rfq = bestRfq(inquiry, usableRfqs(inquiry), wait);
  if (rfq) checkRfqWindow(inquiry, rfq, wait);
  else reportMissingRfq(inquiry, protocol);
  return rfq;
}

/** The spans that the next message must lie in, or nothing if the cross is complete. */
function spansAhead(
  inquiry: Inquiry,
  protocol: Protocol,
  wait: Wait | undefined,
  rfq?: Message,
): [Span, ...Span[]] | undefined {
  const { entries, messages } = inquiry.cross;
  const [first, second] = entries;
  if (second || first?.type === 'rfc') return undefined;
  const start = (protocol === 'G' ? first : rfq) ?? (messages.at(-1) as Message);
  const span = { from: start.at, least: wait?.least ?? 0, most: wait?.most ?? Infinity };
  if (protocol !== 'A' || !first) return [span];
  const immediacy = inquiry.rule('immediacy')?.seconds;
  return [span, { from: first.at, least: 0, most: immediacy === undefined ? Infinity : secondsToNanos(immediacy) }];
}

/** Checks the messages against the protocol, and for an unfinished cross says when to send the next. */
export function checkProtocolSteps(inquiry: Inquiry, protocol: Protocol): void {
  const { situation, cross } = inquiry;
  if (protocol === 'G' && cross.entries.length === 0) {
    throw invalid(
      'events',
      'cannot be one cross: G-Cross begins with an order, and needs no RFQ. Give the first order.',
    );
  }
  const wait = requiredWait(situation, protocol);
  checkEligibility(inquiry, protocol);
  const rfq = protocol === 'A' || protocol === 'R' ? checkRfq(inquiry, protocol, wait) : undefined;
  if (protocol === 'G' || protocol === 'A') checkSequence(inquiry);
  if (protocol === 'G') checkWaitBetweenOrders(inquiry, wait);
  if (protocol === 'A') {
    checkTimeInForce(inquiry);
    checkImmediacy(inquiry);
  }
  checkHours(inquiry, rfq ?? (cross.entries.length === 0 ? cross.rfqs.at(-1) : undefined));

  const spans = spansAhead(inquiry, protocol, wait, rfq);
  if (spans) offerWindow(inquiry, spans, situation.rulingInHours.preExecutionDetail.hours);
}
