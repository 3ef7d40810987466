import type { TradingCalendar } from '@crossbook/calendar';
import type { Catalogue, InstrumentNotation } from '@crossbook/products';
import type { LineCounts, MatchedOrderCounts } from '@crossbook/replay';
import type { ProductSelector } from '@crossbook/rulebook';
import type { InstrumentMap } from './instruments/instrument-map';
import type { OwnOrderIds } from './own-order-ids';

export const CROSS_FORMATS = ['csv', 'xlsx', 'jsonl', 'fix', 'audit-trail'] as const;
export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;

const MIB = 2 ** 20;
const GIB = 2 ** 30;

export const REPLAY_LIMITS = {
  /** Those inside zips included. */
  files: 1000,
  /** All the files of one request together, as they are sent. */
  uploadBytes: 16 * GIB,
  /** Each file. */
  unpackedBytes: 128 * GIB,
  workbookBytes: 64 * MIB,
  workbookUnpackedBytes: 768 * MIB,
  lineLength: 65_536,
  /** Crosses and unreadable rows together. */
  rows: 10_000_000,
} as const;

/** Options for what cannot always be detected from a file. */
export interface ReadOptions {
  timeZone?: string;
  encoding?: string;
  dateOrder?: (typeof DATE_ORDERS)[number];
  decimalMark?: (typeof DECIMAL_MARKS)[number];
  /** The FIX tag, or the audit trail's column, whose value two orders of one cross share. */
  link?: string;
  /** Also examine the firm's own orders that traded with each other. */
  matchedOrders?: boolean;
}

/** Counts of lines that are neither part of a cross nor unreadable. `LineCounts` has the full breakdown. */
export interface SkippedLineCounts {
  rejected: number;
  repeated: number;
  unpairedOrders: number;
  other: number;
}

/** One pass over one file of crosses. Its readers fill this in as they go. */
export interface FileReadState {
  options: ReadOptions;
  format: (typeof CROSS_FORMATS)[number];
  /** What the file turned out to be, in words. */
  description?: string;
  /** Shared by all the files. `crosses` and `unreadable` are known only once a row is judged. */
  lines: LineCounts;
  /** Some line was a message or a row of a kind that we know. */
  understood: boolean;
  /** What was left unread, and why. */
  notes: string[];
  /** How its text was decoded, if that is in doubt. */
  fileNotes?: string[];
  /** How a row's product is quoted. It throws a `RowFault` for a product that is not known. */
  priceNotation: (selector: ProductSelector) => InstrumentNotation;
}

/** What the files of one replay share. */
export interface ReplayState {
  options: ReadOptions;
  lines: LineCounts;
  /** An RFC that is logged as two rows counts once. */
  rejectedMessages: number;
  catalogue: Catalogue;
  calendar: TradingCalendar;
  describeLine(line: number): string;
  instruments: InstrumentMap;
  /** How many crosses each unknown security id has. */
  unknownIds: Map<string, number>;
  /** Set only if the `matchedOrders` option is on. */
  matchedOrders?: MatchedOrderCounts;
  longestWaitSeconds: number;
  /** Set only if there is market data, from whose books the firm's own orders must be excluded. */
  ownOrderIds?: OwnOrderIds;
}

/** Why one row cannot be read. Not an `Error`, since a file may have a million, and stack traces are slow. */
export class RowFault {
  constructor(readonly message: string) {}
}

export function describeCause(thrown: unknown): string {
  if (thrown instanceof RowFault) return thrown.message;
  throw thrown;
}

const MIN_SLICE_LENGTH = 13;

/** V8 keeps a long substring as a view of its source, so text that outlives its row would keep the file in memory. */
export function detach(text: string): string {
  return text.length < MIN_SLICE_LENGTH ? text : Buffer.from(text).toString();
}
