import { chicagoClock, chicagoTimeOn, nextClockTime, secondOfDay } from './chicago';
import { twoDigitsAt, type Day } from './day';
import type { Instant } from './instant';

/** Chicago clock times as HH:MM: from `from` up to, but not including, `to`. They may span midnight. */
export interface Hours {
  from: string;
  to: string;
}

export const CLOCK_TIME = /^([01]\d|2[0-3]):[0-5]\d$/;

export const secondsPastMidnight = (time: string): number => twoDigitsAt(time, 0) * 3600 + twoDigitsAt(time, 3) * 60;

export function isWithinHours(instant: Instant, hours: Hours): boolean {
  const second = secondOfDay(chicagoClock(instant));
  const from = secondsPastMidnight(hours.from);
  const to = secondsPastMidnight(hours.to);
  return from < to ? second >= from && second < to : second >= from || second < to;
}

/** The first moment outside the hours, for an instant inside them. */
export function hoursEndAfter(instant: Instant, hours: Hours): Instant {
  return nextClockTime(instant, secondsPastMidnight(hours.to));
}

/** The moment on `day` at which Chicago's clock reads HH:MM. */
export function clockTimeOn(day: Day, time: string): Instant {
  return chicagoTimeOn(day, secondsPastMidnight(time));
}

/** When the hours begin and end, on one calendar day. */
export function edgesOfHours(day: Day, { from, to }: Hours): Instant[] {
  return [from, to].map((time) => clockTimeOn(day, time));
}

export function formatHours({ from, to }: Hours): string {
  return `from ${from} until ${to} Chicago time`;
}
