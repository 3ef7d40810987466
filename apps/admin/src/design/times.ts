import { chicagoClock, chicagoDay, formatDay, instantFromMillis, parseInstant } from '@crossbook/calendar';

export { formatMoment, inChicago } from '@crossbook/reports';

const DAYLIGHT_OFFSET_SECONDS = -5 * 3600;

export function todayInChicago(): string {
  return formatDay(chicagoDay(instantFromMillis(Date.now())));
}

/** The instant of a date and a time such as 9:30 or 09:30:14.2. Undefined if either is invalid. */
export function instantAt(date: string, time: string, zone = 'Chicago'): string | undefined {
  const clock = `${date}T${time.replace(/^\d:/, '0$&').replace(/^\d\d:\d\d$/, '$&:00')}`;
  const inDaylight = parseInstant(`${clock}-05:00`);
  if (!inDaylight) return undefined;
  if (zone === 'UTC') return `${clock}Z`;
  return clock + (chicagoClock(inDaylight) - inDaylight.seconds === DAYLIGHT_OFFSET_SECONDS ? '-05:00' : '-06:00');
}
