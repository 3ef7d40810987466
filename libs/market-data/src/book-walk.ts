import type { Instant } from '@crossbook/calendar';
import type { BookLevel } from '@crossbook/replay';
import type { InstrumentBook, Level, PriceWatch } from './book';
import type { BookRequest, BookRequests } from './book-requests';
import { LevelBook } from './level-book';
import { MboBook } from './mbo-book';
import { HEADER, MBO, MBP, RECORD_TYPES, SNAPSHOT_FLAG, TWO_TO_32, formatBillionths, toEpochNanos } from './records';
import { utcDay, type MarketData, type SymbolMapping } from './records';

/** Something to do before the first record at or after `time` is applied. */
interface Stop {
  time: number;
  run(): void;
}

interface Instrument {
  book?: InstrumentBook;
  requests: Set<BookRequest>;
  /** The next one last. */
  stops: Stop[];
  watches: PriceWatch[];
}

const NEW_BOOKS = new Map<number, () => InstrumentBook>([
  [RECORD_TYPES.mbo, () => new MboBook()],
  [RECORD_TYPES.mbp1, () => new LevelBook(RECORD_TYPES.mbp1, 1)],
  [RECORD_TYPES.mbp10, () => new LevelBook(RECORD_TYPES.mbp10, 10)],
]);

const formatLevel = ({ price, quantity }: Level): BookLevel => ({ price: formatBillionths(price), quantity });
const formatSeen = (price: number): string | undefined =>
  Number.isFinite(price) ? formatBillionths(price) : undefined;

/** One pass over an unbroken run of market data. It keeps a book only for an instrument that a request still awaits. */
export class BookWalk {
  private readonly instruments = new Map<number, Instrument>();
  /** Times are nanoseconds from this many times 2^32, so that a number holds them exactly for 104 days either way. */
  private origin?: number;
  private lastTime = -Infinity;
  private readonly unsorted = new Set<Instrument>();
  /** A mapping can be used only once the first record has set the origin. */
  private readonly waitingMappings: Iterable<SymbolMapping>[] = [];

  constructor(private readonly requests: BookRequests) {}

  async read({ batches }: MarketData): Promise<void> {
    for await (const { records, mappings } of batches) {
      this.waitingMappings.push(mappings);
      if (records.byteLength === 0) continue;
      if (this.origin === undefined) {
        this.origin = records.getUint32(HEADER.eventTime + 4, true);
        for (const request of this.requests.all) if (request.securityId) this.follow(request.securityId, [request]);
      }
      for (const list of this.waitingMappings.splice(0)) for (const mapping of list) this.followSymbol(mapping);
      for (const { stops } of this.unsorted) stops.sort((a, b) => b.time - a.time);
      this.unsorted.clear();
      this.walk(records);
    }
  }

  /** Answers the requests that no later record has answered, as far as the data reaches. */
  finish(end: Instant | undefined): void {
    const reach = Math.max(this.lastTime, end ? this.toTime(end) : -Infinity);
    for (const instrument of this.instruments.values()) runStops(instrument, reach + 1);
  }

  private walk(records: DataView): void {
    const { instruments, origin = 0 } = this;
    for (let at = 0; at < records.byteLength; at += records.getUint8(at + HEADER.words) * 4) {
      const type = records.getUint8(at + HEADER.type);
      const layout = type === RECORD_TYPES.mbo ? MBO : MBP;
      if (layout === MBP && !NEW_BOOKS.has(type)) continue;
      // A snapshot's event time is that of its order, which may be days old. It shows the book as when it was received.
      const isSnapshot = records.getUint8(at + layout.flags) & SNAPSHOT_FLAG;
      const timeAt = at + (isSnapshot ? layout.receiveTime : HEADER.eventTime);
      const time = (records.getInt32(timeAt + 4, true) - origin) * TWO_TO_32 + records.getUint32(timeAt, true);
      if (time > this.lastTime) this.lastTime = time;

      const instrument = instruments.get(records.getUint32(at + HEADER.instrumentId, true));
      if (!instrument || !runStops(instrument, time)) continue;
      const book = (instrument.book ??= (NEW_BOOKS.get(type) as () => InstrumentBook)());
      if (book.recordType === type) book.apply(records, at, instrument.watches);
    }
  }

  private followSymbol({ instrumentId, symbol, from = -Infinity, to = Infinity }: SymbolMapping): void {
    const named = this.requests.named(symbol).filter(({ before }) => utcDay(before) >= from && utcDay(before) <= to);
    if (named.length > 0) this.follow(instrumentId, named);
  }

  private follow(id: number, requests: BookRequest[]): void {
    let instrument = this.instruments.get(id);
    if (!instrument) this.instruments.set(id, (instrument = { requests: new Set(), stops: [], watches: [] }));
    this.unsorted.add(instrument);
    for (const request of requests) if (!instrument.requests.has(request)) this.addStops(instrument, request);
  }

  private addStops(instrument: Instrument, request: BookRequest): void {
    const { since, before, price, ownOrderIds } = request;
    const watch = { price: price && Math.round(price * 1e9), ownOrderIds, bid: -Infinity, ask: Infinity };
    let isWatched = false;
    const beginWatch = (): void => {
      isWatched = instrument.book !== undefined;
      instrument.watches.push(watch);
    };
    const answer = (): void => {
      const { book } = instrument;
      instrument.watches = instrument.watches.filter((other) => other !== watch);
      if (!book || (since && !isWatched)) return;
      const [bids = [], asks = []] = [true, false].map((isBid) => book.levels(isBid, watch).map(formatLevel));
      const bestShown = since && { bid: formatSeen(watch.bid), ask: formatSeen(watch.ask) };
      this.requests.answer(request, { bids, asks, depth: book.depth, bestShown }, book.completeness);
    };
    instrument.requests.add(request);
    instrument.stops.push({ time: this.toTime(before), run: answer });
    if (since) instrument.stops.push({ time: this.toTime(since), run: beginWatch });
  }

  private toTime(instant: Instant): number {
    return Number(toEpochNanos(instant) - (BigInt(this.origin ?? 0) << 32n));
  }
}

/** Runs the stops that are due, and tells whether the book is still needed. */
function runStops(instrument: Instrument, time: number): boolean {
  const { stops } = instrument;
  while (stops.length > 0 && (stops[stops.length - 1] as Stop).time <= time) stops.pop()?.run();
  if (stops.length > 0) return true;
  if (instrument.book?.isSettled) instrument.book = undefined;
  return instrument.book !== undefined;
}
