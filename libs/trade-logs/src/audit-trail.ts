import { headerKey, type TableRow } from '@crossbook/tables';
import { columnTitle, readLayout, type AuditLayout } from './audit-columns';
import { readChange, readParty, readReply, readSent, unreadableRow } from './audit-events';
import { AuditRow } from './audit-row';
import type { LogEntry, LogEvent } from './log-events';
import type { LogItem, OrderLine, OrderStep } from './order-line';
import { RowFault, describeCause, type FileReadState } from './reading';

/** How to read the rows with one message direction and type. */
interface RowType {
  isReply?: boolean;
  mayBeRfq?: boolean;
  /** For a row about an ordinary order. */
  step?: OrderStep;
  /** Absent if the row means nothing to a cross. */
  read?(row: AuditRow): LogEntry | undefined;
}

const REJECTED = { kind: 'rejected' } as const;

/** Keyed in upper case, since spreadsheets and vendors change the case. No other iLink type collides with these. */
const SENT_TYPES = new Map<string, RowType>([
  ['R', { mayBeRfq: true, read: (row) => readSent(row, 'rfq') }],
  ['S', { read: (row) => readSent(row, 'rfc') }],
  ['D', { step: 'order', read: (row) => readSent(row, 'order') }],
  ['G', { step: 'replace', read: (row) => readChange(row, 'replace') }],
  ['F', { step: 'cancel', read: (row) => readChange(row, 'cancel') }],
  ['CX', { read: readParty }],
]);
/** Patterns for a reply's type and status, with any separator between them: 8\8, 8/8, 8--8. */
const REPLY_TYPES: [RegExp, RowType][] = [
  [/^(3|j|b\W+5)(\W|$)/i, { read: (row) => readReply(row, REJECTED) }],
  [/^b/, { read: (row) => (row.field('rejectReason') ? readReply(row, REJECTED) : undefined) }],
  [/^8\W+8(\W|$)/, { read: (row) => readReply(row, { kind: 'rejected', refuses: 'entry' }) }],
  [/^9(\W|$)/, { read: (row) => readReply(row, { kind: 'rejected', refuses: 'change' }) }],
  [/^8\W+4(\W|$)/, { step: 'cancelled', read: (row) => readReply(row, { kind: 'cancelled' }) }],
  [/^8\W+0(\W|$)/, { step: 'accepted', read: (row) => readReply(row, { kind: 'accepted' }) }],
  [/^8\W+5(\W|$)/, { step: 'replaced' }],
  [/^8\W+[12F](\W|$)/i, { step: 'filled' }],
];
const MESSAGE_TYPE = /^[A-Za-z0-9]{1,2}(\W|$)/;
const HEADER: RowType = {};
const MAX_REMEMBERED_TYPES = 100;

function refuseRow(): never {
  throw new RowFault(
    `The row needs a ${columnTitle('type')} such as D, and a ${columnTitle('direction')} such as TO CME.`,
  );
}

function findRowType(givenDirection: string, type: string): RowType {
  const direction = headerKey(givenDirection);
  if (/^(message)?direction$/.test(direction)) return HEADER;
  const sent = SENT_TYPES.get(type.split(/\W/, 1)[0]?.toUpperCase() ?? '');
  if (!/^(to|from)/.test(direction) || !MESSAGE_TYPE.test(type))
    return { mayBeRfq: sent?.mayBeRfq ?? !MESSAGE_TYPE.test(type), read: refuseRow };
  if (/^from(cme|globex|exchange)/.test(direction))
    return { isReply: true, ...REPLY_TYPES.find(([pattern]) => pattern.test(type))?.[1] };
  return (/^to(cme|globex|exchange)/.test(direction) && sent) || {};
}

function readEvent(row: AuditRow, { read, mayBeRfq = false }: RowType): LogEntry | undefined {
  try {
    return read?.(row);
  } catch (thrown) {
    return unreadableRow(row, describeCause(thrown), mayBeRfq);
  }
}

class AuditOrderLine extends AuditRow implements OrderLine {
  readonly kind = 'order-line';
  readonly isCopy = false;
  readonly step: OrderStep;

  constructor(
    row: TableRow,
    layout: AuditLayout,
    private readonly type: RowType,
  ) {
    super(row, layout, !!type.isReply);
    this.step = type.step as OrderStep;
  }

  toEvent(): LogEvent | undefined {
    return readEvent(this, this.type) as LogEvent | undefined;
  }
}

/** Reads the rows of a Rule 536.B audit trail, of iLink 2 or iLink 3. */
export class AuditTrail {
  private readonly layout: AuditLayout;
  /** A cache of `findRowType`, by direction and type as written. A file has only a few distinct pairs. */
  private readonly types = new Map<string, Map<string, RowType>>();

  /** `first` is the header, or the first row of a file that has none. */
  constructor(
    first: string[],
    private readonly reading: FileReadState,
  ) {
    this.layout = readLayout(first, reading.options.link);
    reading.description = `iLink ${this.layout.iLink} audit trail`;
  }

  read(rows: TableRow[]): LogItem[] {
    const { reading, layout } = this;
    const items: LogItem[] = [];
    for (const row of rows) {
      const type = this.findType(row.cells[layout.direction] ?? '', row.cells[layout.type] ?? '');
      let item: LogItem | undefined;
      if (row.fault) item = { kind: 'unreadable', line: row.line, cause: row.fault, possibleRfq: {} };
      else if (type.step) item = new AuditOrderLine(row, layout, type);
      else item = readEvent(new AuditRow(row, layout, !!type.isReply), type);
      if (item) items.push(item);
      else reading.lines[type === HEADER ? 'headers' : 'other']++;
      reading.understood ||= type !== HEADER && item?.kind !== 'unreadable';
    }
    return items;
  }

  private findType(direction: string, type: string): RowType {
    let types = this.types.get(direction);
    let found = types?.get(type);
    if (found) return found;
    if (this.types.size >= MAX_REMEMBERED_TYPES || (types?.size ?? 0) >= MAX_REMEMBERED_TYPES) this.types.clear();
    if (!this.types.has(direction) || !types) this.types.set(direction, (types = new Map()));
    types.set(type, (found = findRowType(direction.trim(), type.trim())));
    return found;
  }
}
