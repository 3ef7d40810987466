import { invalid, quote } from '@crossbook/problems';
import { SECONDS_PER_DAY, digitsAt, formatDay, leadingDay, twoDigitsAt } from './day';

/** A moment, exact to the nanosecond. Two integers, because BigInt arithmetic is too slow for the lookup path. */
export interface Instant {
  readonly seconds: number;
  readonly nanos: number;
}

export const NANOS_PER_SECOND = 1_000_000_000;
const NANOS_PER_DIGIT = [0, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1];
const END_OF_SECONDS = 19;

function offsetSecondsAt(text: string, index: number): number {
  const sign = text[index];
  if (sign === 'Z' || sign === 'z') return index + 1 === text.length ? 0 : NaN;
  if ((sign !== '+' && sign !== '-') || text[index + 3] !== ':' || index + 6 !== text.length) return NaN;
  const hours = twoDigitsAt(text, index + 1);
  const minutes = twoDigitsAt(text, index + 4);
  if (!(hours < 24 && minutes < 60)) return NaN;
  return (sign === '-' ? -60 : 60) * (hours * 60 + minutes);
}

/** Reads RFC 3339 with an offset and up to nine decimals. */
export function parseInstant(text: string): Instant | undefined {
  const day = leadingDay(text);
  const separator = text[10];
  if (day === undefined || (separator !== 'T' && separator !== 't' && separator !== ' ')) return undefined;
  const hour = twoDigitsAt(text, 11);
  const minute = twoDigitsAt(text, 14);
  const second = twoDigitsAt(text, 17);
  if (text[13] !== ':' || text[16] !== ':' || !(hour < 24 && minute < 60 && second < 60)) return undefined;

  let end = END_OF_SECONDS;
  let nanos = 0;
  if (text[end] === '.') {
    const start = ++end;
    while (text.charCodeAt(end) >= 48 && text.charCodeAt(end) <= 57) end++;
    const unit = NANOS_PER_DIGIT[end - start];
    if (!unit) return undefined;
    nanos = digitsAt(text, start, end - start) * unit;
  }
  const seconds = day * SECONDS_PER_DAY + hour * 3600 + minute * 60 + second - offsetSecondsAt(text, end);
  return Number.isNaN(seconds) ? undefined : { seconds, nanos };
}

/** As `parseInstant`, but refuses with a problem that names `field` and the likely mistake. */
export function readInstant(text: string, field: string): Instant {
  const instant = parseInstant(text);
  if (instant) return instant;
  if (parseInstant(`${text}Z`)) {
    throw invalid(field, `has no offset. End ${quote(text)} with Z for UTC, or with an offset such as -05:00.`);
  }
  if (parseInstant(text.replace(/ (?=\d\d:\d\d$)/, '+'))) {
    throw invalid(field, 'has a space where its offset starts. In a URL, write + as %2B.');
  }
  throw invalid(
    field,
    `must be a real time with an offset and at most nine decimals, such as 2016-07-12T09:00:00-05:00, not ${quote(text)}.`,
  );
}

export function instantFromMillis(millis: number): Instant {
  const seconds = Math.floor(millis / 1000);
  return { seconds, nanos: (millis - seconds * 1000) * 1_000_000 };
}

/** Exact for spans up to 104 days, far past any limit that is compared with it. */
export function nanosBetween(earlier: Instant, later: Instant): number {
  return (later.seconds - earlier.seconds) * NANOS_PER_SECOND + (later.nanos - earlier.nanos);
}

export function compareInstants(a: Instant, b: Instant): number {
  return a.seconds - b.seconds || a.nanos - b.nanos;
}

export function addNanos(instant: Instant, nanos: number): Instant {
  const total = instant.nanos + nanos;
  const carried = Math.floor(total / NANOS_PER_SECOND);
  return { seconds: instant.seconds + carried, nanos: total - carried * NANOS_PER_SECOND };
}

export function secondsToNanos(seconds: number): number {
  return Math.round(seconds * NANOS_PER_SECOND);
}

export function formatFraction(nanos: number): string {
  if (nanos === 0) return '';
  let digits = 9;
  let kept = nanos;
  for (; kept % 10 === 0; digits--) kept /= 10;
  return `.${String(kept).padStart(digits, '0')}`;
}

const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

/** RFC 3339 in UTC, with only the decimals it needs. */
export function formatInstant({ seconds, nanos }: Instant): string {
  const day = Math.floor(seconds / SECONDS_PER_DAY);
  const second = seconds - day * SECONDS_PER_DAY;
  const clock = `${twoDigits(Math.floor(second / 3600))}:${twoDigits(Math.floor(second / 60) % 60)}:${twoDigits(second % 60)}`;
  return `${formatDay(day)}T${clock}${formatFraction(nanos)}Z`;
}

/** A span of nanoseconds as exact seconds: "14.999999999". */
export function formatSeconds(nanos: number): string {
  return `${Math.floor(nanos / NANOS_PER_SECOND)}${formatFraction(nanos % NANOS_PER_SECOND)}`;
}
