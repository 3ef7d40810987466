import type { Instant } from '@crossbook/calendar';
import type { Observation, ObservedBook } from '@crossbook/replay';
import type { InstrumentBook } from './book';

/** Asks for one instrument's book at one moment. Either name finds it. */
export interface BookRequest {
  securityId?: number;
  symbol?: string;
  /** Events at this very time are left out. */
  before: Instant;
  /** Also asks for the best prices shown from this time on. */
  since?: Instant;
  /** Every level that an order at this price could trade with is kept, however deep. */
  price?: number;
  ownOrderIds?: ReadonlySet<number>;
}

const NOT_COVERED = 'the market data does not cover this instrument at that time';
const INCOMPLETE =
  'the order-level data begins in mid-session with no snapshot, so it lacks the orders that were already resting. Download it from midnight UTC';

/** Globex writes most years with one digit, and people often with two. */
export const symbolKey = (symbol: string): string =>
  symbol
    .toUpperCase()
    .replace(/([FGHJKMNQUVXZ])\d(\d)(?=$|[ -])/g, '$1$2')
    .replace(/\s+/g, '');

/** Requests, and the books that each file of market data gives for them. */
export class BookRequests {
  private readonly bySymbol = new Map<string, BookRequest[]>();
  private readonly answers = new Map<BookRequest, [ObservedBook, InstrumentBook['completeness']][]>();

  constructor(readonly all: BookRequest[]) {
    for (const request of all) {
      if (request.symbol === undefined) continue;
      const key = symbolKey(request.symbol);
      if (!this.bySymbol.get(key)?.push(request)) this.bySymbol.set(key, [request]);
    }
  }

  named(symbol: string): BookRequest[] {
    return this.bySymbol.get(symbolKey(symbol)) ?? [];
  }

  /** A later record may yet show that the book was not complete. */
  answer(request: BookRequest, book: ObservedBook, completeness: InstrumentBook['completeness']): void {
    this.answers.set(request, [...(this.answers.get(request) ?? []), [book, completeness]]);
  }

  /** The deepest complete book, or why there is none. */
  observation(request: BookRequest): Observation {
    const answers = this.answers.get(request) ?? [];
    const depth = ({ depth = Number.MAX_SAFE_INTEGER }: ObservedBook): number => depth;
    const complete = answers.flatMap(([book, { isComplete }]) => (isComplete ? book : []));
    const [deepest] = complete.sort((a, b) => depth(b) - depth(a));
    return deepest ?? { missing: answers.length > 0 ? INCOMPLETE : NOT_COVERED };
  }
}
