import { bundledRulebook, noClock, catchProblem, readCases } from '@crossbook/rule-files/testing';
import fc from 'fast-check';
import { formatPrice, match, parsePrice } from '.';

const run = (question) => match(bundledRulebook, question, noClock);
const levels = (pairs = []) => pairs.map(([price, quantity]) => ({ price, quantity }));
const committed = { product: 'OZN', date: '2016-07-12', protocol: 'C', price: '7', quantity: 99 };

test.each(readCases('matching.yaml'))('$title', ({ cross, bids, asks, events, expect: expected }) => {
  expect(run({ ...cross, book: { bids: levels(bids), asks: levels(asks) }, events })).toMatchObject(expected);
});

test('each fill points to the step that tells of it', () => {
  const { fills, steps } = run({
    ...committed,
    quantity: 500,
    events: [{ afterMs: 1500, action: 'add', side: 'sell', price: 7, quantity: 100 }],
  });
  expect(fills.map(({ step }) => steps[step])).toEqual([
    expect.stringContaining('100 (20% of 500) crosses first'),
    expect.stringContaining('buy side trades 100'),
    expect.stringContaining('cross 300'),
  ]);
});

test('a better price that was shown before the final book forfeits the allocation, and the same price does not', () => {
  const shown = (bestShown) => run({ ...committed, quantity: 500, bookAtCross: {}, bestShown });
  expect(shown({ bid: 7, ask: 7 }).allocationQuantity).toBe(100);
  for (const better of [{ bid: 7.5 }, { ask: '6.5' }]) {
    expect(shown(better)).toMatchObject({ allocationQuantity: 0, warnings: [{ code: 'forfeiture-readings-differ' }] });
  }
  expect(catchProblem(() => run({ ...committed, bestShown: { bid: 8 } }))).toMatchObject({ field: 'bestShown' });
});

test('the percentage, the period and the rounding come from the ruleset', () => {
  const set = { percent: 12.5, preCrossSeconds: 2, allocationRounding: 'up' };
  const events = [{ afterMs: 3000, action: 'add', side: 'buy', price: 8, quantity: 1 }];
  expect(run({ ...committed, events, changes: [{ protocol: 'C', set }] }).allocationQuantity).toBe(13);
});

test('a conditional protocol runs with a warning; a closed or unknown one does not run', () => {
  const agency = { ...committed, product: 'CL', protocol: 'A', initiator: 'buy' };
  expect(run(agency)).toMatchObject({ crossedQuantity: 99, warnings: [{ code: 'conditional-protocol' }] });
  expect(catchProblem(() => run({ ...committed, protocol: 'R' }))).toMatchObject({
    status: 422,
    code: 'protocol-not-permitted',
    permitted: ['C'],
  });
  expect(catchProblem(() => run({ ...committed, product: 'BTC', type: 'option' }))).toMatchObject({
    status: 422,
    code: 'protocol-unknown',
  });
});

test.each([
  [
    {
      book: {
        bids: levels([[7, 1]]),
        asks: levels([
          [8, 1],
          ['7.0', 1],
        ]),
      },
    },
    'book',
  ],
  [{ bookAtCross: { bids: levels([[9, 1]]), asks: levels([[8, 1]]) } }, 'bookAtCross'],
  [
    {
      book: {
        bids: [
          { id: 'a', price: 1, quantity: 1 },
          { id: 'a', price: 2, quantity: 1 },
        ],
      },
    },
    'book.bids[1].id',
  ],
  [{ events: [{ afterMs: 1, action: 'cancel', id: 'nobody' }] }, 'events[0].id'],
  [{ events: [{ afterMs: 1, action: 'add', side: 'buy', quantity: 1 }] }, 'events[0].price'],
  [{ price: 0.1 + 0.2 }, 'price'],
  [{ price: '1,5' }, 'price'],
  [{ buyQuantity: 1 }, 'quantity'],
  [{ quantity: undefined, buyQuantity: 1 }, 'sellQuantity'],
  [{ product: 'ZN', protocol: 'G' }, 'initiator'],
  [{ product: 'ZN', protocol: 'G', initiator: 'buy', secondOrderAfterMs: 4999 }, 'secondOrderAfterMs'],
])('%j is refused, naming %s', (spoiled, field) => {
  expect(catchProblem(() => run({ ...committed, ...spoiled }))).toMatchObject({ status: 400, field });
});

test.each([
  ['125.484375', '125.484375'],
  ['-0.50', '-0.5'],
  ['-0', '0'],
  ['.5', '0.5'],
  [5e-7, '0.0000005'],
  ['1e3', '1000'],
  ['999999999999999.000000000001', '999999999999999.000000000001'],
  ['1000000000000000', undefined],
  ['1e-13', undefined],
  ['', undefined],
  ['-', undefined],
])('the price %j reads as %s', (given, expected) => {
  const price = parsePrice(given);
  expect(price === undefined ? undefined : formatPrice(price)).toBe(expected);
});

test('a short price, read through floating point, is as exact as the same one padded to be long', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,8}\.\d{1,6}$/), (text) => parsePrice(text) === parsePrice(`${text}000000`)),
    { numRuns: 5000 },
  );
});

test('a better bid at the last millisecond of the wait forfeits the allocation, whatever the wait', () => {
  const allocated = (preCrossSeconds, afterMs) =>
    run({
      ...committed,
      events: [{ afterMs, action: 'add', side: 'buy', price: 8, quantity: 1 }],
      changes: [{ protocol: 'C', set: { preCrossSeconds } }],
    }).allocationQuantity;
  for (const [seconds, millis] of [
    [1.005, 1005],
    [1.001, 1001],
    [2.007, 2007],
    [4.35, 4350],
    [8.03, 8030],
  ]) {
    expect([allocated(seconds, millis), allocated(seconds, millis + 0.000001)]).toEqual([0, 19]);
  }
});

test('a step gives the time of an event exactly', () => {
  const events = [{ afterMs: 4.1, action: 'add', side: 'buy', price: 6, quantity: 1 }];
  expect(run({ ...committed, events }).steps).toContainEqual(expect.stringMatching(/^After 0\.0041 s,/));
});
