import { LAST_YEAR, SECONDS_PER_DAY, nthWeekday, type Day } from './day';
import { formatFraction, type Instant } from './instant';

const STANDARD_OFFSET = -6 * 3600;
const DAYLIGHT_OFFSET = -5 * 3600;
const SECONDS_PER_MEAN_YEAR = 365.2425 * SECONDS_PER_DAY;
const SUNDAY = 0;

const daylightSavingByYear = new Array<{ start: number; end: number } | undefined>(LAST_YEAR + 1);

// Computed from the US rule in force since 2007, not read from the host's time zone data, so that every machine gives
// the same answer.
function daylightSavingPeriod(year: number): { start: number; end: number } {
  let period = daylightSavingByYear[year];
  if (!period) {
    period = {
      start: nthWeekday(year, 3, SUNDAY, 2) * SECONDS_PER_DAY + 2 * 3600 - STANDARD_OFFSET,
      end: nthWeekday(year, 11, SUNDAY, 1) * SECONDS_PER_DAY + 2 * 3600 - DAYLIGHT_OFFSET,
    };
    daylightSavingByYear[year] = period;
  }
  return period;
}

function offsetAt(seconds: number): number {
  // The year can be off by one around 1 January, when it is winter either way.
  const { start, end } = daylightSavingPeriod(1970 + Math.floor(seconds / SECONDS_PER_MEAN_YEAR));
  return seconds >= start && seconds < end ? DAYLIGHT_OFFSET : STANDARD_OFFSET;
}

/** What a wall clock in Chicago reads, in whole seconds from 1970-01-01 00:00 on that clock. */
export function chicagoClock(instant: Instant): number {
  return instant.seconds + offsetAt(instant.seconds);
}

/** The calendar day in Chicago. */
export function chicagoDay(instant: Instant): Day {
  return Math.floor(chicagoClock(instant) / SECONDS_PER_DAY);
}

export function secondOfDay(clock: number): number {
  return clock - Math.floor(clock / SECONDS_PER_DAY) * SECONDS_PER_DAY;
}

/** The first moment after `instant` at which Chicago's clock reaches `second` seconds past midnight. */
export function nextClockTime(instant: Instant, second: number): Instant {
  const today = chicagoDay(instant);
  const moment = chicagoTimeOn(today, second);
  return moment.seconds > instant.seconds ? moment : chicagoTimeOn(today + 1, second);
}

/** The moment on `day` at which Chicago's clock reads `second` seconds past midnight. */
export function chicagoTimeOn(day: Day, second: number): Instant {
  const clock = day * SECONDS_PER_DAY + second;
  return { seconds: clock - offsetAt(clock - DAYLIGHT_OFFSET), nanos: 0 };
}

/** "07:45:00 Chicago time". */
export function formatChicagoTime(instant: Instant): string {
  const second = secondOfDay(chicagoClock(instant));
  const parts = [Math.floor(second / 3600), Math.floor(second / 60) % 60, second % 60];
  return `${parts.map((part) => String(part).padStart(2, '0')).join(':')}${formatFraction(instant.nanos)} Chicago time`;
}
