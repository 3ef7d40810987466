import type { Message } from '@crossbook/conduct';
import type { RecordedCross } from '@crossbook/replay';
import type { LogMessage, MatchedPair } from './log-events';
import { changesBefore, stateAt, type HeldMessage } from './order-life';
import type { RfqHistory } from './rfq-history';

const COPY_LACKS_RFQS = 'Drop Copy need not hold RFQs';

const toOrder = ({ at, side, timeInForce, orderType }: LogMessage): Message => {
  return { type: 'order', at, side, timeInForce, orderType };
};

/** A security id is given its symbol later, once the instrument files have been read. */
function nameProduct({ instrument, securityId, symbol, type }: LogMessage): RecordedCross['question'] {
  return { product: securityId ? symbol : instrument, type };
}

/** Separate buy and sell quantities if they differ, and otherwise a single quantity. */
function readQuantities(sides: Pick<LogMessage, 'side' | 'quantity'>[]): RecordedCross['order'] {
  const [buyQuantity, sellQuantity] = ['buy', 'sell'].map((name) => sides.find(({ side }) => side === name)?.quantity);
  if (buyQuantity && sellQuantity && buyQuantity !== sellQuantity) return { buyQuantity, sellQuantity };
  return { quantity: sides.find(({ quantity }) => quantity)?.quantity };
}

/** From an RFC, its two rows, or two linked orders. */
export function buildCross(entries: [HeldMessage, ...HeldMessage[]], line: number, history: RfqHistory): RecordedCross {
  const [first, last = first] = entries;
  const firstOrderUnseen = entries.some(({ entryUnseen }) => entryUnseen);
  const { rfqs, messages, record } = history.before(firstOrderUnseen ? last : first);
  const { price, quantity, amendedAt } = stateAt(first, last);
  if (first.kind === 'rfc') messages.push({ type: 'rfc', at: first.at });
  else if (firstOrderUnseen) messages.push({ type: 'order', at: last.at });
  else messages.push({ ...toOrder(first), amendedAt }, toOrder(last));
  if (first.isCopy) record.rfqUnseen ??= COPY_LACKS_RFQS;

  const sides = first.sides ?? [{ ...first, quantity }, last];
  const cancelsRemainder = first.kind === 'rfc' && sides.every(({ timeInForce }) => timeInForce === 'fak');
  return {
    line,
    id: first.link ?? first.id,
    securityId: first.securityId,
    question: { ...nameProduct(first), protocol: first.protocol, record: { ...record, firstOrderUnseen } },
    messages,
    logged: { entries, rfqs, changes: changesBefore(first, last) },
    order: {
      price,
      ...readQuantities(sides),
      // For matching, the initiator is the side of the first order, whoever began the communication.
      initiator: first.kind === 'order' ? first.side : undefined,
      remainder: cancelsRemainder ? 'cancel' : undefined,
    },
  };
}

/** From two orders that nothing links but their fills. */
export function buildMatchedOrders(pair: MatchedPair, history: RfqHistory): RecordedCross {
  const { line, orders, restingSince, changes, fills, price } = pair;
  const [first, second] = orders;
  const { rfqs, messages, record } = history.before(first);
  return {
    line,
    id: `${first.id} + ${second.id}`,
    securityId: first.securityId,
    areMatchedOrders: true,
    question: { ...nameProduct(first), record },
    messages: [
      ...messages,
      ...orders.map((order, index) => ({ ...toOrder(order), at: restingSince[index] ?? order.at })),
    ],
    logged: { entries: orders, rfqs, changes, fills },
    order: { price, ...readQuantities(orders), initiator: first.side },
  };
}
