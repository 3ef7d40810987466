import { outcomeOf } from './testing/run-check';

// RA1306-5's questions and answers. Those about what the market sees (§3.i, §3.j) describe Globex, and decide nothing.
const option = { product: 'LO', messages: ['rfq +0', 'rfc +20'] };
const future = { product: 'CL', messages: ['first +0', 'second +5'] };
const noTalk = { preExecutionCommunication: false, enteredOnReceipt: true };
const orders = (seconds) => [['first +0', { customer: true }], `second +${seconds}`];

test.each([
  ['3.a', 'an option cross needs consent', { ...option, consent: false }, 'no-consent'],
  ['3.b', 'its details stay among the parties', { ...option, disclosure: true }, 'disclosure'],
  [
    '3.c',
    'a party that declines may not trade on them',
    { ...option, orderOnInformation: 'by-party' },
    'order-on-information',
  ],
  ['3.d', 'CBOT agricultural options are closed', { ...option, product: 'OZW' }, 'pre-execution-prohibited'],
  ['3.d', 'CME agricultural options are open', { ...option, product: 'LE', type: 'option' }, 'compliant'],
  [
    '3.e',
    'the talk needs no RFQ before it',
    { ...option, messages: ['communication +0', 'rfq +1', 'rfc +20'] },
    'compliant',
  ],
  [
    '3.f',
    'an RFQ from before the talk does not serve',
    { ...option, messages: ['rfq +0', 'communication +1', 'rfc +20'] },
    'rfq-missing',
  ],
  ['3.f', 'an RFC needs an RFQ', { ...option, messages: ['rfc +0'] }, 'rfq-missing'],
  ['3.g', 'equity options wait 5 s', { product: 'OYM', messages: ['rfq +0', 'rfc +5'] }, 'compliant'],
  ['3.g', 'interest rate options wait 5 s', { product: 'OZB', messages: ['rfq +0', 'rfc +4'] }, 'too-early'],
  ['3.h', 'other options wait 15 s', { product: 'OEH', messages: ['rfq +0', 'rfc +14'] }, 'too-early'],
  ['3.k', 'a lapsed RFQ is renewed', { ...option, messages: ['rfq +0', 'rfq +40', 'rfc +55'] }, 'compliant'],
  ['3.k', 'the new RFQ has its own wait', { ...option, messages: ['rfq +0', 'rfq +40', 'rfc +45'] }, 'too-early'],
  ['3.l', 'an RFC may not come late', { ...option, messages: ['rfq +0', 'rfc +31'] }, 'too-late'],
  ['3.m', 'two separate orders will not do for options', { ...future, product: 'LO' }, 'protocol-not-permitted'],
  ['4.a', 'a futures cross needs consent', { ...future, consent: false }, 'no-consent'],
  ['4.b', 'its details stay among the parties', { ...future, disclosure: true }, 'disclosure'],
  [
    '4.c',
    'a party that declines may not trade on them',
    { ...future, orderOnInformation: 'by-party' },
    'order-on-information',
  ],
  ['4.d', 'CBOT agricultural futures are closed', { ...future, product: 'ZS' }, 'pre-execution-prohibited'],
  ['4.e', 'futures need no RFQ', future, 'compliant'],
  ['4.f', 'the initiator goes first', { ...future, messages: ['second +0', 'first +5'] }, 'wrong-order-sequence'],
  ['4.g', 'the second order waits 5 s', { ...future, messages: ['first +0', 'second +4'] }, 'too-early'],
  ['4.h', 'an RFC cannot cross futures', { ...option, product: 'CL' }, 'protocol-not-permitted'],
  ['5.a', 'rough rice is closed too', { ...future, product: 'ZR' }, 'pre-execution-prohibited'],
  ['5.b', 'an RFQ may be sent in a closed product', { product: 'ZC', ...noTalk, messages: ['rfq +0'] }, 'compliant'],
  [
    '5.b',
    'the pit may be asked for a market',
    { product: 'ZC', ...noTalk, venue: 'pit', messages: ['first +0'] },
    'compliant',
  ],
  [
    '5.c',
    'market makers may be pointed to an active RFQ',
    { product: 'ZC', messages: ['rfq +0', 'rfq +50', 'solicitation +100'] },
    'compliant',
  ],
  ['5.c', 'but not to a lapsed one', { product: 'ZC', messages: ['rfq +0', 'solicitation +61'] }, 'rfq-not-active'],
  [
    '5.c',
    'nor told more than it shows',
    { product: 'ZC', messages: ['rfq +0', ['solicitation +5', { beyondTerms: true }]] },
    'disclosure',
  ],
  [
    '5.d',
    'market colour is no such talk',
    { product: 'ZC', ...noTalk, relationship: 'independent', messages: orders(0) },
    'compliant',
  ],
  [
    '5.e',
    'a resting order may be advertised',
    { product: 'ZC', messages: [['solicitation +0', { restingOrder: true }]] },
    'compliant',
  ],
  [
    '5.e',
    'but not the size behind it',
    { product: 'ZC', messages: [['solicitation +0', { restingOrder: true, beyondTerms: true }]] },
    'disclosure',
  ],
  [
    '6.a',
    'independent orders need no wait',
    { ...future, ...noTalk, relationship: 'independent', messages: orders(0) },
    'compliant',
  ],
  [
    '6.a',
    'unless one was held',
    { ...future, ...noTalk, enteredOnReceipt: false, relationship: 'independent', messages: orders(0) },
    'exposure-too-short',
  ],
  [
    '6.a',
    'discretion over both accounts waits',
    { ...option, ...noTalk, relationship: 'discretion-over-both-accounts', messages: orders(14) },
    'exposure-too-short',
  ],
  [
    '6.a',
    'discretion over price or time waits',
    { ...future, ...noTalk, relationship: 'price-or-time-discretion', messages: orders(4) },
    'exposure-too-short',
  ],
  [
    '6.b',
    'a firm may meet an exposed customer order',
    { ...future, ...noTalk, relationship: 'against-customer', messages: orders(5) },
    'compliant',
  ],
  [
    '6.b',
    'but not go first',
    {
      ...future,
      ...noTalk,
      relationship: 'against-customer',
      messages: ['first +0', ['second +9', { customer: true }]],
    },
    'exposure-too-short',
  ],
])('§%s: %s', (_section, _rule, cross, expected) => {
  expect(outcomeOf('2013-07-09T14:00:00Z', cross)).toBe(expected);
});
