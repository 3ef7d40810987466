import { CRUDE_OPTION, INSTRUMENTS, dropCopy, order, party, rfc, rfq } from './testing/ilink3';
import { sampleTrail, withInstruments } from './testing/ilink3';
import { replay, verdictOf } from './testing/replaying';

const TOO_SHORT = 'undetermined exposure-too-short';
const [buy, sell] = [order('B1'), order('S1')];

async function examine(...lines: string[]) {
  const { results, summary } = await replay(withInstruments(...lines), { matchedOrders: true });
  return {
    verdicts: results.map((row) => row.unreadable ?? verdictOf(row.baseline)),
    results,
    ...summary.matchedOrders,
  };
}
const meet = (at: number, first = buy, second = sell) => [
  second.sent(at),
  second.filled(at + 0.002),
  first.filled(at + 0.002),
];

test('the two orders of the sample met 1.2 s apart, and are looked for only when asked', async () => {
  const { results, summary } = await replay(sampleTrail(), { matchedOrders: true });
  expect(results.at(-1)).toMatchObject({
    line: 19,
    id: 'C7001 + C7002',
    product: 'ESU5',
    price: '600025',
    quantity: 25,
  });
  expect(results.at(-1).baseline).toMatchObject({
    verdict: 'undetermined',
    findings: [
      { code: 'exposure-too-short', severity: 'undetermined', message: expect.stringMatching(/1\.2 s.* 5 s/) },
    ],
  });
  expect(summary.matchedOrders).toEqual({ tooSoon: 1, rested: 0, entryUnseen: 0 });
  expect((await replay(sampleTrail())).summary).toMatchObject({ crosses: 3, matchedOrders: undefined });
});

test('the wait is 5 s for a future and 15 s for an option, and the rest are counted', async () => {
  const options = [order('B1', { instrument: CRUDE_OPTION }), order('S1', { instrument: CRUDE_OPTION })];
  for (const [wait, [first, second]] of [
    [5, [buy, sell]],
    [15, options],
  ] as const) {
    const after = (seconds: number) => examine(first.sent(0), ...meet(seconds, first, second));
    expect(await after(wait - 1e-9)).toMatchObject({ verdicts: [TOO_SHORT], tooSoon: 1, rested: 0 });
    expect(await after(wait)).toMatchObject({ verdicts: [], tooSoon: 0, rested: 1 });
  }
});

test('an order that is no longer held has rested, but one from before the log is not known to have', async () => {
  const others = [100, 200].map((at) => order(`B${at}`).sent(at));
  expect(await examine(buy.sent(0), ...others, ...meet(300))).toMatchObject({ rested: 1, entryUnseen: 0 });
  expect(await examine(...meet(300))).toMatchObject({ rested: 0, entryUnseen: 1 });
});

test('an order that was dropped for want of room is not taken to have rested', async () => {
  const others = Array.from({ length: 80_000 }, (_, index) => order(`B${index}x`).sent(101));
  const log = [order('B0').sent(0), buy.sent(100), others.join('\n'), ...meet(102)];
  expect(await examine(...log)).toMatchObject({ rested: 0, entryUnseen: 1 });
});

test.each([
  ['a new price', '44=600000', [TOO_SHORT]],
  ['a rise in quantity', '38=30', [TOO_SHORT]],
  ['a fall in quantity', '38=20', []],
])('the wait begins again at %s, if it must', async (_, change, verdicts) => {
  expect(await examine(buy.sent(0), buy.replaced(9, change), ...meet(10))).toMatchObject({ verdicts });
});

test.each([
  ['the same price with a decimal comma, and less quantity', '44=125,5|38=20', []],
  ['the same price, spelt otherwise', '44=125.50', []],
  ['another price with a decimal comma', '44=125,75', [TOO_SHORT]],
  ['a price that cannot be read', '44=about 125', [TOO_SHORT]],
  ['a quantity that cannot be read', '38=more', [TOO_SHORT]],
])('a replace with %s is told from an amendment', async (_, change, verdicts) => {
  const [bid, offer] = ['B1', 'S1'].map((id) => order(id, { price: '125,5' }));
  expect(await examine(bid.sent(0), bid.replaced(9, change), ...meet(10, bid, offer))).toMatchObject({ verdicts });
});

test.each([
  ['another price', order('B1', { price: 600000 }).filled(1.002)],
  ['another quantity', buy.filled(1.002, 24)],
  ['another instrument', order('B1', { instrument: CRUDE_OPTION }).filled(1.002)],
  ['the same side', order('S2').filled(1.002)],
  ['over a millisecond between them', buy.filled(1.003001)],
])('fills with %s are two trades with others', async (_, fill) => {
  expect(await examine(buy.sent(0), sell.sent(1), sell.filled(1.002), fill)).toMatchObject({
    tooSoon: 0,
    rested: 0,
    entryUnseen: 0,
  });
});

