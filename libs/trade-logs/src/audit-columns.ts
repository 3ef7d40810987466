import { invalid, quote } from '@crossbook/problems';
import { headerKey } from '@crossbook/tables';

/**
 * Each entry is [iLink 2 position, iLink 3 position, ...header names]. The positions are for files with no header. CME
 * has published only some of iLink 3's names, so likely alternatives are listed too.
 */
const COLUMNS = {
  sent: [0, 0, 'Sending Timestamps', 'Sending Time', 'Timestamp', 'Sending Time Epoch'],
  received: [1, -1, 'Receiving Timestamps'],
  direction: [2, 1, 'Message Direction', 'Direction'],
  operator: [3, 2, 'Operator ID', 'Sender ID'],
  session: [6, 3, 'Session ID', 'Session'],
  firm: [7, 50, 'Executing Firm ID', 'Executing Firm'],
  account: [5, 51, 'Account Number', 'Account', 'Customer Account'],
  type: [9, 5, 'Message Type', 'Msg Type'],
  instrument: [16, 6, 'Instrument Description', 'Instrument', 'Security ID'],
  flow: [14, 7, 'Order Flow ID'],
  globex: [19, 8, 'CME Globex Order ID', 'Globex Order ID', 'Order ID'],
  order: [18, 9, 'Client Order ID', 'ClOrdID'],
  request: [-1, 10, 'Order Request ID'],
  side: [20, 11, 'Buy/Sell Indicator', 'Side'],
  quantity: [21, 12, 'Quantity', 'Order Quantity'],
  price: [22, 13, 'Limit Price', 'Price'],
  orderType: [24, 15, 'Order Type'],
  qualifier: [25, 16, 'Order Qualifier', 'Time In Force'],
  fillPrice: [30, 21, 'Fill Price'],
  fillQuantity: [31, 22, 'Fill Quantity'],
  rejectReason: [36, 27, 'Reject Reason'],
  rfc: [38, 29, 'Cross ID'],
  rfq: [39, 30, 'Quote Request ID', 'Quote Req ID'],
  party: [-1, 39, 'Party Details List Request ID', 'Party Details List Req ID', 'Party Details ID'],
  crossType: [-1, -1, 'Cross Type'],
} as const;

type Column = keyof typeof COLUMNS;

/** `owner` is the firm or session that a row's ids belong to. `link` is the value that a cross's two orders share. */
export type AuditField = Column | 'owner' | 'link' | 'replacedOrder' | 'symbol';

/** Where each field is in a row, or -1. */
export type AuditLayout = Record<AuditField, number> & { iLink: 2 | 3 };

export const columnTitle = (column: Column): string => COLUMNS[column][2];

const singular = (header: string): string => headerKey(header.replace(/\(.*\)/, '')).replace(/s$/, '');

function findColumn(header: string[], titles: readonly string[]): number {
  const keys = header.map(singular);
  return titles.map((title) => keys.indexOf(singular(title))).find((position) => position >= 0) ?? -1;
}

function positionIn(header: string[], column: Column): number {
  const [, , ...titles] = COLUMNS[column];
  return findColumn(header, titles);
}

export function isAuditHeader(cells: string[]): boolean {
  return (['direction', 'type', 'instrument'] as const).every((column) => positionIn(cells, column) >= 0);
}

/** The iLink version of a row with no header, detected from the position of its direction column. */
function versionOfRow(cells: string[]): 2 | 3 | undefined {
  const isDirection = (position: number): boolean => /^(to|from)(cme|client)$/.test(headerKey(cells[position] ?? ''));
  if (isDirection(COLUMNS.direction[0])) return 2;
  return isDirection(COLUMNS.direction[1]) ? 3 : undefined;
}

export const isAuditRow = (cells: string[]): boolean => versionOfRow(cells) !== undefined;

/** From the header, or from the first row of a file that has none. */
export function readLayout(cells: string[], link: string | undefined): AuditLayout {
  const version = versionOfRow(cells);
  const place = (column: Column): number =>
    version ? COLUMNS[column][version === 2 ? 0 : 1] : positionIn(cells, column);
  const positions = Object.fromEntries(Object.keys(COLUMNS).map((column) => [column, place(column as Column)]));
  const namesSymbols = findColumn(cells, [columnTitle('instrument')]) >= 0 && place('party') < 0;
  const iLink = version ?? (namesSymbols ? 2 : 3);
  const linkPosition = link === undefined ? place('rfc') : findColumn(version ? [] : cells, [link]);
  if (link !== undefined && linkPosition < 0)
    throw invalid('link', `must name a column in the audit trail's header, not ${quote(link)}.`);
  // iLink 3 names the firm only in party details, so its ids belong to the session.
  const owner = place(iLink === 2 ? 'firm' : 'session');
  return Object.assign(positions as Record<Column, number>, {
    iLink,
    owner,
    link: linkPosition,
    replacedOrder: -1,
    symbol: -1,
  });
}
