export { chicagoClock, chicagoDay, formatChicagoTime } from './chicago';
export { SECONDS_PER_DAY, addDays, dayFromParts, formatDay, parseDay, readDay, type Day } from './day';
export { DayCache } from './day-cache';
export { OBSERVANCES, WEEKDAYS, type Holiday, type Weekday } from './holidays';
export { CLOCK_TIME, clockTimeOn, edgesOfHours, formatHours, hoursEndAfter, isWithinHours, type Hours } from './hours';
export {
  NANOS_PER_SECOND,
  addNanos,
  compareInstants,
  formatInstant,
  formatSeconds,
  instantFromMillis,
  nanosBetween,
  parseInstant,
  readInstant,
  secondsToNanos,
  type Instant,
} from './instant';
export type { Schedule, TradingBreak } from './schedule';
export { TradingCalendar, defaultSessionDay, type TradeDate, type TradingTime } from './trading-calendar';
export { readWrittenDate } from './written-date';
