import { invalid, quote } from '@crossbook/problems';

/** A calendar date, counted in days from 1970-01-01. */
export type Day = number;

export const SECONDS_PER_DAY = 86_400;
const MILLIS_PER_DAY = SECONDS_PER_DAY * 1000;
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_162;
const FIRST_YEAR = 1900;
export const LAST_YEAR = 2999;

const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** `month` runs from 1; 13 is January of the next year. */
export function dayFromParts(year: number, month: number, dayOfMonth: number): Day {
  const past = year - 1;
  // `| 0` rounds down, and lets V8 divide as integers.
  const leapDays = ((past / 4) | 0) - ((past / 100) | 0) + ((past / 400) | 0);
  const inYear = (DAYS_BEFORE_MONTH[month - 1] ?? NaN) + (month > 2 && isLeapYear(year) ? 1 : 0);
  return past * 365 + leapDays + inYear + dayOfMonth - 1 - DAYS_BEFORE_1970;
}

export function yearOf(day: Day): number {
  return new Date(day * MILLIS_PER_DAY).getUTCFullYear();
}

/** Sunday is 0. */
export function weekdayOf(day: Day): number {
  return (((day + 4) % 7) + 7) % 7;
}

/** The `nth` such weekday of the month; -1 is the last. */
export function nthWeekday(year: number, month: number, weekday: number, nth: number): Day {
  const first = dayFromParts(year, nth < 0 ? month + 1 : month, 1);
  return first + ((weekday - weekdayOf(first) + 7) % 7) + 7 * (nth < 0 ? nth : nth - 1);
}

/** The number written in `text` from `start`, or NaN if any character is not a digit. */
export function digitsAt(text: string, start: number, length: number): number {
  let value = 0;
  for (let index = start; index < start + length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** As `digitsAt` with a length of 2, without its loop. */
export function twoDigitsAt(text: string, start: number): number {
  const tens = text.charCodeAt(start) - 48;
  const units = text.charCodeAt(start + 1) - 48;
  return tens >= 0 && tens <= 9 && units >= 0 && units <= 9 ? tens * 10 + units : NaN;
}

/** The date in the first ten characters. */
export function leadingDay(text: string): Day | undefined {
  if (text[4] !== '-' || text[7] !== '-') return undefined;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const month = twoDigitsAt(text, 5);
  const dayOfMonth = twoDigitsAt(text, 8);
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR && month >= 1 && month <= 12 && dayOfMonth >= 1)) return undefined;
  const day = dayFromParts(year, month, dayOfMonth);
  return dayOfMonth <= 28 || day < dayFromParts(year, month + 1, 1) ? day : undefined;
}

export function parseDay(text: string): Day | undefined {
  return text.length === 10 ? leadingDay(text) : undefined;
}

/** As `parseDay`, but refuses with a problem that names `field`. */
export function readDay(text: string, field: string): Day {
  const day = parseDay(text);
  if (day !== undefined) return day;
  throw invalid(field, `must be a real date from ${FIRST_YEAR} to ${LAST_YEAR}, as YYYY-MM-DD, not ${quote(text)}.`);
}

/** By arithmetic, which is several times quicker than `Date`. A replay formats a date for each cross. */
export function formatDay(day: Day): string {
  let year = 1971 + Math.floor(day / 365.2425);
  while (dayFromParts(year, 1, 1) > day) year--;
  let month = 12;
  while (dayFromParts(year, month, 1) > day) month--;
  const dayOfMonth = day - dayFromParts(year, month, 1) + 1;
  return `${year}-${month < 10 ? '0' : ''}${month}-${dayOfMonth < 10 ? '0' : ''}${dayOfMonth}`;
}

/** A date as YYYY-MM-DD, moved by a number of days. */
export function addDays(date: string, days: number): string {
  return formatDay(readDay(date, 'date') + days);
}
