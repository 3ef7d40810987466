import { compareInstants, defaultSessionDay } from '@crossbook/calendar';
import { quote } from '@crossbook/problems';
import type { ReplayInput } from '@crossbook/replay';
import { buildCross, buildMatchedOrders } from './build-cross';
import { byTime, type LogEvent, type MatchedPair, type OrderChange, type UnreadableLine } from './log-events';
import { LogInstruments } from './log-instruments';
import { isCancelledBefore, type HeldChange, type HeldMessage } from './order-life';
import type { ReplayState } from './reading';
import { RecentMap } from './recent-map';
import { ReferenceIndex } from './reference-index';
import { RfqHistory } from './rfq-history';

/** A message is final ("settled") once this many more have been read. It is kept for lookups for as many again. */
const WINDOW = 10_000;
const COPY_WITHIN_SECONDS = 60;

type Held = HeldMessage | HeldChange | UnreadableLine;

const isChange = (held: Held): held is HeldChange => 'order' in held;

/** Rebuilds crosses from a log's events, in the order of their lines, holding only a window of them. */
export class CrossBuilder {
  private readonly unsettled: (Held | MatchedPair)[] = [];
  private readonly settled: Held[] = [];
  private readonly instruments: LogInstruments;
  private readonly history: RfqHistory;
  private readonly index = new ReferenceIndex(WINDOW, (change) => this.unsettled.push(change));
  /** The latest message for each identity key and each link key from `keys`. */
  private readonly latest = new Map<string, HeldMessage>();
  /** Possible RFQs whose time was lost. The next message's time stands in for it. */
  private readonly untimed: UnreadableLine[] = [];
  private readonly sent = new RecentMap<HeldMessage>(WINDOW);
  private readonly copies = new RecentMap<HeldMessage>(WINDOW);

  constructor(private readonly reading: ReplayState) {
    this.instruments = new LogInstruments(reading.catalogue);
    this.history = new RfqHistory(this.instruments, reading.describeLine);
  }

  /** Takes more events, and returns the crosses and unreadable lines that no later event can change. */
  read(events: LogEvent[]): ReplayInput[] {
    for (const event of events) this.add(event);
    return this.settleOldest(this.unsettled.length - WINDOW);
  }

  /** The rest, once the log has ended. */
  finish(): ReplayInput[] {
    return this.settleOldest(Infinity);
  }

  /** Counts the event in `lines`, here or when it is settled, unless it is returned in a cross or as unreadable. */
  private add(event: LogEvent): void {
    switch (event.kind) {
      case 'unreadable':
        return this.addUnreadable(event);
      case 'pair':
        return void this.unsettled.push(event);
      case 'rfq':
      case 'rfc':
      case 'order':
        return this.addMessage(event);
      case 'replace':
      case 'cancel':
        return this.addChange(event);
      default:
        this.reading.lines.other++;
        this.index.addReply(event);
    }
  }

  private settleOldest(count: number): ReplayInput[] {
    const ready = this.unsettled.splice(0, Math.max(0, count));
    const inputs: ReplayInput[] = [];
    for (const held of ready) {
      if (held.kind === 'pair') {
        inputs.push(buildMatchedOrders(held, this.history));
        continue;
      }
      this.settled.push(held);
      if (isChange(held)) continue;
      const input = held.kind === 'unreadable' ? { line: held.line, unreadable: held.cause } : this.settle(held);
      if (input) inputs.push(input);
    }
    for (const held of this.settled.splice(0, Math.max(0, this.settled.length - WINDOW))) this.forget(held);
    return inputs;
  }

  private addUnreadable(event: UnreadableLine): void {
    const { possibleRfq } = event;
    this.unsettled.push(event);
    if (possibleRfq?.at) this.history.addUnreadable(event, possibleRfq.at);
    else if (possibleRfq && this.untimed.length < WINDOW) this.untimed.push(event);
  }

  private addChange(change: OrderChange): void {
    if (this.index.addChange(change) || !change.asOrder) return void this.reading.lines.orderChanges++;
    this.addMessage(Object.assign(change.asOrder, { entryUnseen: true }));
  }

