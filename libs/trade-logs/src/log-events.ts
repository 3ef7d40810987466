import { compareInstants, type Instant } from '@crossbook/calendar';
import type { Message } from '@crossbook/conduct';
import type { Side } from '@crossbook/matching';
import type { ProductType } from '@crossbook/products';
import type { LoggedLine } from '@crossbook/replay';
import type { Protocol } from '@crossbook/rulebook';
import type { InstrumentRecord } from './instruments/instrument-map';

// What the lines of a log mean, whatever its format. A reader makes these, and `CrossBuilder` makes crosses of them.

interface Logged {
  line: number;
  at: Instant;
  /** The names by which other events may refer to this one, made by `references`. The most specific first. */
  references: string[];
}

/** An RFQ, an RFC or a new order that the firm sent to Globex. */
export interface LogMessage extends Logged, LoggedLine, Pick<Message, 'timeInForce' | 'orderType'> {
  kind: 'rfq' | 'rfc' | 'order';
  /** The scope of the message's ids: the firm under iLink 2, and the session under iLink 3. */
  firm: string;
  executingFirm?: string;
  partyIds?: string[];
  /** Its symbol, or its security id if it has one. */
  instrument: string;
  securityId?: string;
  /** Drop Copy gives this beside the security id. */
  symbol?: string;
  /** It is known only from Globex's acceptance, in Drop Copy. */
  isCopy?: boolean;
  /** Of an RFC that names it. */
  protocol?: Protocol;
  type?: ProductType;
  /** The RFQ id, cross id or client order id, according to `kind`. */
  id?: string;
  /** What the two orders of one cross share, or the two rows of an RFC. */
  link?: string;
  /** Of an order, or of one row of an RFC that is logged as two. */
  side?: Side;
  price?: string;
  quantity?: number;
  /** Of an RFC that is logged as one message. */
  sides?: Pick<LogMessage, 'side' | 'quantity' | 'timeInForce'>[];
}

/** The firm's request to replace or cancel an order. */
export interface OrderChange extends Logged, Pick<LogMessage, 'price' | 'quantity' | 'raw'> {
  kind: 'replace' | 'cancel';
  /** References to the order, or to its last change. */
  targets: string[];
  /** A replace that carries a link, parsed as an order. It is used if the original order is not found with a link. */
  asOrder?: LogMessage;
}

/** Globex's answer. Its references name the message that it answers. */
export interface Reply extends Logged {
  kind: 'accepted' | 'rejected' | 'cancelled';
  /** What a reject of this type can refuse. Absent if it can refuse anything. */
  refuses?: 'entry' | 'change';
}

export interface UnreadableLine {
  kind: 'unreadable';
  line: number;
  cause: string;
  /** Set if the line could be an RFQ, with whichever of its fields could be read. */
  possibleRfq?: Partial<Pick<LogMessage, 'at' | 'instrument'>>;
}

/** Two of the firm's orders that filled against each other. */
export interface MatchedPair extends Pick<LogMessage, 'line' | 'price'> {
  kind: 'pair';
  /** The one that rested first, then the other. */
  orders: [LogMessage, LogMessage];
  /** When each was entered, or last changed its price or rose in quantity. */
  restingSince: [Instant, Instant];
  changes: LoggedLine[];
  fills: LoggedLine[];
}

export type LogEvent = LogMessage | OrderChange | Reply | MatchedPair | UnreadableLine;

/** iLink 3's party details message. */
export interface PartyDetails {
  kind: 'party';
  line: number;
  at?: Instant;
  id: string;
  session: string;
  executingFirm?: string;
  account?: string;
}

/** Globex's reply to a spread that the firm defined. */
export interface LoggedDefinition {
  kind: 'definition';
  line: number;
  record: InstrumentRecord;
}

/** A line that a reader has read in full. */
export type LogEntry = LogEvent | PartyDetails | LoggedDefinition;

/** Orders by time, and then by line. */
export function byTime(a: Pick<Logged, 'at' | 'line'>, b: Pick<Logged, 'at' | 'line'>): number {
  return compareInstants(a.at, b.at) || a.line - b.line;
}

/** Lookup keys of kind, owner and id, since the same id may be used by another firm or for another kind. */
export function references(owner: string, ids: [kind: string, id: string | undefined][]): string[] {
  return ids.flatMap(([kind, id]) => (id ? [kind, owner, id.slice(0, 200)].join(' ') : []));
}
