import type { LineCounts } from '@crossbook/replay';
import type { LogEvent } from './log-events';
import type { OrderLine, OrderStep } from './order-line';
import { detach } from './reading';
import { RecentMap } from './recent-map';

const MAX_IDS = 100_000;
/** A replace or cancel may be logged before its order, by up to this many others. */
const MAX_EARLY_CHANGES = 1000;
const ID_FIELDS = ['order', 'replacedOrder', 'globex', 'flow'] as const;

const LINE_CLASSES: Record<OrderStep, keyof LineCounts> = {
  order: 'unpairedOrders',
  replace: 'orderChanges',
  cancel: 'orderChanges',
  accepted: 'other',
  replaced: 'other',
  cancelled: 'other',
  filled: 'other',
};

interface PassedOver {
  line: OrderLine;
  ids?: string[];
}

function readIds(line: OrderLine): string[] {
  const ids: string[] = [];
  for (const name of ID_FIELDS) {
    const id = line.field(name);
    if (id) ids.push(id);
  }
  return ids;
}

/** Fully parses only the lines about an order that has a link. All other order lines are just counted. */
export class LinkedOrders {
  private readonly ids = new RecentMap<true>(MAX_IDS);
  /** A ring buffer of the latest replaces and cancels that matched no linked order, in case the order comes later. */
  private readonly changes: (PassedOver | undefined)[] = [];
  private changeCount = 0;

  constructor(private readonly lines: LineCounts) {}

  /** Adds the line's event to `events` if it concerns a linked order, with any earlier changes to that order. */
  read(line: OrderLine, events: LogEvent[]): void {
    const { step } = line;
    const isLinked = (step === 'order' || step === 'replace') && line.field('link') !== undefined;
    const canFollow = step !== 'order' && step !== 'replaced' && step !== 'filled';
    const ids = isLinked || (canFollow && !this.ids.isEmpty) ? readIds(line) : undefined;
    if (ids && (isLinked || ids.some((id) => this.ids.get(id)))) return this.take({ line, ids }, events);
    this.lines[LINE_CLASSES[step]]++;
    if (canFollow && step !== 'accepted') this.changes[this.changeCount++ % MAX_EARLY_CHANGES] = { line, ids };
  }

  private take({ line, ids = [] }: PassedOver, events: LogEvent[]): void {
    const event = line.toEvent();
    if (event) events.push(event);
    else this.lines.other++;
    const fresh = ids.filter((id) => !this.ids.get(id));
    for (const id of ids) this.ids.set(detach(id), true);
    if (fresh.length === 0) return;
    this.changes.forEach((change, index) => {
      if (!change || !(change.ids ??= readIds(change.line)).some((id) => fresh.includes(id))) return;
      this.changes[index] = undefined;
      this.lines[LINE_CLASSES[change.line.step]]--;
      this.take(change, events);
    });
  }
}
