import type { Instant } from '@crossbook/calendar';
import { byTime, type LogMessage, type OrderChange } from './log-events';

/** A message that the builder holds, with what later lines have said of it. */
export interface HeldMessage extends LogMessage {
  accepted?: boolean;
  rejected?: boolean;
  changes?: HeldChange[];
  /** It is known only from a replace, so it was entered at some earlier time. */
  entryUnseen?: boolean;
  /** The next message with the same link. */
  next?: HeldMessage;
  paired?: boolean;
  /** A Drop Copy duplicate of a message that another file has as sent. `rejected` is set too, so that it is skipped. */
  repeatsSent?: boolean;
}

export interface HeldChange extends OrderChange {
  order: HeldMessage;
  rejected?: boolean;
  /** Known from Globex's report, so its time is by the exchange's clock. */
  reported?: boolean;
}

interface OrderState extends Pick<LogMessage, 'price' | 'quantity'> {
  /** The last change of price or rise in quantity. */
  amendedAt?: Instant;
}

/** The changes that Globex did not refuse, and that came before `moment`, in order. */
export function changesBefore({ changes = [] }: HeldMessage, moment: LogMessage): HeldChange[] {
  // The two clocks may differ, so Globex's report must come first in the file as well.
  const isBefore = (change: HeldChange): boolean =>
    byTime(change, moment) < 0 && (!change.reported || change.line < moment.line);
  return changes.filter((change) => !change.rejected && isBefore(change)).sort(byTime);
}

export function isCancelledBefore(order: HeldMessage, moment: LogMessage): boolean {
  // Globex cancels the remainder of a FAK or FOK order at once. Ignore that cancel, so that the order is still checked.
  const killed = order.timeInForce === 'fak' || order.timeInForce === 'fok';
  return changesBefore(order, moment).some(({ kind, reported }) => kind === 'cancel' && !(reported && killed));
}

/** The order as its replaces had left it by `moment`. */
export function stateAt(order: HeldMessage, moment: LogMessage): OrderState {
  let state: OrderState = order;
  for (const { kind, at, price, quantity = state.quantity } of changesBefore(order, moment)) {
    if (kind !== 'replace') continue;
    const amended = price !== state.price || (quantity ?? 0) > (state.quantity ?? 0);
    state = { price, quantity, amendedAt: amended ? at : state.amendedAt };
  }
  return state;
}
