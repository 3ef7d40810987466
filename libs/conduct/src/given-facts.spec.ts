import { catchProblem } from '@crossbook/rule-files/testing';
import { after, runCheck } from './testing/run-check';

const IN_2016 = '2016-07-12T15:00:00Z';
const IN_2022 = '2022-03-01T15:00:00Z';

/** "violation too-early". */
function judged(from: string, cross) {
  const { verdict, findings } = runCheck(from, cross);
  return [verdict, ...findings.map(({ code }) => code)].join(' ');
}
const hedgeAt = (from, seconds, product?) => ({ hedges: [{ at: after(from, seconds), product }] });
const warningsOf = (from, cross) => runCheck(from, cross).warnings.map(({ code }) => code);

describe('a hedge', () => {
  const agreed = ['communication +0', 'agreement +10'];
  const crosses = {
    'an R-Cross': [IN_2022, { product: 'LOK2 C9000', messages: [...agreed, 'rfq +11', 'rfc +28'] }],
    'a G-Cross': [IN_2022, { product: 'ESH2', messages: [...agreed, 'first +20', 'second +28'] }],
    'an A-Cross': [
      IN_2022,
      { product: 'CLK2', protocol: 'A', messages: [...agreed, 'rfq +11', 'first +28', 'second +28'] },
    ],
    'a C-Cross of 2016': [IN_2016, { product: 'OZNU6 C1330', messages: [...agreed, 'rfc +23'] }],
  };

  test.each(Object.entries(crosses))('counts from the communication until %s executes', (_, [from, cross]) => {
    expect([-1, 5, 10, 27, 28].map((at) => judged(from, { ...cross, ...hedgeAt(from, at, cross.product) }))).toEqual([
      'compliant',
      'violation order-on-information',
      'undetermined order-on-information',
      'undetermined order-on-information',
      'compliant',
    ]);
  });

  test.each([
    ['SPY', 'compliant'],
    ['OZNM32 C1280', 'compliant'],
    ['UD:T$: VT 0712345678', 'undetermined hedge-same-instrument'],
    ['UD:U$: VT 0712345678', 'compliant'], // A group of CME's options, not CBOT's.
  ])('of a pending C-Cross in %s is %s', (symbol, expected) => {
    const cross = { product: 'OZNM2 C1280', messages: [...agreed, 'rfc +20'], ...hedgeAt(IN_2022, 15, symbol) };
    expect(judged(IN_2022, cross)).toBe(expected);
  });
});

describe("an RFQ's instrument", () => {
  const agency = ['first +10', ['second +10', { timeInForce: 'fak' }]];
  const legs = ['LOK2 C9000', 'LOK2 C9500'];

  test.each([
    [{ product: 'LOK2 C9000', type: 'option' }, 'CLK2', ['rfc +20'], 'violation rfq-missing'],
    [{ product: 'NGZ26', protocol: 'A' }, 'NGZ36', agency, 'violation rfq-missing'],
    [{ product: 'NGZ26', protocol: 'A' }, 'NGZ6', agency, 'compliant'],
    [{ product: 'NGZ5', protocol: 'A' }, 'NG:BF H4-J4-K4', agency, 'violation rfq-missing'],
    [{ legs }, 'UD:1N: VT 2501234', ['rfc +20'], 'undetermined rfq-missing'],
    [{ legs }, 'LOK2 C9500-LOK2 C9000', ['rfc +20'], 'compliant'],
    [{ exchange: 'NYMEX', productClass: 'energy', type: 'option' }, 'ZCK2', ['rfc +20'], 'violation rfq-missing'],
  ])('%j with an RFQ in %s', (cross, instrument, entries, expected) => {
    expect(judged(IN_2022, { ...cross, messages: [['rfq +0', { instrument }], ...entries] })).toBe(expected);
  });

  test('is not checked where a symbol leaves out its month', () => {
    const messages = [['rfq +0', { instrument: 'LOK2 C9000' }], 'rfc +20'];
    expect(runCheck(IN_2022, { product: 'LO', messages })).toMatchObject({
      verdict: 'compliant',
      notChecked: expect.arrayContaining(['instrument']),
    });
  });
});

