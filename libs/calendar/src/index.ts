export { chicagoClock, formatChicagoTime } from './chicago';
export { dayOf, formatDay, parseDay, readDay, type Day } from './day';
export { OBSERVANCES, WEEKDAYS, holidayDay, type Holiday } from './holidays';
export { CLOCK_TIME, edgesOfHours, formatHours, hoursEndAfter, isWithinHours, type Hours } from './hours';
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
export { TradingCalendar, sessionEndAfter, sessionOf, type TradeDate } from './trading-calendar';
