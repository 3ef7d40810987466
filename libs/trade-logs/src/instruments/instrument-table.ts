import { defaultSessionDay, type Day } from '@crossbook/calendar';
import { formatBillionths } from '@crossbook/market-data';
import { formatPrice, parsePrice } from '@crossbook/matching';
import { Problem, quote } from '@crossbook/problems';
import { headerKey, readRows, type OpenedFile, type TableRow } from '@crossbook/tables';
import { plainDigits } from '../log-fields';
import { RowFault, describeCause, type ReadOptions } from '../reading';
import { TimeReader } from '../times';
import { isSecurityId, type InstrumentRecord } from './instrument-map';
import type { WantedInstruments } from './wanted-instruments';

/** Each column's names: our own first, then that in Databento's definitions. */
const COLUMNS = {
  securityId: ['security_id', 'instrument_id'],
  symbol: ['raw_symbol', 'symbol'],
  legs: ['legs'],
  displayFactor: ['display_factor'],
  from: ['from'],
  to: ['to'],
  activation: ['activation'],
  expiration: ['expiration'],
  eventTime: ['ts_event'],
};

type Column = keyof typeof COLUMNS;
type Positions = Record<Column, number>;

function findColumns(header: string[]): Positions | undefined {
  const keys = header.map(headerKey);
  const find = (names: string[]): number =>
    names.map((name) => keys.indexOf(headerKey(name))).find((at) => at >= 0) ?? -1;
  const positions = Object.fromEntries(
    Object.entries(COLUMNS).map(([name, names]) => [name, find(names)]),
  ) as Positions;
  return positions.securityId >= 0 && Math.max(positions.symbol, positions.legs) >= 0 ? positions : undefined;
}

export const isInstrumentHeader = (cells: string[]): boolean => findColumns(cells) !== undefined;

/** Databento's raw CSV gives the factor in billionths, and its pretty CSV as a decimal. */
function readDisplayFactor(text: string, isDatabento: boolean): string {
  const factor = parsePrice(isDatabento && /^\d{2,15}$/.test(text) ? formatBillionths(+text) : text.replace(',', '.'));
  if (factor !== undefined && factor > 0n) return formatPrice(factor);
  throw new RowFault(`display_factor must be a number above zero, such as 0.01, not ${quote(text)}.`);
}

function readRow(cells: string[], positions: Positions, times: TimeReader, wanted: WantedInstruments): void {
  const cell = (column: Column): string | undefined => cells[positions[column]]?.trim() || undefined;
  const securityId = plainDigits(cell('securityId') ?? '');
  if (!isSecurityId(securityId))
    throw new RowFault(`security_id must be a whole number, not ${quote(cell('securityId') ?? '')}.`);
  if (!cell('symbol') && !cell('legs')) throw new RowFault('symbol is empty. Give a Globex symbol, or the legs.');
  if (!wanted.hasId(securityId) && !wanted.hasSymbol(cell('symbol'))) return;

  const date = (column: Column): Day | undefined =>
    cell(column) ? times.readDate(cell(column) ?? '', column) : undefined;
  const session = (column: Column): Day | undefined =>
    /^1\d{18}$|^2\d{3}-/.test(cell(column) ?? '')
      ? defaultSessionDay(times.read(cell(column) ?? '', column))
      : undefined;
  const factor = cell('displayFactor');
  const record: InstrumentRecord = {
    securityId,
    symbol: cell('symbol'),
    legs: cell('legs')?.split(/\s*[,;|]\s*|(?<=^\d+(?: \d+)*) (?=\d)/),
    displayFactor: factor && readDisplayFactor(factor, positions.eventTime >= 0),
    from: date('from') ?? session('activation'),
    to: date('to') ?? session('expiration'),
  };
  wanted.offer(record);
}

/** A plain table of ids and symbols, or Databento's definitions as CSV. One bad row fails the file. */
export async function readInstrumentTable(
  file: OpenedFile,
  wanted: WantedInstruments,
  { dateOrder }: ReadOptions,
): Promise<void> {
  const times = new TimeReader({ dateOrder, timeZone: 'UTC' });
  let header: TableRow | undefined;
  let positions: Positions | undefined;
  for await (const rows of readRows(file)) {
    for (const row of rows) {
      const { line, cells, sheet, fault } = row;
      if (!positions || sheet !== header?.sheet) [header, positions] = [row, findColumns(cells)];
      if (!positions || cells[positions.securityId] === header?.cells[positions.securityId]) continue;
      try {
        if (fault) throw new RowFault(fault);
        readRow(cells, positions, times, wanted);
      } catch (thrown) {
        throw new Problem('unreadable-file', `Line ${line}: ${describeCause(thrown)}`, { line });
      }
    }
  }
}