describe('a communication with no order', () => {
  const PROHIBITED = 'violation pre-execution-prohibited';

  test.each([
    [{ messages: ['rfq +0', 'solicitation +5', 'agreement +10'] }, PROHIBITED],
    [{ messages: ['rfq +0', 'solicitation +5'], disclosure: true }, 'violation disclosure'],
    [{ messages: ['communication +0', 'agreement +10'] }, PROHIBITED],
    [{ messages: ['rfq +0'], preExecutionCommunication: true }, PROHIBITED],
    [{ date: '2016-07-12', preExecutionCommunication: true }, PROHIBITED],
    [{ messages: ['rfq +0'] }, 'compliant'],
    [{ product: 'OZC', date: '2016-07-12', preExecutionCommunication: true }, 'undetermined'],
    [{ product: 'LO', messages: ['communication +0'] }, 'pending'],
    [{ product: 'LO', messages: ['communication +0'], consent: false }, 'violation no-consent'],
    [{ product: 'LO', messages: ['rfq +0', 'communication +5'] }, 'pending'],
    [{ product: 'LO', protocol: 'C', messages: ['agreement +0'] }, 'violation protocol-not-permitted'],
  ])('%j: %s', (cross, expected) => expect(judged(IN_2016, { product: 'ZCU6', ...cross })).toBe(expected));

  test('gets a window only if the cross itself may come next', () => {
    const windowOf = (cross) => runCheck(IN_2016, { ...cross, messages: ['communication +0'] }).window?.opensAt;
    expect(windowOf({ product: 'ES', protocol: 'G' })).toBe(IN_2016);
    expect(windowOf({ product: 'LO', protocol: 'R' })).toBeUndefined();
  });
});

describe('a communication is judged on its own date', () => {
  test.each([
    ['a Sunday', '2016-07-10T20:00:00Z', 'compliant'],
    ['Independence Day', '2016-07-04T20:00:00Z', 'compliant'],
    ['a Monday', '2016-07-11T20:00:00Z', 'violation pre-execution-prohibited'],
  ])('corn options at 15:00 on %s', (_, from, expected) => {
    const messages = ['communication +0', 'rfq +14405', 'rfc +14425'];
    expect(judged(from, { product: 'OZCU6 C400', messages })).toBe(expected);
  });

  test.each([
    ['ZCH8', '2018-01-08T15:00:00Z', 'violation pre-execution-prohibited'],
    ['ESU3', '2013-06-24T15:00:00Z', 'undetermined'],
  ])('%s, discussed on the Friday before %s', (product, from, expected) => {
    const orders = ['first +0', 'second +5'];
    expect(judged(from, { product, messages: orders })).toBe('compliant');
    expect(judged(from, { product, messages: ['communication -259200', ...orders] })).toBe(expected);
  });
});

test('the limits on solicitations bind only where communication is prohibited', () => {
  const cross = { product: 'LOK2 C9000', messages: [['solicitation +0', { beyondTerms: true }], 'rfq +1', 'rfc +20'] };
  expect(judged(IN_2022, cross)).toBe('compliant');
  expect(warningsOf(IN_2022, cross)).toContain('fact-not-applicable');
});

describe('with no protocol given', () => {
  const killed = (seconds) => [`second +${seconds}`, { timeInForce: 'fak' }];

  test.each([
    ['ESH2', ['rfq +0', 'first +300', killed(306)], 'G', 'compliant'],
    ['CLK2', ['rfq +0', 'first +300', killed(306)], 'G', 'compliant'],
    ['CLK2', ['rfq +0', 'first +10', killed(13)], 'A', 'undetermined not-immediate'],
    ['ESH2', ['rfq +0', 'first +10', killed(10)], 'G', 'violation too-early'],
    ['CLK2', ['rfq +0', 'first +2'], 'G', 'pending'],
    ['ESH2', ['rfq +0'], 'G', 'pending'],
  ])('%s with %j is judged as %s-Cross: %s', (product, messages, protocol, expected) => {
    expect(runCheck(IN_2022, { product, messages })).toMatchObject({ protocol, protocolInferred: true });
    expect(judged(IN_2022, { product, messages })).toBe(expected);
  });

  test('a breach that every protocol shares does not bring in the faults of the wrong one', () => {
    const cross = { product: 'CLK2', consent: false, messages: ['rfq +0', 'first +300', killed(306)] };
    expect(judged(IN_2022, cross)).toBe('violation no-consent');
  });

  test('the result says when another protocol would be a violation', () => {
    const cross = { product: 'BTCZ6 C100', messages: ['rfq +0', 'rfc +3'] };
    expect(judged(IN_2016, cross)).toBe('undetermined');
    expect(warningsOf(IN_2016, cross)).toContain('other-protocol');
    expect(runCheck(IN_2016, { ...cross, protocol: 'R' })).not.toHaveProperty('protocolInferred');
  });
});

