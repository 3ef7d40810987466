import { seeds } from '@crossbook/rule-files/testing';
import { TradingCalendar, parseDay, readInstant } from '.';

const calendar = new TradingCalendar(seeds.holidays, seeds.tradingHours);
const instant = (text) => readInstant(text, 'at');
const MARKETS = {
  rates: { exchange: 'CBOT', productClass: 'interest-rate' },
  equities: { exchange: 'CME', productClass: 'equities' },
  energy: { exchange: 'NYMEX', productClass: 'energy' },
  metals: { exchange: 'COMEX', productClass: 'metals' },
  crypto: { exchange: 'CME', productClass: 'crypto' },
};

test.each([
  ['rates', '2016-07-12T15:59:59.999999999-05:00', true],
  ['rates', '2016-07-12T16:00:00-05:00', false],
  ['rates', '2016-07-12T16:59:59.999999999-05:00', false],
  ['rates', '2016-07-12T17:00:00-05:00', true],
  ['rates', '2016-07-15T17:00:00-05:00', false],
  ['rates', '2016-07-16T12:00:00-05:00', false],
  ['rates', '2016-07-17T16:59:59-05:00', false],
  ['rates', '2016-07-17T17:00:00-05:00', true],
  ['rates', '2016-03-13T17:00:00-05:00', true],
  ['rates', '2015-09-18T16:10:00-05:00', false],
  ['equities', '2015-09-18T16:14:59-05:00', true],
  ['equities', '2015-09-18T16:15:00-05:00', false],
  ['equities', '2015-09-21T16:10:00-05:00', false],
  ['energy', '2014-03-04T16:10:00-06:00', true],
  ['metals', '2014-03-04T16:10:00-06:00', true],
  ['crypto', '2026-05-23T12:00:00-05:00', false],
  ['crypto', '2026-05-28T16:30:00-05:00', false],
  ['crypto', '2026-05-29T16:01:59-05:00', false],
  ['crypto', '2026-05-29T16:02:00-05:00', true],
  ['crypto', '2026-05-30T02:00:00-05:00', false],
  ['crypto', '2026-05-30T04:00:00-05:00', true],
  ['crypto', '2026-05-31T16:01:00-05:00', true],
  ['equities', '2026-05-30T12:00:00-05:00', false],
])('%s at %s: open is %s', (market, at, open) => expect(calendar.isOpen(instant(at), MARKETS[market])).toBe(open));

test.each([
  ['crypto', '2026-05-28T16:30:00-05:00', '2026-05-28'],
  ['crypto', '2026-05-29T15:59:59-05:00', '2026-05-29'],
  ['crypto', '2026-05-29T16:00:00-05:00', '2026-06-01'],
  ['crypto', '2026-06-02T16:30:00-05:00', '2026-06-03'],
  ['equities', '2026-06-02T16:30:00-05:00', '2026-06-02'],
  ['crypto', '2026-06-18T16:30:00-05:00', '2026-06-22'],
])('%s at %s belongs to %s', (market, at, tradeDate) => {
  expect(calendar.tradeDateOf(instant(at), MARKETS[market]).text).toBe(tradeDate);
});

test('a crypto weekend is one session with its Monday, and starts at the 16:00 roll', () => {
  const session = (at, market) => calendar.sessionOf(instant(at), MARKETS[market]);
  expect(session('2026-06-06T15:59:50-05:00', 'crypto')).toBe(session('2026-06-08T10:00:00-05:00', 'crypto'));
  expect(session('2026-06-08T15:59:50-05:00', 'crypto')).not.toBe(session('2026-06-08T16:02:00-05:00', 'crypto'));
  expect(session('2026-09-07T10:00:00-05:00', 'rates')).not.toBe(session('2026-09-07T18:00:00-05:00', 'rates'));
  expect(calendar.tradeDateStart(parseDay('2026-06-01'), MARKETS.crypto)).toEqual(instant('2026-05-29T16:00:00-05:00'));
});

test.each([
  ['rates', '2016-07-11T18:00:00-05:00', '2016-07-12T16:00:00-05:00'],
  ['equities', '2015-07-14T15:00:00-05:00', '2015-07-14T16:15:00-05:00'],
  ['rates', '2016-07-12T16:30:00-05:00', '2016-07-12T16:30:00-05:00'],
  ['crypto', '2026-06-05T18:00:00-05:00', '2026-06-06T02:00:00-05:00'],
  ['crypto', '2026-10-31T15:00:00-05:00', '2026-11-02T16:00:00-06:00'],
])('trading in %s after %s ends at %s', (market, at, end) => {
  expect(calendar.tradingEndAfter(instant(at), MARKETS[market])).toEqual(instant(end));
});

test('with no schedule, Globex never closes', () => {
  expect(new TradingCalendar(seeds.holidays).isOpen(instant('2016-11-05T17:00:00-05:00'), MARKETS.rates)).toBe(true);
});
