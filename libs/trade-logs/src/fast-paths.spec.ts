import { matchQuantities } from '@crossbook/matching';
import { fixFields, fixMessages } from '@crossbook/tables';
import { readChange, readReply, readSent } from './audit-events';
import { INSTRUMENTS, order, rfc, rfq, sampleTrail } from './testing/ilink3';
import { replay, sample } from './testing/replaying';
import { TimeReader } from './times';

function mockSpying(path: string, ...names: string[]) {
  const actual = jest.requireActual(path);
  return { ...actual, ...Object.fromEntries(names.map((name) => [name, jest.fn(actual[name])])) };
}
jest.mock('../../tables/src/fix-fields', () => mockSpying('../../tables/src/fix-fields', 'fixFields', 'fixMessages'));
jest.mock('../../matching/src/match', () => mockSpying('../../matching/src/match', 'matchQuantities'));
jest.mock('./audit-events', () => mockSpying('./audit-events', 'readSent', 'readChange', 'readReply'));

const calls = (...mocks) => mocks.map(({ mock }) => mock.calls.length);

beforeEach(() => jest.clearAllMocks());

test("an ordinary order's FIX lines are never split, and each second is worked out once", async () => {
  const read = jest.spyOn(TimeReader.prototype, 'read');
  const orders = Array.from({ length: 50 }, (_, index) => order(`B${index}`));
  const lines = orders.flatMap(({ sent, accepted, replaced, filled }) => [
    sent(1),
    accepted(1.1),
    replaced(1.2, '44=1'),
    filled(1.3),
  ]);
  await replay({ log: [rfq(0), ...lines, rfc(20)].join('\n'), INSTRUMENTS }, { matchedOrders: true });
  expect(calls(fixMessages, fixFields)).toEqual([2, 0]);
  expect(read.mock.calls.length).toBeLessThanOrEqual(3);
});

test("an audit trail's ordinary orders are not read in full", async () => {
  await replay(sampleTrail());
  // Three RFQs and the two rows of four RFCs; and the one reject.
  expect(calls(readSent, readChange, readReply)).toEqual([11, 0, 1]);
});

test('of a secdef.dat, only the lines that a cross needs are split', async () => {
  const secdef = Array.from({ length: 500 }, (_, id) => `35=d|48=${id}|55=LOQ5 C${id}|6937=LO|`).join('\n');
  const { results } = await replay({ log: rfc(0, { instrument: 77 }), secdef });
  expect([results[0].product, ...calls(fixFields)]).toEqual(['LOQ5 C77', 1]);
});

test('a cross is matched again only under rules that could match it otherwise', async () => {
  const { summary } = await replay(sample('crosses.csv'));
  expect(calls(matchQuantities)).toEqual([summary.baseline.matched]);
  jest.clearAllMocks();
  await replay(sample('crosses.csv'), { changes: [{ protocol: 'C', set: { percent: 45 } }] });
  expect(calls(matchQuantities)).toEqual([summary.baseline.matched + 1]);
});
