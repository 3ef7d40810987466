import { catchProblem, seeds } from '@crossbook/rule-files/testing';
import { Rulebook, applyChanges, inheritRuleset } from '@crossbook/rulebook';
import { check } from '.';
import { after, outcomeOf, runCheck } from './testing/run-check';

const IN_2016 = '2016-07-12T14:00:00Z';
const IN_2022 = '2022-03-01T15:00:00Z';

test('a finding says what happened, what was required and what to do', () => {
  expect(runCheck(IN_2016, { product: 'LO', messages: ['rfq +0', 'rfc +14.2'] })).toMatchObject({
    verdict: 'violation',
    protocol: 'R',
    advisory: 'RA1608-5',
    findings: [
      {
        code: 'too-early',
        message:
          'The request for cross (RFC) came 14.2 s after the request for quote (RFQ); RA1608-5 §3.D requires 15 to 30 s. Wait 0.8 s longer.',
        sources: expect.arrayContaining(['RA1608-5 §3.D']),
      },
    ],
  });
});

test('a window that a later advisory changed is cited to that advisory', () => {
  const inherited = {
    ...inheritRuleset(seeds.rulesets.at(-1), 'stated'),
    advisory: 'TEST-1',
    effectiveDate: '2022-01-03',
  };
  const context = { cited: { basis: 'stated', sources: ['TEST-1 §2'] }, products: seeds.products };
  const later = applyChanges(inherited, [{ productClass: 'fx', protocol: 'A', set: { minSeconds: 20 } }], context);
  const rulebook = new Rulebook({ ...seeds, rulesets: [...seeds.rulesets, later], revision: 2 });
  const events = [
    { type: 'rfq', at: IN_2022 },
    { type: 'order', at: after(IN_2022, 1) },
  ];
  const messageFor = (product) => check(rulebook, { product, protocol: 'A', events }).findings[0].message;
  expect(messageFor('6E')).toContain('TEST-1 §2 requires 20 to 30 s');
  expect(messageFor('CL')).toContain('RA2112-5R §3.B requires 5 to 30 s');
});

test('every finding is reported', () => {
  const messages = ['rfq +0', ['second +4', { timeInForce: 'fak' }], 'first +31'];
  expect(outcomeOf(IN_2022, { product: 'CL', protocol: 'A', consent: false, messages })).toBe(
    'too-early too-late wrong-order-sequence wrong-time-in-force not-immediate no-consent',
  );
});

test('facts that were not given are listed, and do not stop a verdict', () => {
  const cross = {
    product: 'ZN',
    events: [
      { type: 'order', at: IN_2016 },
      { type: 'order', at: after(IN_2016, 5) },
    ],
  };
  expect(runCheck(IN_2016, cross)).toMatchObject({
    verdict: 'compliant',
    notChecked: ['party', 'consent', 'disclosure', 'orderOnInformation', 'hedges', 'venue'],
  });
  const facts = { consent: true, disclosure: false, orderOnInformation: 'none', venue: 'globex' };
  expect(runCheck(IN_2016, { product: 'ZN', ...facts, messages: ['first +0', 'second +5'] }).notChecked).toEqual([]);
});

test.each([
  ['OZN', ['rfq +0', 'rfc +1'], 'C', 'compliant'],
  ['LO', ['rfq +0', 'rfc +20'], 'R', 'compliant'],
  ['6E', ['rfq +0', 'first +20', ['second +20', { timeInForce: 'fak' }]], 'A', 'compliant'],
  ['6E', ['rfq +0', 'first +20', 'second +20'], 'A', 'violation'],
  ['6E', ['rfq +0', 'first +20', 'second +25'], 'G', 'compliant'],
  ['6E', ['first +0', 'second +1'], 'G', 'violation'],
  ['CL', ['rfq +0', 'first +6', ['second +6', { timeInForce: 'fak' }]], 'A', 'undetermined'],
  ['BTCZ6 C100', ['rfc +0'], 'C', 'undetermined'],
  ['BTCZ6 C100', ['rfq +0', 'rfc +20'], 'R', 'undetermined'],
])('%s with %j is read as %s-Cross: %s', (product, messages, protocol, verdict) => {
  expect(runCheck(IN_2016, { product, messages })).toMatchObject({ protocol, verdict });
});

test.each([
  ['unsorted events are sorted', ['rfc +20', 'rfq +0'], 'compliant'],
  ['an older RFQ serves when the newest is too fresh', ['rfq +0', 'rfq +19', 'rfc +20'], 'compliant'],
  ['an RFQ after the RFC does not', ['rfc +0', 'rfq +0'], 'rfq-missing'],
  ['a tie keeps its given order', ['rfq +0', 'rfc +0'], 'too-early'],
  ['an RFQ in the same instrument serves', [['rfq +0', { instrument: 'loq16 c5000' }], 'rfc +20'], 'compliant'],
  ['one at another strike does not', [['rfq +0', { instrument: 'LOQ6 C5100' }], 'rfc +20'], 'rfq-missing'],
  ['nor one in an unlisted product', [['rfq +0', { instrument: 'XXXX' }], 'rfc +20'], 'rfq-missing'],
])('%s', (_title, messages, expected) => {
  expect(outcomeOf(IN_2016, { product: 'LOQ6 C5000', protocol: 'R', messages })).toBe(expected);
});

