import type { InstrumentBook, BookView, Level, PriceWatch } from './book';
import { damagedDbn } from './dbn-metadata';
import { OrderTable } from './order-table';
import { MBO, RECORD_TYPES, SNAPSHOT_FLAG, readPrice } from './records';

/** Levels kept on each side for showing, besides those that a cross could trade with. */
const LEVELS_SHOWN = 10;

const [ADD, CANCEL, MODIFY, CLEAR, BID, ASK] = Buffer.from('ACMRBA');
/** A trade, a fill, or nothing. The book changes by records of its own. */
const NO_CHANGE = new Set(Buffer.from('TFN'));

/** The book of mbo, which has a record for each change to each order. */
export class MboBook implements InstrumentBook {
  readonly recordType = RECORD_TYPES.mbo;
  completeness = { isComplete: true };
  /** After a clear or a snapshot, no order can be missing. */
  private hasBegunEmpty = false;
  private orders = new OrderTable();

  get isSettled(): boolean {
    return this.hasBegunEmpty || !this.completeness.isComplete;
  }

  apply(records: DataView, at: number, watches: PriceWatch[]): void {
    const action = records.getUint8(at + MBO.action);
    if (action === ADD || action === MODIFY) this.put(records, at, watches);
    else if (action === CANCEL) this.cancel(records, at);
    else if (action === CLEAR) this.clear();
    else if (!NO_CHANGE.has(action)) throw damagedDbn(`has a record with the unknown action ${action}`);
  }

  levels(isBid: boolean, { price: limit, ownOrderIds }: BookView): Level[] {
    // With a bid's price negated, lower is better on both sides.
    const sign = isBid ? -1 : 1;
    const reach = limit === undefined ? -Infinity : sign * limit;
    const best: Level[] = [];
    let cutOff = Infinity;
    const { orders } = this;
    for (let slot = 0; slot < orders.quantities.length; slot++) {
      const price = orders.prices[slot] as number;
      const quantity = orders.quantities[slot] as number;
      if (quantity === 0 || orders.isBid[slot] !== Number(isBid) || sign * price > cutOff) continue;
      if (ownOrderIds?.has(orders.idAt(slot))) continue;
      const place = best.findLastIndex((level) => sign * level.price <= sign * price);
      const level = best[place];
      if (level?.price === price) level.quantity += quantity;
      else best.splice(place + 1, 0, { price, quantity });
      cutOff = Math.max(reach, sign * (best[LEVELS_SHOWN - 1]?.price ?? sign * Infinity));
    }
    return best.filter(({ price }) => sign * price <= cutOff);
  }

  private put(records: DataView, at: number, watches: PriceWatch[]): void {
    if (!this.hasBegunEmpty && this.orders.count === 0 && records.getUint8(at + MBO.flags) & SNAPSHOT_FLAG)
      this.clear();
    const { orders } = this;
    const idLow = records.getInt32(at + MBO.orderId, true);
    const idHigh = records.getInt32(at + MBO.orderId + 4, true);
    const side = records.getUint8(at + MBO.side);
    const price = readPrice(records, at + MBO.price);
    const quantity = records.getUint32(at + MBO.size, true);
    if (quantity === 0 || Number.isNaN(price) || (side !== BID && side !== ASK))
      return orders.remove(orders.find(idLow, idHigh));
    orders.set(idLow, idHigh, Number(side === BID), price, quantity);
    for (const watch of watches) {
      if (watch.ownOrderIds?.has(orders.idAt(orders.find(idLow, idHigh)))) continue;
      if (side === BID) watch.bid = Math.max(watch.bid, price);
      else watch.ask = Math.min(watch.ask, price);
    }
  }

  private cancel(records: DataView, at: number): void {
    const { orders } = this;
    const slot = orders.find(records.getInt32(at + MBO.orderId, true), records.getInt32(at + MBO.orderId + 4, true));
    const resting = orders.quantities[slot] as number;
    const cancelled = records.getUint32(at + MBO.size, true);
    if (resting === 0) this.completeness.isComplete &&= this.hasBegunEmpty;
    else if (cancelled < resting) orders.quantities[slot] = resting - cancelled;
    else orders.remove(slot);
  }

  private clear(): void {
    this.orders = new OrderTable();
    this.hasBegunEmpty = true;
    this.completeness = { isComplete: true };
  }
}
