import { Market } from './market';
import { SIDES } from './request';
import type { Ticket } from './ticket';

export function announceRfc(market: Market, consequence: string): void {
  const { buy, sell } = market.own;
  const size = buy.open === sell.open ? `for ${buy.open}` : `to buy ${buy.open} and sell ${sell.open}`;
  market.addStep(`The request for cross (RFC) ${size} at ${market.price} is entered, and ${consequence}.`);
}

/** Each side trades with the book, then with the other, and any remainder is settled. C-Cross ends this way too. */
export function executeRfc(market: Market): void {
  for (const side of SIDES) market.sweep(side);
  const quantity = Math.min(market.own.buy.open, market.own.sell.open);
  if (quantity > 0) {
    market.crossDirectly('cross', quantity);
    market.addStep(`With nothing in the book at ${market.price} or better, the two parties cross ${quantity}.`);
  }
  for (const side of SIDES) {
    market.settle(side);
    market.book.rest(market.own[side]);
  }
}

export function rCross(ticket: Ticket): Market {
  const market = new Market(ticket, ticket.snapshot ?? ticket.book);
  announceRfc(market, 'matches at once');
  market.playEvents(-Infinity);
  executeRfc(market);
  return market;
}
