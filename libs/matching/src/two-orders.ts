import { Market } from './market';
import { formatMillisAsSeconds } from './milliseconds';
import { OrderBook, opposite, type Order } from './order-book';
import { SIDES, type Side } from './request';
import type { Ticket } from './ticket';

function enter(market: Market, side: Side, announcement: string): void {
  market.addStep(`${announcement} to ${side} ${market.own[side].open} at ${market.price}.`);
  market.sweep(side);
}

function enterInitiator(market: Market, side: Side): void {
  enter(market, side, 'The initiator enters a day limit order');
  market.book.rest(market.own[side]);
}

/** Replaces other people's orders with a snapshot. The first order keeps its time priority. */
function moveToSnapshot(market: Market, first: Order, snapshot: Order[]): void {
  let ahead = market.book.quantityAt(first.side, first.price) - first.open;
  market.book = new OrderBook();
  for (const order of snapshot.filter(({ side, price }) => side === first.side && price === first.price)) {
    const open = Math.min(order.open, ahead);
    market.book.rest({ ...order, open });
    order.open -= open;
    ahead -= open;
  }
  market.book.rest(first);
  const before = first.open;
  for (const order of snapshot) market.admit(order);
  const hit = before > first.open ? `, and ${before - first.open} of the first order trades with it` : '';
  market.addStep(`The book moves to the snapshot given${hit}.`);
}

export function gCross(ticket: Ticket, initiator: Side, secondOrderAfterMs: number): Market {
  const market = new Market(ticket, ticket.book);
  const contra = opposite(initiator);
  enterInitiator(market, initiator);
  market.playEvents(secondOrderAfterMs);
  if (ticket.snapshot) moveToSnapshot(market, market.own[initiator], ticket.snapshot);
  enter(
    market,
    contra,
    `After ${formatMillisAsSeconds(secondOrderAfterMs)} s, the other party enters a day limit order`,
  );
  market.book.rest(market.own[contra]);
  for (const side of SIDES) market.settle(side);
  return market;
}

export function aCross(ticket: Ticket, initiator: Side): Market {
  const market = new Market(ticket, ticket.snapshot ?? ticket.book);
  const contra = opposite(initiator);
  enterInitiator(market, initiator);
  market.playEvents(-Infinity);
  enter(market, contra, 'At once, the other party enters a fill-and-kill order');
  market.cancel(contra, 'since the order is fill-and-kill');
  market.settle(initiator);
  return market;
}
