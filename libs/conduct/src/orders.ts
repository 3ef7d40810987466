import { formatSeconds, nanosBetween, secondsToNanos } from '@crossbook/calendar';
import { authority, type Inquiry } from './inquiry';
import type { Wait } from './waits';

const TIME_IN_FORCE_NAMES = { day: 'a day order', fak: 'fill-and-kill' } as const;

export function checkSequence(inquiry: Inquiry): void {
  const rule = inquiry.rule('initiator-first');
  const [first, second] = inquiry.cross.entries;
  if (!rule || !first) return;
  if (!first.party && !second?.party) inquiry.lacks('party');
  if (first.party === 'contra' || second?.party === 'initiator') {
    const message = `The other party's order came first; ${authority(rule)} requires the initiator's first. Begin with the order of the party who started the talk.`;
    inquiry.report('wrong-order-sequence', rule, message);
  }
}

/** G-Cross. */
export function checkWaitBetweenOrders(inquiry: Inquiry, wait: Wait | undefined): void {
  const [first, second] = inquiry.cross.entries;
  if (!first || !second || !wait) return;
  const gap = nanosBetween(first.at, second.at);
  if (gap >= wait.least) return;
  const happened = `The second order came ${formatSeconds(gap)} s after the first`;
  inquiry.report(
    'too-early',
    wait,
    `${happened}; ${wait.requirement}. Wait ${formatSeconds(wait.least - gap)} s longer.`,
  );
}

/** A-Cross. */
export function checkTimeInForce(inquiry: Inquiry): void {
  const rule = inquiry.rule('time-in-force');
  if (!rule) return;
  const wrong = inquiry.cross.entries.flatMap(({ timeInForce }, index) => {
    if (!timeInForce) inquiry.lacks('timeInForce');
    if (!timeInForce || timeInForce === (index === 0 ? 'day' : 'fak')) return [];
    return `${index === 0 ? 'first' : 'second'} order was ${TIME_IN_FORCE_NAMES[timeInForce]}`;
  });
  if (wrong.length === 0) return;
  const message = `The ${wrong.join(' and the ')}; ${authority(rule)} requires a day limit order, then a fill-and-kill. Enter them so.`;
  inquiry.report('wrong-time-in-force', rule, message);
}

/** A-Cross. The advisories say "immediately" and give no figure, so a slow second order is never called a violation. */
export function checkImmediacy(inquiry: Inquiry): void {
  const rule = inquiry.rule('immediacy');
  const [first, second] = inquiry.cross.entries;
  if (rule?.seconds === undefined || !first || !second) return;
  const gap = nanosBetween(first.at, second.at);
  if (gap <= secondsToNanos(rule.seconds)) return;
  const message = `The second order came ${formatSeconds(gap)} s after the first; ${authority(rule)} requires it immediately, which we read as within ${rule.seconds} s. Send both from one ticket.`;
  inquiry.report('not-immediate', rule, message);
}
