import type { Warning } from '@crossbook/rulebook';
import { formatMillisAsSeconds } from './milliseconds';
import { OrderBook, type Order } from './order-book';
import { formatPrice } from './price';
import type { Side } from './request';
import type { Fill, MatchOutcome, MatchQuantities, RestingOrder, SideOutcome } from './result';
import type { Ticket, ParsedBookEvent } from './ticket';

const ORDER_NOUN = { buy: 'bid', sell: 'offer' } as const;

/** The book during one cross: the operations that the matchers share, and the fills and steps that they produce. */
export class Market {
  book: OrderBook;
  readonly price: string;
  readonly own: Record<Side, Order>;
  readonly warnings: Warning[] = [];
  private readonly fills: Fill[] = [];
  private readonly steps: string[] = [];
  private readonly cancelled = { buy: 0, sell: 0 };

  constructor(
    readonly ticket: Ticket,
    book: Order[],
  ) {
    const { price, buyQuantity, sellQuantity } = ticket;
    this.book = new OrderBook(book);
    this.price = formatPrice(price);
    this.own = { buy: { side: 'buy', price, open: buyQuantity }, sell: { side: 'sell', price, open: sellQuantity } };
  }

  addStep(step: string): void {
    this.steps.push(step);
  }

  /** The two parties trade with each other, without going through the book. */
  crossDirectly(kind: 'allocation' | 'cross', quantity: number): void {
    this.own.buy.open -= quantity;
    this.own.sell.open -= quantity;
    this.fills.push({ kind, price: this.price, quantity, step: this.steps.length });
  }

  /** One side of the cross trades with what rests in the book, which may include the other side. */
  sweep(side: Side): void {
    let fromBook = 0;
    let crossed = 0;
    this.book.sweep(this.own[side], (resting, quantity) => {
      const step = this.steps.length;
      if (this.isOwn(resting)) {
        crossed += quantity;
        this.fills.push({ kind: 'cross', price: this.price, quantity, step });
      } else {
        fromBook += quantity;
        this.fillWithOther(side, resting, formatPrice(resting.price), quantity);
      }
    });
    const trades = [
      ...(fromBook > 0 ? [`${fromBook} with orders in the book at ${this.price} or better`] : []),
      ...(crossed > 0 ? [`${crossed} with the other party at ${this.price}`] : []),
    ];
    if (trades.length > 0) this.addStep(`The ${side} side trades ${trades.join(', and ')}.`);
  }

  /** Someone else's order trades with the book as it arrives, and rests. Returns how much traded. */
  admit(order: Order): number {
    const size = order.open;
    this.book.sweep(order, (resting, quantity) => {
      if (this.isOwn(resting)) this.fillWithOther(resting.side, order, this.price, quantity);
    });
    this.book.rest(order);
    return size - order.open;
  }

  /** Applies the events up to and including `untilMs`, and returns them. Later ones are left out, with a warning. */
  playEvents(untilMs: number): ParsedBookEvent[] {
    const played = this.ticket.events.filter(({ afterMs }) => afterMs <= untilMs);
    for (const event of played) this.play(event);
    const late = this.ticket.events.length - played.length;
    if (late > 0) {
      const message = `${late} of the events came after the cross had matched, and ${late > 1 ? 'were' : 'was'} left out.`;
      this.warnings.push({ code: 'events-after-cross', message });
    }
    return played;
  }

  cancel(side: Side, why: string): void {
    const order = this.own[side];
    if (order.open === 0) return;
    this.addStep(`The ${side} side's other ${order.open} is cancelled, ${why}.`);
    this.cancelled[side] += order.open;
    order.open = 0;
  }

  /** What is left of a side stays in the book, or is cancelled if the submitter asked. */
  settle(side: Side): void {
    const { open } = this.own[side];
    if (this.ticket.cancelRemainder) this.cancel(side, 'as the submitter asked');
    else if (open > 0) this.addStep(`The ${side} side's other ${open} rests in the book at ${this.price}.`);
  }

  quantities(): MatchQuantities {
    const traded = { allocation: 0, cross: 0, buy: 0, sell: 0 };
    for (const { kind, side = 'buy', quantity } of this.fills) traded[kind === 'book' ? side : kind] += quantity;
    const crossedQuantity = traded.allocation + traded.cross;
    const sideOutcome = (side: Side): SideOutcome => ({
      filled: crossedQuantity + traded[side],
      fromBook: traded[side],
      resting: this.own[side].open,
      cancelled: this.cancelled[side],
    });
    return {
      allocationQuantity: traded.allocation,
      crossedQuantity,
      buy: sideOutcome('buy'),
      sell: sideOutcome('sell'),
      warnings: this.warnings,
    };
  }

  outcome(): MatchOutcome {
    const { allocationQuantity, crossedQuantity, buy, sell, warnings } = this.quantities();
    const bookAfter = { bids: this.resting('buy'), asks: this.resting('sell') };
    return {
      allocationQuantity,
      crossedQuantity,
      buy,
      sell,
      fills: this.fills,
      steps: this.steps,
      bookAfter,
      warnings,
    };
  }

  private play({ afterMs, action, order }: ParsedBookEvent): void {
    const what = `${ORDER_NOUN[order.side]}${order.id === undefined ? '' : ` ${order.id}`}`;
    const terms = `${order.open} at ${formatPrice(order.price)}`;
    const when = `After ${formatMillisAsSeconds(afterMs)} s`;
    if (action === 'cancel') {
      this.addStep(
        order.open > 0 ? `${when}, ${what} (${terms}) is cancelled.` : `${when}, ${what} has nothing left to cancel.`,
      );
      order.open = 0;
    } else {
      const traded = this.admit(order);
      this.addStep(
        `${when}, a new ${what} of ${terms} ${traded > 0 ? `trades ${traded} on arrival` : 'joins the book'}.`,
      );
    }
  }

  private isOwn(order: Order): boolean {
    return order === this.own[order.side];
  }

  private fillWithOther(side: Side, { id }: Order, price: string, quantity: number): void {
    this.fills.push({
      kind: 'book',
      price,
      quantity,
      side,
      ...(id !== undefined && { orderId: id }),
      step: this.steps.length,
    });
  }

  private resting(side: Side): RestingOrder[] {
    return this.book.orders(side).map((order) => {
      const resting: RestingOrder = { price: formatPrice(order.price), quantity: order.open };
      if (order.id !== undefined) resting.id = order.id;
      if (this.isOwn(order)) resting.fromCross = true;
      return resting;
    });
  }
}
