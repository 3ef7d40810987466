import type { ReplayInput } from '@crossbook/replay';
import { CrossBuilder } from './cross-builder';
import { LinkedOrders } from './linked-orders';
import type { LogEvent, LogMessage } from './log-events';
import { MatchedOrders } from './matched-orders';
import type { LogItem, OrderLine } from './order-line';
import { Parties } from './parties';
import { describeCause, type ReplayState } from './reading';

/** Routes the items of all a replay's logs, in time order, to the party, order and cross trackers. */
export class LogAssembler {
  private readonly parties = new Parties();
  private readonly linkedOrders: LinkedOrders;
  private readonly matchedOrders?: MatchedOrders;
  private readonly builder: CrossBuilder;
  private readonly events: LogEvent[] = [];

  constructor(private readonly state: ReplayState) {
    const { lines, matchedOrders, longestWaitSeconds } = state;
    this.linkedOrders = new LinkedOrders(lines);
    this.matchedOrders = matchedOrders && new MatchedOrders(longestWaitSeconds, matchedOrders, this.parties);
    this.builder = new CrossBuilder(state);
  }

  add(item: LogItem): void {
    if (item.kind === 'order-line') return this.addOrderLine(item);
    if (item.kind === 'party' || item.kind === 'definition') {
      this.state.lines.other++;
      return item.kind === 'party' ? this.parties.add(item) : this.state.instruments.add(item.record);
    }
    if (item.kind === 'rfq' || item.kind === 'rfc') this.parties.complete(item);
    if (item.kind === 'rfc') this.matchedOrders?.addRfc(item);
    this.events.push(item);
  }

  /** The crosses and unreadable lines that no later line can change. */
  take(): ReplayInput[] {
    const events = this.events.splice(0);
    for (const event of events) {
      if (event.kind === 'order') this.parties.complete(event);
      if (event.kind === 'rfc' || event.kind === 'pair')
        this.learnSymbol(event.kind === 'pair' ? event.orders[0] : event);
    }
    return this.builder.read(events);
  }

  finish(): ReplayInput[] {
    return [...this.take(), ...this.builder.finish()];
  }

  /** Drop Copy gives a symbol beside each security id. Record it, to resolve that id in the day's other files. */
  private learnSymbol({ securityId, symbol, at }: LogMessage): void {
    if (!securityId || !symbol) return;
    const { day } = this.state.calendar.tradeDateOf(at);
    this.state.instruments.add({ securityId, symbol, from: day, to: day });
  }

  private addOrderLine(line: OrderLine): void {
    const { ownOrderIds } = this.state;
    if (ownOrderIds && line.step !== 'order') ownOrderIds.add(line.field('instrument'), line.field('globex'));
    try {
      const pair = this.matchedOrders?.read(line);
      if (pair) this.events.push(pair);
      this.linkedOrders.read(line, this.events);
    } catch (thrown) {
      this.events.push({ kind: 'unreadable', line: line.line, cause: describeCause(thrown) });
    }
  }
}
