import { parseDay, parseInstant, type Day, type Instant } from '@crossbook/calendar';
import { quote } from '@crossbook/problems';
import { showNumber } from '@crossbook/tables';
import { RowFault, type ReadOptions } from './reading';
import { TimeZone } from './time-zone';

const MAX_TIME_LENGTH = 64;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const DATE_AND_TIME =
  /^(.*?\d)(?:t|,? |-|_| at )(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d{1,2})[-/.](\d{1,2})|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(?<day>\d{1,2})[-/. ]*(?<name>[a-z]{3,9})[-/., ]*(?<year>\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})[-/. ]+(?<day>\d{1,2})[-/, ]+(?<year>\d{4})$/;
/** Seconds since 1970, or thousandths, millionths or billionths of one. */
const EPOCH = /^(1\d{9})(?:((?:\d{3}){1,3})|\.(\d{1,9}))?$/;
const SERIAL = /^[3-6]\d{4}[.,](\d+)$/;
/** The decimals that a spreadsheet's serial date needs to be exact to the millisecond. */
const SERIAL_DECIMALS = 8;

const UNKNOWN = 'is not a date and time that we can read. Write it as 2016-07-12T09:00:05-05:00.';
const fractionToNanos = (fraction = ''): number => Number(fraction.padEnd(9, '0'));

function dayOf(year = '', month: string | number = '', day = ''): number | string {
  const text = `${year.padStart(4, '20')}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return parseDay(text) ?? 'is not a real date. Check its day and month.';
}

/** Reads times as people and spreadsheets write them. An ambiguous time is refused. */
export class TimeReader {
  private readonly zone?: TimeZone;

  /** `from1904`: the file is a workbook whose day numbers count from 1904. */
  constructor(
    private readonly options: Pick<ReadOptions, 'timeZone' | 'dateOrder'>,
    private readonly from1904 = false,
  ) {
    if (options.timeZone !== undefined) this.zone = new TimeZone(options.timeZone);
  }

  read(text: string, field: string): Instant {
    const read = parseInstant(text) ?? (text.length > MAX_TIME_LENGTH ? UNKNOWN : this.readLoosely(text));
    if (typeof read === 'string') throw new RowFault(`${field} ${quote(text)} ${read}`);
    return read;
  }

  readDate(text: string, field: string): Day {
    const day = this.readDay(text.toLowerCase().replace(/[t ]00:00(:00)?$/, ''));
    if (typeof day === 'number') return day;
    throw new RowFault(`${field} ${quote(text)} ${day === UNKNOWN ? 'is not a date. Write it as 2025-06-10.' : day}`);
  }

  /** Returns the instant or, as a string, the reason why the text cannot be read. */
  private readLoosely(text: string): Instant | string {
    const parts = DATE_AND_TIME.exec(text.toLowerCase().replace(/\s+/g, ' '));
    if (!parts) return this.readNumber(text);
    const [, date = '', hours, minutes, seconds, fraction, half, utc, sign, offsetHours, offsetMinutes = 0] = parts;
    const day = this.readDay(date);
    if (typeof day === 'string') return day;
    if (seconds === undefined) return 'has no seconds, which the rules turn on. Export the times with their seconds.';
    const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
    const overflows = Number(hours) > (half ? 12 : 23) || Number(offsetHours) > 23;
    if (overflows || Math.max(Number(minutes), Number(seconds), Number(offsetMinutes)) > 59) return UNKNOWN;

    const clock = ((day * 24 + hour) * 60 + Number(minutes)) * 60 + Number(seconds);
    const offset = sign ? Number(`${sign}60`) * (Number(offsetHours) * 60 + Number(offsetMinutes)) : 0;
    const moment = (utc ?? sign) ? clock - offset : this.inZone(clock);
    return typeof moment === 'string' ? moment : { seconds: moment, nanos: fractionToNanos(fraction) };
  }

  private readNumber(text: string): Instant | string {
    const epoch = EPOCH.exec(text);
    if (epoch) return { seconds: Number(epoch[1]), nanos: fractionToNanos(epoch[2] ?? epoch[3]) };
    const decimals = SERIAL.exec(text)?.[1];
    if (decimals === undefined) return UNKNOWN;
    const shown = showNumber(text.replace(',', '.'), 'time', this.from1904);
    if (decimals.length >= SERIAL_DECIMALS || !shown.includes('.')) return this.readLoosely(shown);
    return "is a spreadsheet's day number, rounded too far to give the second. Format the column as a date and time.";
  }

  private readDay(date: string): number | string {
    const yearFirst = YEAR_FIRST.exec(date);
    if (yearFirst) return dayOf(yearFirst[1], yearFirst[2] ?? yearFirst[4], yearFirst[3] ?? yearFirst[5]);
    const named = (DAY_THEN_NAME.exec(date) ?? NAME_THEN_DAY.exec(date))?.groups;
    if (named) {
      const month = MONTHS.findIndex((name) => name.startsWith(named['name'] as string)) + 1;
      return month > 0 ? dayOf(named['year'], month, named['day']) : UNKNOWN;
    }
    const [, first, , second, year] = YEAR_LAST.exec(date) ?? [];
    if (!year) return UNKNOWN;
    const readings = { dmy: dayOf(year, second, first), mdy: dayOf(year, first, second) };
    if (this.options.dateOrder) return readings[this.options.dateOrder];
    if (typeof readings.mdy === 'string' || readings.mdy === readings.dmy) return readings.dmy;
    if (typeof readings.dmy === 'string') return readings.mdy;
    return 'could have its day or its month first. Set dateOrder to dmy or mdy.';
  }

  private inZone(clock: number): number | string {
    if (!this.zone) return 'has no offset. Set timeZone, such as America/Chicago or UTC.';
    const [moment, again] = this.zone.momentsAt(clock);
    if (moment === undefined) return `never occurred in ${this.zone.name}: the clocks went forward. Give its offset.`;
    return again === undefined ? moment : `occurred twice in ${this.zone.name}: the clocks went back. Give its offset.`;
  }
}
