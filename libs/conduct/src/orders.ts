import { formatSeconds, nanosBetween, secondsToNanos } from '@crossbook/calendar';
import type { Cited } from '@crossbook/rulebook';
import { citation, type CheckContext } from './check-context';
import type { Message } from './cross';
import type { FindingCode } from './result';
import type { Wait } from './waits';

const TIME_IN_FORCE_NAMES: Record<NonNullable<Message['timeInForce']>, string> = {
  day: 'a day order',
  fak: 'fill-and-kill',
  gtc: 'good till cancelled',
  gtd: 'good till date',
  fok: 'fill-or-kill',
};

/** "a market order", for any type but a limit. */
const nonLimitType = ({ orderType = 'limit' }: Message): string | undefined =>
  orderType === 'limit' ? undefined : `a ${orderType} order`;

export function checkSequence(context: CheckContext): void {
  const rule = context.rule('initiator-first');
  const [first, second] = context.cross.entries;
  if (!rule || !first) return;
  if (!first.party && !second?.party) context.markNotChecked('party');
  if (first.party === 'contra' || second?.party === 'initiator') {
    const message = `The other party's order came first; ${citation(rule)} requires the initiator's first. Begin with the order of the party who started the communication.`;
    context.report('wrong-order-sequence', rule, message);
  }
}

/**
 * The first order must rest so that the market can trade with it during the wait. No advisory says whether the wait
 * counts for an order that cannot rest.
 */
export function checkFirstOrderRests(context: CheckContext, code: FindingCode, cited: Cited): void {
  const [first] = context.cross.entries;
  if (!first) return;
  const { timeInForce } = first;
  const kind = timeInForce === 'fak' || timeInForce === 'fok' ? TIME_IN_FORCE_NAMES[timeInForce] : nonLimitType(first);
  if (!kind) return;
  const message = `The first order was ${kind}, so it may not have rested in the book during the wait that ${citation(cited)} requires.${context.advise('Enter it as a limit order that rests.')}`;
  context.reportDoubt(code, cited, message);
}

/** No advisory says whether a change of price, or a rise in quantity, starts the wait again. */
export function checkWaitSinceAmendment(context: CheckContext, code: FindingCode, wait: Wait): void {
  const [first, second] = context.cross.entries;
  const gap = first?.amendedAt && second ? nanosBetween(first.amendedAt, second.at) : Infinity;
  if (gap >= wait.min) return;
  const message = `The second order came ${formatSeconds(gap)} s after the first changed its price or raised its quantity; ${wait.requirement}, and does not say whether a change starts the wait again.${context.advise('Count the wait from the last change.')}`;
  context.reportDoubt(code, wait, message);
}

/** G-Cross. */
export function checkWaitBetweenOrders(context: CheckContext, wait: Wait | undefined): void {
  if (!wait) return;
  checkFirstOrderRests(context, 'wrong-time-in-force', wait);
  const [first, second] = context.cross.entries;
  if (!first || !second) return;
  const gap = nanosBetween(first.at, second.at);
  if (gap >= wait.min) return checkWaitSinceAmendment(context, 'too-early', wait);
  const happened = `The second order came ${formatSeconds(gap)} s after the first`;
  context.report('too-early', wait, `${happened}; ${wait.requirement}.${context.adviseWaiting(wait.min - gap)}`);
}

/** A-Cross. */
export function checkTimeInForce(context: CheckContext): void {
  const rule = context.rule('time-in-force');
  const { entries, record } = context.cross;
  const [first, second] = record.firstOrderUnseen ? [undefined, entries[0]] : entries;
  if (!rule) return;
  if (entries.some(({ timeInForce }) => !timeInForce)) context.markNotChecked('timeInForce');
  if (first && !first.orderType) context.markNotChecked('orderType');

  const differs = (order: Message | undefined, required: Message['timeInForce']): string | undefined =>
    order?.timeInForce && order.timeInForce !== required ? TIME_IN_FORCE_NAMES[order.timeInForce] : undefined;
  const firstWas = differs(first, 'day') ?? (first && nonLimitType(first));
  const secondWas = differs(second, 'fak');
  const secondType = second && nonLimitType(second);
  if (!firstWas && !secondWas && !secondType) return;
  const required = `${citation(rule)} requires a day limit order, then a fill-and-kill`;
  const wrong = [firstWas && `first order was ${firstWas}`, secondWas && `second order was ${secondWas}`];
  if (firstWas ?? secondWas) {
    const message = `The ${wrong.filter(Boolean).join(' and the ')}; ${required}.${context.advise('Enter them so.')}`;
    context.report('wrong-time-in-force', rule, message);
  } else {
    const message = `The second order was ${secondType}; ${required}, and does not name the second's type.${context.advise('Give it the same limit price.')}`;
    context.reportDoubt('wrong-time-in-force', rule, message);
  }
}

/** A-Cross. The advisories say "immediately" and give no figure, so a slow second order is never called a violation. */
export function checkImmediacy(context: CheckContext): void {
  const rule = context.rule('immediacy');
  const [first, second] = context.cross.entries;
  if (rule?.seconds === undefined || !first || !second) return;
  const gap = nanosBetween(first.at, second.at);
  if (gap <= secondsToNanos(rule.seconds)) return;
  const message = `The second order came ${formatSeconds(gap)} s after the first; ${citation(rule)} requires it immediately, which we read as within ${rule.seconds} s.${context.advise('Send both orders together.')}`;
  context.reportDoubt('not-immediate', rule, message);
}
