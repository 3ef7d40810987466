import { catchProblem, seeds } from '@crossbook/rule-files/testing';
import fc from 'fast-check';
import {
  chicagoClock,
  formatDay,
  formatInstant,
  hoursEndAfter,
  isWithinHours,
  parseDay,
  parseInstant,
  readInstant,
  TradingCalendar,
} from '.';

const calendar = new TradingCalendar(seeds.holidays);
const instant = (text: string) => readInstant(text, 'at');

describe('dates and instants', () => {
  test('agree with the platform on any moment and offset', () => {
    const moments = fc.date({ min: new Date('1901-01-01'), max: new Date('2998-01-01'), noInvalidDate: true });
    fc.assert(
      fc.property(moments, fc.constantFrom('Z', '-05:00', '+05:45', '+00:00'), (moment, offset) => {
        const text = moment.toISOString().replace('Z', offset);
        const { seconds, nanos } = instant(text);
        expect(seconds * 1000 + nanos / 1e6).toBe(Date.parse(text));
        expect(formatDay(parseDay(text.slice(0, 10))!)).toBe(text.slice(0, 10));
      }),
      { numRuns: 1000 },
    );
  });

  test('keep nanoseconds', () => {
    expect(formatInstant(instant('2016-07-12T09:00:14.000000001-05:00'))).toBe('2016-07-12T14:00:14.000000001Z');
  });

  test.each(['2015-02-29', '2100-02-29', '2016-04-31', '2016-13-01', '2016-00-10', '2016-6-6', '2016-06-06 '])(
    '%j is no date',
    (text) => {
      expect(parseDay(text)).toBeUndefined();
    },
  );

  test.each([
    'T24:00:00Z',
    'T10:60:00Z',
    'T10:00Z',
    'T10:00:00.Z',
    'T10:00:00.1234567891Z',
    'T10:00:00+0500',
    'T10:00:00Zx',
  ])('%s is no time', (time) => expect(parseInstant(`2016-07-12${time}`)).toBeUndefined());

  test.each([
    ['2016-07-12T09:00:00', 'has no offset'],
    ['2016-07-12T09:00:00 02:00', 'write + as %2B'],
  ])('%s is refused with its likely slip', (text, mend) => {
    expect(catchProblem(() => instant(text))).toMatchObject({ field: 'at', detail: expect.stringContaining(mend) });
  });
});

test("Chicago's clock agrees with the platform's time zone data around every change from 2007 to 2060", () => {
  const zone = new Intl.DateTimeFormat('sv', { timeZone: 'America/Chicago', dateStyle: 'short', timeStyle: 'medium' });
  for (let year = 2007; year <= 2060; year++) {
    for (const [month, hour] of [
      [2, 8],
      [10, 7],
    ]) {
      for (let day = 1; day <= 14; day++) {
        const change = Date.UTC(year, month, day, hour) / 1000;
        for (const seconds of [change - 1, change]) {
          expect(chicagoClock({ seconds, nanos: 0 }) * 1000).toBe(Date.parse(`${zone.format(seconds * 1000)}Z`));
        }
      }
    }
  }
});

describe('trade dates', () => {
  test.each([
    ['2016-07-12T16:59:59.999999999-05:00', '2016-07-12'],
    ['2016-07-12T17:00:00-05:00', '2016-07-13'],
    ['2016-01-12T22:59:59Z', '2016-01-12'],
    ['2016-01-12T23:00:00Z', '2016-01-13'],
    ['2016-07-08T17:00:00-05:00', '2016-07-11'],
    ['2016-07-03T18:00:00-05:00', '2016-07-05'],
    ['2016-07-04T10:00:00-05:00', '2016-07-05'],
  ])('%s belongs to %s', (at, tradeDate) => expect(calendar.tradeDateOf(instant(at)).text).toBe(tradeDate));

  test.each([
    [2021, '01-01 01-18 02-15 04-02 05-31 07-05 09-06 11-25 12-24'],
    [2022, '01-17 02-21 04-15 05-30 06-20 07-04 09-05 11-24 12-26'],
    [2023, '01-02 01-16 02-20 04-07 05-29 06-19 07-04 09-04 11-23 12-25'],
    [2026, '01-01 01-19 02-16 04-03 05-25 06-19 07-03 09-07 11-26 12-25'],
  ])('the weekday holidays of %i', (year, expected) => {
    const days = Array.from({ length: 365 }, (_, index) => parseDay(`${year}-01-01`)! + index);
    const holidays = days.filter((day) => /^[A-Z]/.test(calendar.closure(day) ?? ''));
    expect(holidays.map((day) => formatDay(day).slice(5)).join(' ')).toBe(expected);
  });

  test.each(['1954-04-16', '1981-04-17', '2008-03-21', '2038-04-23', '2049-04-16'])('%s is Good Friday', (date) => {
    expect(calendar.closure(parseDay(date)!)).toBe('Good Friday');
  });
});

test('the session and the hours end by the clock, on a night when it changes', () => {
  const overnight = { from: '19:00', to: '07:45' };
  const saturdayEvening = instant('2016-03-12T20:00:00-06:00');
  expect(isWithinHours(saturdayEvening, overnight)).toBe(true);
  expect(hoursEndAfter(saturdayEvening, overnight)).toEqual(instant('2016-03-13T07:45:00-05:00'));
  expect(calendar.tradingEndAfter(instant('2016-11-05T17:00:00-05:00'))).toEqual(instant('2016-11-06T17:00:00-06:00'));
});
