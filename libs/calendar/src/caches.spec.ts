import { DayCache, TradingCalendar, chicagoClock, readDay, readInstant } from '.';
import { nthWeekday } from './day';

jest.mock('./day', () => {
  const actual = jest.requireActual('./day');
  return { ...actual, nthWeekday: jest.fn(actual.nthWeekday) };
});

test("a day's trade date is computed once", () => {
  const calendar = new TradingCalendar([]);
  const day = readDay('2016-07-09', 'date');
  expect(calendar.onOrAfter(day)).toBe(calendar.onOrAfter(day));
});

test("a year's two changes of the clocks are computed once", () => {
  nthWeekday.mockClear();
  for (const date of ['2031-02-01', '2031-07-01', '2031-12-01']) chicagoClock(readInstant(`${date}T12:00:00Z`, 'at'));
  expect(nthWeekday).toHaveBeenCalledTimes(2);
});

test.each([
  ['2009-12-31', 2],
  ['2010-01-01', 1],
  ['2049-12-31', 1],
  ['2050-01-01', 2],
])('asked twice for %s, a cache of days computes it %i times', (date, times) => {
  const compute = jest.fn((day) => -day);
  const [cache, day] = [new DayCache(compute), readDay(date, 'date')];
  expect([cache.get(day), cache.get(day)]).toEqual([-day, -day]);
  expect(compute).toHaveBeenCalledTimes(times);
});
