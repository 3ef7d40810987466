import { dayFromParts, nthWeekday, parseDay, weekdayOf, yearOf, type Day } from './day';

export const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'] as const;
export const OBSERVANCES = ['nearest-weekday', 'sunday-to-monday'] as const;

export type Weekday = (typeof WEEKDAYS)[number];

/**
 * A day with no trade date, in one of four forms: one `date`; `month` and `day`, moved as `observed`;
 * the `nth` `weekday` of a `month` (-1 for the last); or `daysFromEaster`.
 */
export interface Holiday {
  name: string;
  date?: string;
  month?: number;
  day?: number;
  observed?: (typeof OBSERVANCES)[number];
  weekday?: Weekday;
  nth?: number;
  daysFromEaster?: number;
  fromYear?: number;
  toYear?: number;
}

/** The date of Easter in the Gregorian calendar. */
function easterSunday(year: number): Day {
  const century = Math.floor(year / 100);
  const cycle = year % 19;
  const shift = 15 + century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const moon = (19 * cycle + shift) % 30;
  const fullMoon = dayFromParts(year, 3, 21) + moon - (moon === 29 || (moon === 28 && cycle > 10) ? 1 : 0);
  return fullMoon + 7 - weekdayOf(fullMoon);
}

function observe(day: Day, observed: Holiday['observed']): Day {
  const weekday = WEEKDAYS[weekdayOf(day)];
  if (observed && weekday === 'sunday') return day + 1;
  return observed === 'nearest-weekday' && weekday === 'saturday' ? day - 1 : day;
}

/** The day on which the holiday is observed in `year`, or undefined if it is not. */
export function holidayDay(holiday: Holiday, year: number): Day | undefined {
  const { date, month, day, weekday, nth, daysFromEaster, fromYear = year, toYear = year } = holiday;
  if (year < fromYear || year > toYear) return undefined;
  if (date !== undefined) {
    const only = parseDay(date);
    return only !== undefined && yearOf(only) === year ? only : undefined;
  }
  if (daysFromEaster !== undefined) return easterSunday(year) + daysFromEaster;
  if (month === undefined) return undefined;
  if (weekday && nth) return nthWeekday(year, month, WEEKDAYS.indexOf(weekday), nth);
  if (day === undefined || dayFromParts(year, month, day) >= dayFromParts(year, month + 1, 1)) return undefined;
  return observe(dayFromParts(year, month, day), holiday.observed);
}
