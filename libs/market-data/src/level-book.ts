import type { InstrumentBook, Level, PriceWatch } from './book';
import { LEVEL, MBP, readPrice } from './records';

/** The book of mbp-1 or mbp-10, whose every record repeats the best levels. It cannot tell one firm's orders apart. */
export class LevelBook implements InstrumentBook {
  readonly completeness = { isComplete: true };
  readonly isSettled = true;
  private readonly bids: Level[];
  private readonly asks: Level[];

  constructor(
    readonly recordType: number,
    readonly depth: number,
  ) {
    const emptySide = (): Level[] => Array.from({ length: depth }, () => ({ price: NaN, quantity: 0 }));
    [this.bids, this.asks] = [emptySide(), emptySide()];
  }

  apply(records: DataView, at: number, watches: PriceWatch[]): void {
    for (let index = 0; index < this.depth; index++) {
      const level = at + MBP.levels + index * LEVEL.bytes;
      const bid = this.bids[index] as Level;
      const ask = this.asks[index] as Level;
      bid.price = readPrice(records, level + LEVEL.bidPrice);
      bid.quantity = records.getUint32(level + LEVEL.bidSize, true);
      ask.price = readPrice(records, level + LEVEL.askPrice);
      ask.quantity = records.getUint32(level + LEVEL.askSize, true);
    }
    for (const watch of watches) {
      const [bid, ask] = [this.bids[0] as Level, this.asks[0] as Level];
      if (bid.quantity > 0 && bid.price > watch.bid) watch.bid = bid.price;
      if (ask.quantity > 0 && ask.price < watch.ask) watch.ask = ask.price;
    }
  }

  levels(isBid: boolean): Level[] {
    return (isBid ? this.bids : this.asks).filter(({ price, quantity }) => quantity > 0 && !Number.isNaN(price));
  }
}
