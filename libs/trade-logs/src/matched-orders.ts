import { compareInstants, nanosBetween, secondsToNanos, defaultSessionDay } from '@crossbook/calendar';
import type { Side } from '@crossbook/matching';
import type { LoggedLine, MatchedOrderCounts } from '@crossbook/replay';
import type { LogMessage, MatchedPair } from './log-events';
import { readTerms } from './log-fields';
import type { OrderLine } from './order-line';
import type { Parties } from './parties';
import { RowFault, detach } from './reading';
import { RecentMap } from './recent-map';
import { RecentOrders, orderId, requireSide, restingSince, toMessage, type RecentOrder } from './recent-orders';

/** Two fills are one trade if they have the same terms and opposite sides, and are this close. */
const SAME_TRADE_NANOS = 1_000_000;
/** Orders are held this much longer than the longest wait, for lines that are logged late. */
const SPARE_SECONDS = 5;
/** How many of the latest fills may lie between the two of one trade. */
const FILLS_HELD = 256;
const MAX_IDS = 50_000;

interface Fill {
  line: OrderLine;
  side: Side;
  /** In milliseconds, for a quick first test. */
  time: number;
}

const toLogged = ({ line, at, raw }: OrderLine, kind: string): LoggedLine => ({ line, at, kind, raw: detach(raw) });

function isSameTrade(a: OrderLine, b: OrderLine): boolean {
  const isEqual = (name: 'fillPrice' | 'fillQuantity'): boolean =>
    a.field(name) === b.field(name) ||
    Number(a.field(name)?.replace(',', '.')) === Number(b.field(name)?.replace(',', '.'));
  return (
    a.field('instrument') === b.field('instrument') &&
    isEqual('fillQuantity') &&
    isEqual('fillPrice') &&
    Math.abs(nanosBetween(a.at, b.at)) <= SAME_TRADE_NANOS
  );
}

function areDifferentFirms(a: RecentOrder | undefined, b: RecentOrder | undefined): boolean {
  const [one, other] = [a?.party?.executingFirm, b?.party?.executingFirm];
  return !!one && !!other && one !== other;
}

/**
 * Finds pairs of the firm's own orders that filled against each other, from their fills alone. It keeps orders only for
 * the longest required wait, since an older order has rested long enough.
 */
export class MatchedOrders {
  private readonly orders: RecentOrders;
  private readonly fills: (Fill | undefined)[] = [];
  private fillCount = 0;
  /** The client order ids of RFCs, whose two sides are meant to meet. */
  private readonly rfcSides = new RecentMap<true>(MAX_IDS);
  /** The pairs already seen. Two orders may meet in several fills, and a fill may be in several files. */
  private readonly pairs = new RecentMap<true>(MAX_IDS);

  constructor(
    private readonly longestWaitSeconds: number,
    private readonly counts: MatchedOrderCounts,
    parties: Parties,
  ) {
    this.orders = new RecentOrders(parties, longestWaitSeconds + SPARE_SECONDS);
  }

  addRfc({ orderIds = [] }: LogMessage): void {
    for (const id of orderIds) this.rfcSides.set(id, true);
  }

  /** Returns the pair that this line completes, if it may have met too soon. Throws a `RowFault` for a bad line. */
  read(line: OrderLine): MatchedPair | undefined {
    const { step, isCopy } = line;
    if (step === 'filled') return this.readFill(line);
    if (step === 'order' || (isCopy && step === 'accepted' && !this.orders.find(line))) this.orders.add(line);
    else if (step === 'replace' || (isCopy && step === 'replaced')) this.orders.replace(line);
    return undefined;
  }

  private readFill(line: OrderLine): MatchedPair | undefined {
    const { at } = line;
    const fill = { line, side: requireSide(line), time: at.seconds * 1e3 + at.nanos / 1e6 };
    if (!line.field('fillQuantity') || !line.field('fillPrice'))
      throw new RowFault('The fill needs its price and quantity, for matched orders to be found.');
    for (let back = 1; back <= Math.min(FILLS_HELD, this.fillCount); back++) {
      const index = (this.fillCount - back) % FILLS_HELD;
      const other = this.fills[index];
      if (!other) continue;
      // Lines come nearly in time order, so nothing further back can be close enough.
      if (fill.time - other.time > 1000) break;
      if (other.side === fill.side || Math.abs(fill.time - other.time) > 2 || !isSameTrade(other.line, line)) continue;
      this.fills[index] = undefined;
      return this.examine(other.line, line);
    }
    this.fills[this.fillCount++ % FILLS_HELD] = fill;
    return undefined;
  }

  private examine(earlier: OrderLine, later: OrderLine): MatchedPair | undefined {
    const fills = [earlier, later];
    const [a, b] = fills.map((fill) => this.orders.find(fill));
    const isRfcSide = (fill: OrderLine, order?: RecentOrder): boolean =>
      !order && (this.rfcSides.get(orderId(fill)) !== undefined || fill.field('rfc') !== undefined);
    const link = a?.entry.field('link');
    // An RFC, and two linked orders, are each a cross already.
    if (isRfcSide(earlier, a) || isRfcSide(later, b) || (link && link === b?.entry.field('link'))) return undefined;
    if (areDifferentFirms(a, b)) return undefined;
    const key = detach([defaultSessionDay(later.at), ...fills.map(orderId).sort()].join(' '));
    if (this.pairs.get(key)) return undefined;
    this.pairs.set(key, true);

    const wait = secondsToNanos(this.longestWaitSeconds);
    if (!a || !b) {
      const wouldBeHeld = (a ?? b) && nanosBetween(this.orders.heldSince ?? later.at, later.at) >= wait;
      return void this.counts[wouldBeHeld ? 'rested' : 'entryUnseen']++;
    }
    const [first, second] = compareInstants(restingSince(a), restingSince(b)) <= 0 ? [a, b] : [b, a];
    if (nanosBetween(restingSince(first), restingSince(second)) >= wait) return void this.counts.rested++;
    // Results are keyed by line. If the first order's line may already have a result, use the fill's line.
    const line = first.hasResult || first.entry.field('link') ? later.line : first.entry.line;
    first.hasResult = true;
    return {
      kind: 'pair',
      line,
      orders: [toMessage(first), toMessage(second)],
      restingSince: [restingSince(first), restingSince(second)],
      changes: [first, second].flatMap(({ amendment }) => (amendment ? toLogged(amendment, 'replace') : [])),
      fills: fills.map((fill) => toLogged(fill, 'fill')),
      price: readTerms(later.field('fillPrice')).price,
    };
  }
}
