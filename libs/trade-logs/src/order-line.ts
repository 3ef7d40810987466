import type { Instant } from '@crossbook/calendar';
import type { LogEntry, LogEvent } from './log-events';

/** A request by the firm (the first three), or a report by Globex (the rest). */
export type OrderStep = 'order' | 'replace' | 'cancel' | 'accepted' | 'replaced' | 'cancelled' | 'filled';

export type OrderField =
  | 'owner'
  | 'instrument'
  | 'symbol'
  | 'order'
  | 'replacedOrder'
  | 'globex'
  | 'flow'
  | 'link'
  | 'rfc'
  | 'side'
  | 'price'
  | 'quantity'
  | 'qualifier'
  | 'orderType'
  | 'fillPrice'
  | 'fillQuantity'
  | 'operator'
  | 'account'
  | 'party';

/**
 * A line about an ordinary order. These are nearly all of a log and few bear on a cross, so a field is read only when
 * it is asked for.
 */
export interface OrderLine {
  readonly kind: 'order-line';
  readonly step: OrderStep;
  readonly raw: string;
  /** It is from Drop Copy, where Globex's reports stand in for what the firm sent. */
  readonly isCopy: boolean;
  line: number;
  /** Throws a `RowFault` if the time cannot be read. */
  readonly at: Instant;
  field(name: OrderField): string | undefined;
  /** Reads it in full. */
  toEvent(): LogEvent | undefined;
}

/** What a log's reader gives for a line. */
export type LogItem = LogEntry | OrderLine;