test('two orders that meet twice are one result, and one that meets two others has two lines', async () => {
  const twice = [1.002, 1.004].flatMap((at) => [sell.filled(at, 5), buy.filled(at, 5)]);
  const { results } = await examine(buy.sent(0), sell.sent(1), ...twice, ...meet(2, buy, order('S2')));
  expect(results.map(({ id, line }) => [id, line])).toEqual([
    ['B1 + S1', 1],
    ['B1 + S2', 9],
  ]);
});

test('the sides of an RFC, linked orders and the orders of two firms are no matched orders', async () => {
  const sides = ['X20-0', 'X20-1'].map((id, side) =>
    order(side ? 'S' : 'B', { instrument: CRUDE_OPTION })
      .filled(20.002)
      .replace(/11=\w/, `11=${id}`),
  );
  expect(await examine(rfq(0), rfc(20), ...sides)).toMatchObject({
    verdicts: ['compliant'],
    rested: 0,
    entryUnseen: 0,
  });
  const linked = ['B1', 'S1'].map((id) => order(id, { more: '|583=L' }));
  expect(await examine(linked[0].sent(0), ...meet(1, ...linked))).toMatchObject({ tooSoon: 0, results: [{ id: 'L' }] });
  const firms = ['B1', 'S1'].map((id, index) => order(id, { more: `|1505=${index + 1}` }));
  const parties = [party(-1, 1, '123', 'A'), party(-1, 2, '456', 'B')];
  expect(await examine(...parties, firms[0].sent(0), ...meet(1, ...firms))).toMatchObject({ verdicts: [], rested: 0 });
});

test('orders meet across files, whose sessions may use the same ids', async () => {
  const session = (name: string, id: string) => ({
    sent: order(id, { more: `|49=${name}` }).sent,
    filled: order(id, { more: `|56=${name}` }).filled,
  });
  const [mine, namesake, other] = [session('AAA', 'B1'), session('CCC', 'B1'), session('BBB', 'S1')];
  const files = (at: number) => ({
    a: `${mine.sent(at)}\n${mine.filled(10)}`,
    b: `${other.sent(10)}\n${other.filled(10)}`,
    c: namesake.sent(9),
    INSTRUMENTS,
  });
  expect((await replay(files(8), { matchedOrders: true })).summary.matchedOrders).toMatchObject({ tooSoon: 1 });
  expect((await replay(files(0), { matchedOrders: true })).summary.matchedOrders).toMatchObject({
    tooSoon: 0,
    rested: 1,
  });
});

test("Drop Copy's acceptances stand in for the orders", async () => {
  const report = (at: number, type: string, side: number) =>
    dropCopy(
      at,
      `35=8|150=${type}|39=${type}|11=O${side}|48=77|107=ESU5|50=G|57=TRADER${side}|54=${side}|38=5|44=6000|31=6000|32=5`,
    );
  const { results } = await examine(report(0, '0', 1), report(2, '0', 2), report(2, '2', 2), report(2, '2', 1));
  expect(results).toMatchObject([{ product: 'ESU5', baseline: { verdict: 'undetermined' } }]);
  // In a message from Globex, tag 57 is the firm's operator, and tag 50 Globex's own.
  expect(results[0].operators).toEqual(['TRADER1', 'TRADER2']);
});

test('orders that follow the steps of an A-Cross say so', async () => {
  const [first, second] = ['B1', 'S1'].map((id) => order(id, { instrument: CRUDE_OPTION }));
  const { results } = await examine(
    rfq(0),
    first.sent(10),
    second.sent(10.1, '|59=3'),
    second.filled(10.1),
    first.filled(10.1),
  );
  expect(results[0].baseline.warnings).toContainEqual({
    code: 'other-protocol',
    message: expect.stringContaining('A-Cross'),
  });
});

test('an order or fill that cannot be read is unreadable, since it may be one of a pair', async () => {
  const { verdicts } = await examine(
    buy.sent(0).replace(/5297=\d+/, '5297=soon'),
    sell.filled(1).replace('|32=25', ''),
    rfq(2),
  );
  expect(verdicts).toEqual([expect.stringContaining('Tag 5297 "soon"'), expect.stringContaining('The fill needs')]);
});

test('a replay that is resumed counts each pair once', async () => {
  const log = [0, 100, 200].flatMap((at, index) => [
    order(`B${at}`).sent(at),
    ...meet(at + 4 * index, order(`B${at}`)),
  ]);
  const whole = await replay(withInstruments(...log), { matchedOrders: true });
  const { summary: resumeFrom } = await replay(withInstruments(...log.slice(0, 4)), { matchedOrders: true });
  const resumed = await replay(withInstruments(...log), { matchedOrders: true }, { resumeFrom });
  expect(whole.summary.matchedOrders).toEqual({ tooSoon: 2, rested: 1, entryUnseen: 0 });
  expect([resumed.summary, resumed.results]).toEqual([whole.summary, whole.results.slice(1)]);
});
