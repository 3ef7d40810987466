import { invalid, quote } from '@crossbook/problems';
import type { InstrumentNotation } from '@crossbook/products';
import { hasFigure } from '@crossbook/rulebook';
import { isBetter, type Order } from './order-book';
import { formatPrice, readPrice, type Price } from './price';
import type { Book, BookEvent, BookOrder, CrossOrder, Side } from './request';

export interface ParsedBookEvent {
  afterMs: number;
  action: BookEvent['action'];
  order: Order;
}

/** A validated request with exact prices. Matching mutates its orders, so it can be used only once. */
export interface Ticket {
  price: Price;
  buyQuantity: number;
  sellQuantity: number;
  cancelRemainder: boolean;
  book: Order[];
  events: ParsedBookEvent[];
  snapshot?: Order[];
  /** Prices that were shown before the snapshot, and may have gone. */
  shown: Pick<Order, 'side' | 'price'>[];
}

interface OrderContext {
  /** The orders read so far. */
  byId: Map<string, Order>;
  notation: InstrumentNotation;
}

function readOrder(
  { id, price, quantity }: BookOrder,
  side: Side,
  field: string,
  { byId, notation }: OrderContext,
): Order {
  const order = { id, side, price: readPrice(price, `${field}.price`, notation), open: quantity };
  if (id === undefined) return order;
  if (byId.has(id)) throw invalid(`${field}.id`, `${quote(id)} is used twice. Give each order its own id.`);
  byId.set(id, order);
  return order;
}

function bestPrice(orders: Order[]): Price | undefined {
  let best: Price | undefined;
  for (const { side, price } of orders) if (best === undefined || isBetter(side, price, best)) best = price;
  return best;
}

function readBook(book: Book | undefined, field: string, context: OrderContext): Order[] {
  const bids = (book?.bids ?? []).map((order, index) => readOrder(order, 'buy', `${field}.bids[${index}]`, context));
  const asks = (book?.asks ?? []).map((order, index) => readOrder(order, 'sell', `${field}.asks[${index}]`, context));
  const bid = bestPrice(bids);
  const ask = bestPrice(asks);
  if (bid !== undefined && ask !== undefined && bid >= ask) {
    const touch = `the best bid, ${formatPrice(bid)}, is not below the best offer, ${formatPrice(ask)}`;
    throw invalid(field, `is crossed: ${touch}. Those orders would have traded; give the book as it stood after.`);
  }
  return bids.concat(asks);
}

function readEvent(event: BookEvent, field: string, context: OrderContext): Order {
  const { action, id, side, price, quantity } = event;
  if (action === 'cancel') {
    const order = id === undefined ? undefined : context.byId.get(id);
    if (!order) throw invalid(`${field}.id`, 'must be the id of an order in the book, or of one added before it.');
    return order;
  }
  const needed = 'is needed to add an order.';
  if (side === undefined) throw invalid(`${field}.side`, needed);
  if (price === undefined) throw invalid(`${field}.price`, needed);
  if (quantity === undefined) throw invalid(`${field}.quantity`, needed);
  return readOrder({ id, price, quantity }, side, field, context);
}

function readQuantities({ quantity, buyQuantity, sellQuantity }: CrossOrder): [number, number] {
  const either = 'Give quantity, or both buyQuantity and sellQuantity.';
  const bySide = buyQuantity !== undefined || sellQuantity !== undefined;
  if (quantity !== undefined && bySide) throw invalid('quantity', `cannot be combined with a side's own. ${either}`);
  if (quantity !== undefined) return [quantity, quantity];
  if (buyQuantity !== undefined && sellQuantity !== undefined) return [buyQuantity, sellQuantity];
  const missingSide = buyQuantity === undefined ? 'buyQuantity' : 'sellQuantity';
  throw invalid(bySide ? missingSide : 'quantity', `is missing. ${either}`);
}

function readBestShown(
  { protocol, bookAtCross, bestShown }: CrossOrder,
  notation: InstrumentNotation,
): Ticket['shown'] {
  if (!bestShown) return [];
  if (!bookAtCross || !hasFigure(protocol, 'preCrossSeconds'))
    throw invalid('bestShown', 'is only for a C-Cross with bookAtCross. Leave it out, or give events instead.');
  return (['bid', 'ask'] as const).flatMap((name) => {
    const [side, price] = [name === 'bid' ? 'buy' : 'sell', bestShown[name]] as const;
    return price === undefined ? [] : { side, price: readPrice(price, `bestShown.${name}`, notation) };
  });
}

export function readTicket(request: CrossOrder, notation: InstrumentNotation): Ticket {
  const { events = [], bookAtCross } = request;
  if (bookAtCross && events.length > 0)
    throw invalid('bookAtCross', 'cannot be combined with events. Give one of them.');
  const [buyQuantity, sellQuantity] = readQuantities(request);
  const context = { byId: new Map<string, Order>(), notation };
  return {
    price: readPrice(request.price, 'price', notation),
    buyQuantity,
    sellQuantity,
    cancelRemainder: request.remainder === 'cancel',
    book: readBook(request.book, 'book', context),
    events: events
      .map((event, index) => ({ event, index }))
      .sort((a, b) => a.event.afterMs - b.event.afterMs)
      .map(({ event, index }) => ({
        afterMs: event.afterMs,
        action: event.action,
        order: readEvent(event, `events[${index}]`, context),
      })),
    snapshot: bookAtCross && readBook(bookAtCross, 'bookAtCross', { byId: new Map(), notation }),
    shown: readBestShown(request, notation),
  };
}
