import type { Instant } from '@crossbook/calendar';
import type { Side } from '@crossbook/matching';
import type { LogMessage, PartyDetails } from './log-events';
import { ifReadable, readInstrumentName, readList, readOrderType, readSide } from './log-fields';
import { readTerms, readText, readTimeInForce } from './log-fields';
import type { OrderLine } from './order-line';
import { applyParty, type Parties } from './parties';
import { RowFault, detach } from './reading';
import { RecentMap } from './recent-map';

/** The limit for one generation. Two generations are kept. */
const MAX_ORDERS = 40_000;
/** How many sessions or instruments may be using one client order id at once. */
const MAX_ORDERS_PER_ID = 20;

export interface RecentOrder {
  /** The new order; or if that is too old to be held, its replace. */
  entry: OrderLine;
  /** The last replace that changed its price or raised its quantity. */
  amendment?: OrderLine;
  latest: OrderLine;
  party?: PartyDetails;
  /** Its entry line is already the key of a result. */
  hasResult?: boolean;
  /** An earlier order with the same id and side, from another session or in another instrument. */
  previousWithSameId?: RecentOrder;
}

/** When the order was entered, or last changed its price or raised its quantity. */
export const restingSince = ({ entry, amendment = entry }: RecentOrder): Instant => amendment.at;

export const orderId = (line: OrderLine): string => line.field('order') ?? line.field('flow') ?? '';

export function requireSide(line: OrderLine): Side {
  const side = readSide(line.field('side'));
  if (!side) throw new RowFault('The side must be B or S, or 1 or 2, for matched orders to be found.');
  return side;
}

function agree(a: OrderLine, b: OrderLine, name: 'owner' | 'instrument'): boolean {
  const [one, other] = [a.field(name), b.field(name)];
  return one === other || !one || !other;
}

/** Whether a replace changes the price or raises the quantity. A figure that changed but cannot be read counts as one. */
function isAmendment(order: OrderLine, replace: OrderLine): boolean {
  const mayHaveChanged = (name: 'price' | 'quantity'): boolean =>
    (replace.field(name) ?? order.field(name)) !== order.field(name);
  const terms = (line: OrderLine): ReturnType<typeof readTerms> =>
    readTerms(line.field('price'), line.field('quantity'));
  if (!mayHaveChanged('price') && !mayHaveChanged('quantity')) return false;
  const [before, after] = [terms(order), terms(replace)];
  if (mayHaveChanged('price') && (after.price === undefined || after.price !== before.price)) return true;
  return mayHaveChanged('quantity') && (after.quantity ?? Infinity) > (before.quantity ?? 0);
}

export function toMessage({ entry, latest, party }: RecentOrder): LogMessage {
  const message: LogMessage = {
    kind: 'order',
    line: entry.line,
    at: entry.at,
    raw: detach(entry.raw),
    references: [],
    firm: readText(entry.field('owner')) ?? '',
    ...readInstrumentName(entry.field('instrument'), 'The instrument'),
    symbol: readText(entry.field('symbol')),
    id: readText(orderId(entry)),
    side: requireSide(entry),
    timeInForce: ifReadable(() => readTimeInForce(entry.field('qualifier') ?? 'day')),
    orderType: ifReadable(() => readOrderType(entry.field('orderType'))),
    ...readTerms(latest.field('price'), latest.field('quantity')),
    operator: readText(entry.field('operator')),
    accounts: readList(entry.field('account')),
    orderIds: readList(orderId(entry)),
  };
  applyParty(message, party);
  return message;
}

/** The orders that were entered or replaced lately, by their side and client order id. */
export class RecentOrders {
  private readonly bySide = {
    buy: new RecentMap<RecentOrder>(MAX_ORDERS),
    sell: new RecentMap<RecentOrder>(MAX_ORDERS),
  };
  private generation = { start: undefined as Instant | undefined, orders: 0 };
  /** All orders entered since this instant are still in memory. */
  heldSince?: Instant;

  /** A generation ends after `holdSeconds`, or sooner if it is full. */
  constructor(
    private readonly parties: Parties,
    private readonly holdSeconds: number,
  ) {}

  add(entry: OrderLine): void {
    const party = this.parties.isEmpty ? undefined : this.parties.find(entry.field('owner'), entry.field('party'));
    this.remember(entry, { entry, amendment: undefined, latest: entry, party, previousWithSameId: undefined });
  }

  replace(line: OrderLine): void {
    const order = this.find(line, line.field('replacedOrder'));
    if (!order) return this.add(line);
    const amendment = isAmendment(order.latest, line) ? line : order.amendment;
    this.remember(line, { ...order, amendment, latest: line });
  }

  find(line: OrderLine, id = orderId(line)): RecentOrder | undefined {
    let order = this.bySide[requireSide(line)].get(id);
    while (order && !(agree(order.entry, line, 'owner') && agree(order.entry, line, 'instrument')))
      order = order.previousWithSameId;
    return order;
  }

  private startGeneration(start: Instant): void {
    this.heldSince = this.generation.start ?? start;
    this.generation = { start, orders: 0 };
    this.bySide.buy.startGeneration();
    this.bySide.sell.startGeneration();
  }

  private remember(line: OrderLine, order: RecentOrder): void {
    const { at } = line;
    const { start, orders: count } = this.generation;
    if (!start || count >= MAX_ORDERS || Math.abs(at.seconds - start.seconds) > this.holdSeconds)
      this.startGeneration(at);
    this.generation.orders++;
    const [orders, id] = [this.bySide[requireSide(line)], orderId(line)];
    let last = (order.previousWithSameId = orders.get(id));
    for (let kept = 1; last && kept < MAX_ORDERS_PER_ID; kept++) last = last.previousWithSameId;
    if (last) last.previousWithSameId = undefined;
    orders.set(id, order);
  }
}