test.each([
  ['A', { timeInForce: 'gtc' }, {}, 'violation wrong-time-in-force'],
  ['A', { timeInForce: 'gtd' }, {}, 'violation wrong-time-in-force'],
  ['A', { orderType: 'market' }, {}, 'violation wrong-time-in-force'],
  ['A', { orderType: 'limit' }, { timeInForce: 'fok' }, 'violation wrong-time-in-force'],
  ['A', {}, { orderType: 'stop' }, 'undetermined wrong-time-in-force'],
  ['G', { timeInForce: 'gtc' }, { timeInForce: 'fok', orderType: 'market' }, 'compliant'],
  ['G', { timeInForce: 'fak' }, {}, 'undetermined wrong-time-in-force'],
  ['G', { orderType: 'stop' }, {}, 'undetermined wrong-time-in-force'],
  ['G', { amendedAt: after(IN_2022, 11) }, {}, 'compliant'],
  ['G', { amendedAt: after(IN_2022, 11, 1) }, {}, 'undetermined too-early'],
])('%s-Cross with orders %j and %j: %s', (protocol, first, second, expected) => {
  const messages = ['rfq +0', ['first +10', first], [`second +${protocol === 'G' ? 16 : 10}`, second]];
  expect(judged(IN_2022, { product: 'CLK2', protocol, messages })).toBe(expected);
});

test.each([
  [30, true],
  [31, false],
  [600, false],
  [200_000, false],
])('asked %i s after an RFQ, a window is offered: %s', (seconds, offered) => {
  const { verdict, window, warnings } = runCheck(IN_2022, {
    product: 'LO',
    at: after(IN_2022, seconds),
    messages: ['rfq +0'],
  });
  expect([verdict, !!window, warnings.some(({ code }) => code === 'no-window')]).toEqual([
    'pending',
    offered,
    !offered,
  ]);
});

test('an exempt trade says which facts were not judged', () => {
  const { verdict, warnings } = runCheck(IN_2016, {
    product: 'ZC',
    venue: 'block',
    consent: false,
    date: '2016-07-12',
  });
  expect([verdict, warnings.at(-1).message]).toEqual(['exempt', expect.stringMatching(/^consent does not affect/)]);
});

const orders = ['first +0', 'second +5'];
const silent = { preExecutionCommunication: false, messages: orders };

test.each([
  [{ messages: orders, relationship: 'against-customer' }, 'relationship'],
  [{ messages: orders, enteredOnReceipt: false }, 'enteredOnReceipt'],
  [{ ...silent, enteredOnReceipt: false }, 'relationship'],
  [{ ...silent, disclosure: true }, 'disclosure'],
  [{ ...silent, ...hedgeAt(IN_2022, 1) }, 'hedges'],
  [{ messages: [['rfc +0', { timeInForce: 'gtc' }]] }, 'events[0].timeInForce'],
  [{ messages: [['communication +0', { beyondTerms: true }]] }, 'events[0].beyondTerms'],
  [{ messages: [['first +0', { instrument: 'CLK2' }]] }, 'events'],
  [{ messages: [['first +0', { amendedAt: after(IN_2022, 6) }], 'second +5'] }, 'events'],
  [{ messages: ['agreement +0', 'communication +1'] }, 'events'],
])('%j cannot be used, so %s is refused', (cross, field) => {
  expect(catchProblem(() => runCheck(IN_2022, { product: 'ESH2', ...cross }))).toMatchObject({ status: 400, field });
});
