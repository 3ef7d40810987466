// Made-up crosses of a made-up firm, the same on every run. It mostly follows the rules of the day, and sometimes slips.

export const HEADER =
  'id,product,type,protocol,initiator,rfq_time,first_order_time,cross_time,price,quantity,' +
  'bid,bid_size,ask,ask_size,bid_after,bid_size_after,ask_after,ask_size_after';

const FIRST_DAY = Date.parse('2013-07-01');
const LAST_DAY = Date.parse('2023-12-29');
const DAY_MS = 86_400_000;

// How the firm crosses a product: from each date on, a protocol and the seconds it means to wait.
const PLAIN_FUTURE = [['2013', 'G', 5]];
const RATE_FUTURE = [...PLAIN_FUTURE, ['2016-06-06', 'C']];
const ENERGY_FUTURE = [...PLAIN_FUTURE, ['2015', 'A', 5]];
const RATE_OPTION = [
  ['2013', 'R', 5],
  ['2014-08-25', 'R', 15],
  ['2016-04-11', 'C'],
];
const FX_OPTION = [
  ['2013', 'R', 15],
  ['2016-04-11', 'C'],
];
const EQUITY_OPTION = [
  ['2013', 'R', 5],
  ['2016-04-11', 'C'],
];
const ENERGY_OPTION = [['2013', 'R', 15]];
const FARM_OPTION = [
  ['2013', 'R', 15],
  ['2018-01-08', 'R', 5],
  ['2021-10-01', 'C'],
];

/** Weight, code, type, usual price, tick, habits. */
const PRODUCTS = [
  [7, 'OZN', 'option', 24, 1, RATE_OPTION],
  [3, 'OZF', 'option', 14, 0.5, RATE_OPTION],
  [4, 'GE', 'option', 9, 0.25, RATE_OPTION],
  [3, 'EUU', 'option', 0.012, 0.0001, FX_OPTION],
  [4, 'ES', 'option', 32, 0.25, EQUITY_OPTION],
  [5, 'LO', 'option', 1.6, 0.01, ENERGY_OPTION],
  [2, 'OG', 'option', 12, 0.1, ENERGY_OPTION],
  [2, 'OZC', 'option', 14, 0.125, FARM_OPTION],
  [1, 'LE', 'option', 2.5, 0.025, FARM_OPTION],
  [3, 'ZN', 'future', 126, 0.015625, RATE_FUTURE],
  [3, '6E', 'future', 1.15, 0.0001, RATE_FUTURE],
  [3, 'ES', 'future', 2800, 0.25, PLAIN_FUTURE],
  [2, 'CL', 'future', 62, 0.01, ENERGY_FUTURE],
  [1, 'ZC', 'future', 410, 0.25, PLAIN_FUTURE],
].flatMap(([weight, ...product]) => Array(weight).fill(product));

/** A Lehmer generator: from 0 up to 1. */
function seeded(state) {
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

const timeText = (millis) => new Date(Math.round(millis)).toISOString();

function weekdayAt(fraction) {
  const day = FIRST_DAY + Math.floor((fraction * (LAST_DAY - FIRST_DAY)) / DAY_MS) * DAY_MS;
  return day - ([2, 0, 0, 0, 0, 0, 1][new Date(day).getUTCDay()] ?? 0) * DAY_MS;
}

function times(protocol, wait, start, random) {
  const slip = random();
  let seconds = wait + 0.2 + random() * 6;
  if (slip < 0.04) seconds = wait * (0.5 + random() / 2);
  else if (slip < 0.06) seconds = 31 + random() * 9;
  const then = start + seconds * 1000;
  if (protocol === 'C') return ['', '', timeText(start)];
  if (protocol === 'G') return ['', timeText(start), timeText(then)];
  const rfq = slip > 0.99 ? '' : timeText(start);
  return protocol === 'R' ? [rfq, '', timeText(then)] : [rfq, timeText(then), timeText(then + 3)];
}

/** Half the rows have a book. The cross improves on it or joins the bid, and now and then others join or better it. */
function book(protocol, priceAt, random) {
  if (random() < 0.5) return Array(8).fill('');
  const size = () => 50 * Math.ceil(random() * 12);
  const entry = [priceAt(random() < 0.25 ? 0 : -1), size(), priceAt(1), size()];
  const move = protocol === 'C' ? random() : 1;
  if (move < 0.08) return [...entry, priceAt(1), size(), priceAt(2), size()];
  if (move < 0.5) return [...entry, priceAt(-1), size(), priceAt(0), size()];
  return [...entry, '', '', '', ''];
}

/** The lines of `count` crosses, spread evenly from July 2013 to December 2023. */
export function* madeUpCrosses(count) {
  const random = seeded(539);
  for (let index = 0; index < count; index++) {
    const start = weekdayAt(index / count) + (14 + random() * 4.5) * 3_600_000;
    const [code, type, usual, tick, habits] = PRODUCTS[Math.floor(random() * PRODUCTS.length)];
    // After a change of rule, some desks keep to the old way for a month.
    const asOf = timeText(random() < 0.3 ? start - 30 * DAY_MS : start);
    const [, protocol, wait = 0] = habits.findLast(([from]) => from <= asOf);
    const ticks = Math.round((usual * (0.9 + random() / 5)) / tick);
    const priceAt = (away) => Number(((ticks + away) * tick).toFixed(6));
    const initiator = protocol === 'G' || protocol === 'A' ? (random() < 0.5 ? 'buy' : 'sell') : '';
    const cross = [`MADEUP-${index + 1}`, code, type, protocol, initiator, ...times(protocol, wait, start, random)];
    yield [...cross, priceAt(0), 25 * Math.ceil(random() * 40), ...book(protocol, priceAt, random)].join();
  }
}