  private addMessage(message: HeldMessage): void {
    const { lines } = this.reading;
    if (message.kind === 'order' && !message.link) return void lines.unpairedOrders++;
    const [identity, link] = this.keys(message);
    const twin = message.id === undefined ? undefined : this.latest.get(identity);
    if (twin && compareInstants(twin.at, message.at) === 0) return void lines.repeated++;

    this.dropCopies(message);
    this.latest.set(identity, message);
    if (link !== undefined) {
      const linked = this.latest.get(link);
      if (linked) linked.next = message;
      this.latest.set(link, message);
    }
    for (const event of this.untimed.splice(0)) this.history.addUnreadable(event, message.at);
    if (message.kind === 'rfq') this.history.addRfq(message);
    // Record an RFC before it settles, so that line order does not matter. Of a two-row RFC, record only one row.
    else if (message.kind === 'rfc' && message.side !== 'sell') this.history.addCross(message);
    this.unsettled.push(message);
    this.index.add(message);
  }

  private settle(message: HeldMessage): ReplayInput | undefined {
    const { lines } = this.reading;
    if (message.paired) return undefined;
    const { kind, line, id, link } = message;
    const partner = link === undefined ? undefined : this.findPartner(message);
    const entries: [HeldMessage, ...HeldMessage[]] = partner ? [message, partner] : [message];
    if (partner) partner.paired = true;
    if (entries.some(({ rejected }) => rejected)) {
      for (const entry of entries) entry.rejected = true;
      if (entries.some(({ repeatsSent }) => repeatsSent)) return void (lines.repeated += entries.length);
      lines.rejected += entries.length;
      return void this.reading.rejectedMessages++;
    }
    if (kind === 'rfq') return void lines.rfqs++;
    if (kind === 'order' && !partner) {
      const cancelled = message.changes?.some((change) => change.kind === 'cancel' && !change.rejected);
      return void lines[cancelled ? 'cancelled' : 'unpairedOrders']++;
    }
    if (link !== undefined && !partner)
      return { line, id, unreadable: `Cross ${quote(link)} has only one side here. Add its other row.` };
    const cross = buildCross(entries.sort(byTime), line, this.history);
    if (kind === 'order') this.history.addCross(entries[0]);
    return cross;
  }

  /**
   * The other order of a cross, or the other row of an RFC. An order that was rejected, or cancelled first, is skipped
   * for the next one with the same link. A rejected RFC row is not skipped, since the RFC is rejected whole.
   */
  private findPartner(message: HeldMessage): HeldMessage | undefined {
    const isOrder = message.kind === 'order';
    if (isOrder && message.rejected) return undefined;
    let partner = message.next;
    while (partner && isOrder && (partner.rejected || isCancelledBefore(partner, message))) partner = partner.next;
    if (!partner || partner.paired || partner.side === message.side) return undefined;
    if (isCancelledBefore(message, partner)) return undefined;
    return Math.abs(defaultSessionDay(partner.at) - defaultSessionDay(message.at)) <= 1 ? partner : undefined;
  }

  /** If a message is in both Drop Copy and a log of what was sent, drops the Drop Copy one, whichever comes first. */
  private dropCopies(message: HeldMessage): void {
    const { kind, id, isCopy, instrument, symbol = instrument } = message;
    if (kind === 'order' || id === undefined) return;
    for (const name of new Set([instrument, symbol])) {
      const key = `${kind} ${name} ${id}`;
      const other = (isCopy ? this.sent : this.copies).get(key);
      (isCopy ? this.copies : this.sent).set(key, message);
      if (other && Math.abs(other.at.seconds - message.at.seconds) <= COPY_WITHIN_SECONDS)
        Object.assign(isCopy ? message : other, { rejected: true, repeatsSent: true });
    }
  }

  private keys(message: HeldMessage): [identity: string, link?: string] {
    const { kind, firm, side, id, link } = message;
    const scope = `${kind} ${!!message.isCopy} ${firm} ${this.instruments.read(message).key}`;
    return [`id ${scope} ${side} ${id}`, link === undefined ? undefined : `link ${scope} ${link}`];
  }

  private forget(held: Held): void {
    if (held.kind !== 'unreadable') this.index.forget(held);
    if (isChange(held)) return void (held.order.changes = undefined);
    this.history.forget(held);
    if (held.kind === 'unreadable') return;
    for (const key of this.keys(held)) if (key && this.latest.get(key) === held) this.latest.delete(key);
  }
}