test.each([
  [{ product: 'ZC', venue: 'block' }, 'exempt'],
  [{ product: 'ZC', venue: 'efrp' }, 'exempt'],
  [{ product: 'EW1', venue: 'lox' }, 'exempt'],
  [{ product: 'NQ', type: 'option', venue: 'lox' }, 'pit-prohibited'],
  [{ product: 'ES', venue: 'lox' }, 'pit-prohibited'],
  [{ exchange: 'CME', productClass: 'equities', type: 'option', venue: 'lox' }, 'undetermined'],
  [{ product: 'OZN', venue: 'pit', consent: false }, 'pit-prohibited no-consent'],
])('away from Globex, %j is %s', (cross, expected) => {
  expect(outcomeOf(IN_2016, { ...cross, date: '2016-07-12' })).toBe(expected);
});

describe('a pending C-Cross', () => {
  const cross = { product: 'OZNM2 C1280', messages: ['communication -60', 'agreement -30', 'rfc +0'] };

  test.each([
    ['OZNM2 C1280', 'principal', 1, 0, 'hedge-same-instrument'],
    ['OZNM22 P1280', 'principal', -10, 0, 'hedge-same-instrument'],
    ['OZNM2 C1290', 'principal', 1, 0, 'compliant'],
    ['OZNU2 C1280', 'principal', 1, 0, 'compliant'],
    ['ZNM2', 'principal', -30, 0, 'compliant'],
    ['ZNM2', 'principal', -30, -1, 'order-on-information'],
    ['ZNM2', 'intermediary', 5, -1, 'hedge-by-intermediary'],
    ['OZNM2 C1280', 'intermediary', 5, 0, 'compliant'],
  ])('hedged in %s by the %s at %i s and %i ns: %s', (product, by, seconds, nanos, expected) => {
    expect(outcomeOf(IN_2022, { ...cross, hedges: [{ product, by, at: after(IN_2022, seconds, nanos) }] })).toBe(
      expected,
    );
  });

  test('a hedge that names no month is not checked', () => {
    expect(runCheck(IN_2022, { ...cross, hedges: [{ product: 'OZN', at: IN_2022 }] }).notChecked).toEqual(
      expect.arrayContaining(['hedges[0].product', 'hedges[0].by']),
    );
  });

  test('binds non-parties from RA2112-5R', () => {
    const informed = { ...cross, orderOnInformation: 'by-non-party' };
    expect([IN_2016, IN_2022].map((from) => outcomeOf(from, informed))).toEqual(['compliant', 'order-on-information']);
  });
});

describe('what-ifs and strict', () => {
  const dairy = { product: 'DC', type: 'option', protocol: 'R', messages: ['rfq +0', 'rfc +7'] };

  test('figures and rules come from the ruleset asked for', () => {
    expect(outcomeOf(IN_2016, dairy)).toBe('too-early');
    expect(outcomeOf(IN_2016, { ...dairy, against: 'RA2112-5R' })).toBe('compliant');
    const changes = [
      { protocol: 'R', set: { minSeconds: 7 } },
      { conduct: 'consent', set: { applies: false } },
    ];
    expect(outcomeOf(IN_2016, { ...dairy, consent: false, changes })).toBe('compliant');
  });

  test('strict decides nothing on a weak value', () => {
    const verdictOf = (from, cross) => runCheck(from, { ...cross, strict: true }).verdict;
    expect(verdictOf(IN_2022, dairy)).toBe('compliant');
    expect(verdictOf(IN_2022, { product: 'OZN', messages: ['rfc +0'] })).toBe('undetermined');
    expect(verdictOf('2019-03-01T15:00:00Z', dairy)).toBe('undetermined');
    const held = {
      product: 'ZN',
      preExecutionCommunication: false,
      relationship: 'against-customer',
      messages: ['first +0', 'second +1'],
    };
    expect(verdictOf(IN_2022, held)).toBe('undetermined');
  });

  test('a stated window binds even where the protocol is unknown', () => {
    expect(outcomeOf(IN_2022, { ...dairy, product: 'LO', strict: true })).toBe('too-early');
  });
});

test.each([
  [{ messages: [], date: '2016-07-12' }, 'must hold an RFQ'],
  [{ messages: ['rfc +0', 'rfc +1'] }, 'more than one RFC'],
  [{ messages: ['rfc +0', 'first +1'] }, 'mix an RFC with orders'],
  [{ messages: ['first +0', 'second +5', 'second +6'] }, '3 orders'],
  [{ messages: ['first +0', 'first +5'] }, "both orders are the initiator's"],
  [
    {
      messages: [
        ['first +0', { side: 'buy' }],
        ['second +5', { side: 'buy' }],
      ],
    },
    'both orders buy',
  ],
  [{ protocol: 'G', messages: ['rfc +0'] }, 'two orders, not an RFC'],
  [{ protocol: 'G', messages: ['rfq +0'] }, 'begins with an order'],
  [{ messages: ['rfc +0', 'communication +1'] }, 'comes after the cross'],
  [{ messages: ['rfc +0'], date: '2016-07-13' }, 'disagrees with the events'],
  [{ events: [{ type: 'rfc', at: '2016-07-12T14:00:00' }] }, 'events[0].at has no offset'],
])('%j is refused: %s', (cross, why) => {
  expect(catchProblem(() => runCheck(IN_2016, { product: 'ZN', ...cross }))).toMatchObject({
    status: 400,
    detail: expect.stringContaining(why),
  });
});
