import { nanosBetween, secondsToNanos, defaultSessionDay, type Instant } from '@crossbook/calendar';
import type { OrderChange, Reply } from './log-events';
import type { HeldChange, HeldMessage } from './order-life';
import { RecentMap } from './recent-map';

/** Ids and sequence numbers are reused, so a reject applies only this soon after its message. */
const REJECT_WITHIN = secondsToNanos(60);
/** The firm's clock stamps the message, and the exchange's may stamp the reply. */
const CLOCK_SKEW = secondsToNanos(1);

type Held = HeldMessage | HeldChange;

const orderBehind = (held: Held): HeldMessage => ('order' in held ? held.order : held);

/**
 * The message that a reject applies to, given that it refers to `held`. An order flow id refers to an order's latest
 * message, which may be a replace or cancel and not the order itself.
 */
function refusedBy({ at, refuses }: Reply, held: Held): Held | undefined {
  const refused = refuses === 'entry' ? orderBehind(held) : held;
  if (refuses === 'change' && !('order' in refused)) return undefined;
  const delay = nanosBetween(refused.at, at);
  return delay >= -CLOCK_SKEW && delay <= REJECT_WITHIN ? refused : undefined;
}

/** Whether an event at this time can concern the order. Order ids are reused, so it must come by the next session. */
function canFollow(order: HeldMessage, at: Instant, skew = 0): boolean {
  return (
    order.kind === 'order' &&
    nanosBetween(order.at, at) >= -skew &&
    defaultSessionDay(at) - defaultSessionDay(order.at) <= 1
  );
}

/** Events that came before the message that they name. Most name one that we never hold, so the oldest are dropped. */
class EarlyEvents<Event> extends RecentMap<Event> {
  add(event: Event, references: string[]): void {
    for (const reference of references) this.set(reference, event);
  }

  find(references: string[], accepts: (event: Event) => unknown): Event | undefined {
    for (const reference of references) {
      const event = this.get(reference);
      if (event && accepts(event)) return event;
    }
    return undefined;
  }

  remove(references: string[]): void {
    for (const reference of references) this.delete(reference);
  }
}

/** Joins replaces, cancels and Globex's replies to the messages that they name, in whichever order the lines come. */
export class ReferenceIndex {
  private readonly latest = new Map<string, Held>();
  private readonly earlyRejects: EarlyEvents<Reply>;
  private readonly earlyChanges: EarlyEvents<OrderChange>;

  /** `onChange` is called with each change that is joined to an order. The caller must later `forget` that change. */
  constructor(
    capacity: number,
    private readonly onChange: (change: HeldChange) => void,
  ) {
    this.earlyRejects = new EarlyEvents(capacity);
    this.earlyChanges = new EarlyEvents(capacity);
  }

  add(first: Held): void {
    // Each change that came early may itself be named by another.
    for (let held: Held | undefined = first; held; held = this.takeEarlyChange(held)) this.register(held);
  }

  /** Returns whether its order is held. */
  addChange(change: OrderChange): boolean {
    const order = this.findOrder(change.targets, change.at);
    if (order) this.add({ ...change, order });
    else this.earlyChanges.add(change, change.targets);
    return !!order;
  }

  addReply(reply: Reply): void {
    const { kind, line, at, references } = reply;
    if (kind === 'rejected') {
      const [refused] = this.named(references).flatMap((held) => refusedBy(reply, held) ?? []);
      if (refused) refused.rejected = true;
      else this.earlyRejects.add(reply, references);
      return;
    }
    const order = this.findOrder(references, at, CLOCK_SKEW);
    if (!order) return;
    if (kind === 'cancelled')
      return this.add({ kind: 'cancel', line, at, references: [], targets: references, order, reported: true });
    // An acceptance gives the order Globex's own id, by which a later change may name it.
    if (order.accepted) return;
    order.accepted = true;
    for (const reference of references.filter((each) => !this.latest.has(each))) {
      order.references.push(reference);
      this.latest.set(reference, order);
    }
  }

  forget(held: Held): void {
    for (const reference of held.references) if (this.latest.get(reference) === held) this.latest.delete(reference);
  }

  private named(references: string[]): Held[] {
    return references.flatMap((reference) => this.latest.get(reference) ?? []);
  }

  private findOrder(references: string[], at: Instant, skew?: number): HeldMessage | undefined {
    return this.named(references)
      .map(orderBehind)
      .find((order) => canFollow(order, at, skew));
  }

  private register(held: Held): void {
    if ('order' in held) {
      (held.order.changes ??= []).push(held);
      this.onChange(held);
    }
    for (const reference of held.references) this.latest.set(reference, held);
    const reject = this.earlyRejects.find(held.references, (each) => refusedBy(each, held) === held);
    if (!reject) return;
    held.rejected = true;
    this.earlyRejects.remove(reject.references);
  }

  private takeEarlyChange(held: Held): HeldChange | undefined {
    const order = orderBehind(held);
    // A replace that was used as the order itself (`asOrder`) must not also be applied to it as a change.
    const change = this.earlyChanges.find(
      held.references,
      (each) => each.asOrder !== order && canFollow(order, each.at),
    );
    if (change) this.earlyChanges.remove(change.targets);
    return change && { ...change, order };
  }
}
