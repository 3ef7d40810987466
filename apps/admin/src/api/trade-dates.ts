import { TradingCalendar, instantFromMillis, readDay } from '@crossbook/calendar';
import { useMemo } from 'react';
import { useGet } from './queries';

/** The trade date for a calendar date, or by default for now, as the API computes it. A Saturday gives Monday. */
export function useTradeDate(date?: string, knownAt?: string): string | undefined {
  const holidays = useGet('/v1/holidays', { query: { knownAt } }).data?.holidays;
  const hours = useGet('/v1/trading-hours', { query: { knownAt } }).data?.tradingHours;
  const calendar = useMemo(() => holidays && hours && new TradingCalendar(holidays, hours), [holidays, hours]);
  if (!calendar) return undefined;
  return (date ? calendar.onOrAfter(readDay(date, 'date')) : calendar.tradeDateOf(instantFromMillis(Date.now()))).text;
}
