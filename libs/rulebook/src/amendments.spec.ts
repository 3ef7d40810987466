import { bundledRulebook, noClock, catchProblem, seeds } from '@crossbook/rule-files/testing';
import {
  PROTOCOLS,
  Rulebook,
  applyEdits,
  diffRulebooks,
  assessImpact,
  lintRulebook,
  lookUp,
  mergeRulebooks,
  ownRuleset,
  productTimeline,
  propose,
} from '.';

const ask = (question, rulebook = bundledRulebook) => lookUp(rulebook, question, noClock);
const amendmentDates = (...args) => ask(...args).amendments.map(({ effectiveDate }) => effectiveDate);
const warning = (question, code) => ask(question).warnings.find((each) => each.code === code);

const amendment = (effectiveDate, change, more = {}) => ({
  effectiveDate,
  summary: `A made-up change to ${Object.keys(change.set)}.`,
  basis: 'stated',
  sources: ['a made-up filing'],
  changes: [change],
  ...more,
});
const equityOptions = (set) => ({ productClass: 'equities', type: 'option', protocol: 'C', set });
const withAmendments = (...added) => applyEdits(seeds, { amendments: [...seeds.amendments, ...added] });
const compile = (content) => new Rulebook({ ...content, revision: 2 });

describe('an answer', () => {
  test('has the amended figure with its source, under the same advisory', () => {
    expect(ask({ product: 'OZN', date: '2017-09-05' })).toMatchObject({
      advisory: 'RA1608-5',
      protocols: { C: { allocation: { kind: 'BPM', percent: 35 }, basis: 'stated', certainty: 'confirmed' } },
      amendments: [{ effectiveDate: '2017-08-14', sources: [expect.stringContaining('20170807')] }],
      warnings: [],
    });
  });

  test.each([
    ['ZN', '2017-09-05', []],
    ['OZN', '2018-01-08', []],
    ['EUU', '2020-08-03', ['2018-09-10']],
    ['6E', '2020-08-03', ['2020-07-27']],
    ['EURUSD', '2020-08-03', ['2020-07-27']],
    ['ES', '2026-12-18', []],
    ['EW', '2026-12-18', ['2024-04-08']],
    ['CL', '2026-12-18', ['2024-04-19']],
    ['OZN', '2026-12-18', ['2026-02-23']],
  ])('for %s on %s lists the amendments of %j', (product, date, dates) => {
    expect(amendmentDates({ product, date })).toEqual(dates);
  });

  test('tells FX Link from other FX futures, and BPVM from BPM', () => {
    const kind = (product) => ask({ product, date: '2020-07-27' }).protocols.C.allocation.kind;
    expect(['EURUSD', '6E', 'ZAR', 'OZN', 'EUU'].map(kind)).toEqual(['BPVM', 'BPM', 'BPM', 'BPVM', 'BPM']);
    expect(ask({ product: 'EURUSD', date: '2020-07-27' }).amendments[0].summary).toMatch(/^FX Link/);
  });

  test('drops an amendment once all that it set has been set again', () => {
    const rulebook = compile(
      withAmendments(
        amendment('2022-01-03', equityOptions({ percent: 10 })),
        amendment('2022-02-01', equityOptions({ percent: 20 })),
      ),
    );
    expect(amendmentDates({ product: 'EW', date: '2022-03-01' }, rulebook)).toEqual(['2022-02-01']);
    expect(amendmentDates({ product: 'EW', date: '2024-04-08' }, rulebook)).toEqual(['2022-02-01', '2024-04-08']);
    const changes = [{ protocol: 'C', set: { percent: 10 } }];
    expect(amendmentDates({ product: 'OZN', date: '2017-09-05', changes })).toEqual([]);
  });

  test('marks a floor and warns of it, until a figure replaces it', () => {
    const question = { product: 'EW', date: '2024-04-08' };
    expect(ask(question).protocols.C).toMatchObject({
      allocation: { percent: 0, atLeast: true },
      reason: expect.stringContaining('an unknown share may be guaranteed'),
    });
    expect(warning(question, 'outdated-value').protocols).toEqual(['C']);
    const exact = { ...question, changes: [equityOptions({ percent: 30 })] };
    expect(ask(exact).protocols.C.allocation).toEqual({ kind: 'BPVM', percent: 30 });
    expect(warning(exact, 'outdated-value')).toBeUndefined();
  });

  test('names the protocols that a warning concerns, unless it is all of them', () => {
    const question = { product: 'CL', date: '2026-12-18' };
    expect(ask(question).warnings.map(({ code, protocols }) => [code, protocols])).toEqual([
      ['missing-advisory', undefined],
      ['secondary-source', ['C', 'R']],
      ['unknown-value', ['A']],
    ]);
  });

  test('is confirmed exactly where strict keeps it', () => {
    for (const { from: date, ruleset } of bundledRulebook.spans) {
      for (const { exchange, productClass, subgroup } of ruleset.source.rows) {
        for (const type of ['future', 'option']) {
          const question = { exchange, productClass, subgroup, type, date };
          const [lenient, strict] = [ask(question), ask({ ...question, strict: true })];
          expect(PROTOCOLS.map((name) => lenient.protocols[name].certainty === 'confirmed')).toEqual(
            PROTOCOLS.map((name) => strict.protocols[name].status !== 'unknown'),
          );
        }
      }
    }
  });

  test("is not confirmed while RA2106-5's start is uncertain, and then is at best inferred", () => {
    const gCross = (date) => ask({ product: 'ES', date }).protocols.G;
    expect(gCross('2021-08-27').certainty).toBe('probable');
    expect(warning({ product: 'ES', date: '2021-07-14' }, 'uncertain-start').message).toContain('RA2106-5');
    expect(gCross('2021-08-30')).toMatchObject({ certainty: 'confirmed', basis: 'inferred' });
  });

  test('warns of an instant at which Globex is closed, and takes crypto to its own trade date', () => {
    const at = '2026-06-02T16:30:00-05:00';
    expect(warning({ product: 'ES', at }, 'market-closed')).toBeDefined();
    expect(warning({ product: 'BTC', at }, 'market-closed')).toBeUndefined();
    expect(['ES', 'BTC'].map((product) => ask({ product, at }).tradeDate)).toEqual(['2026-06-02', '2026-06-03']);
  });
});

describe('against', () => {
  const question = { product: 'EW', date: '2019-03-01' };

  test('a date uses the rules as amended then, and an advisory uses them as issued', () => {
    expect(ask({ ...question, against: '2026-12-19' })).toMatchObject({
      tradeDate: '2019-03-01',
      advisory: 'RA2112-5R',
      protocols: { C: { allocation: { atLeast: true } } },
      amendments: [{ effectiveDate: '2024-04-08' }],
    });
    expect(warning({ ...question, against: '2026-12-19' }, 'missing-advisory')).toBeDefined();
    const issued = ask({ ...question, against: 'RA2112-5R' });
    expect([issued.protocols.C.allocation, issued.amendments]).toEqual([{ kind: 'BPVM', percent: 0 }, []]);
  });

  test("a draft's ruleset is amended on its own dates, and as issued on others", () => {
    const draft = new Rulebook({ ...seeds, revision: 1 }, { id: 'x', advisory: 'RA2112-5R' });
    const asked = ['2019-03-01', '2025-03-03'].map((date) =>
      amendmentDates({ product: 'EW', date, against: 'draft:x' }, draft),
    );
    expect(asked).toEqual([[], ['2024-04-08']]);
  });

  test.each([
    ['2026-02-30', 'invalid-request'],
    ['2010-01-04', 'no-ruleset'],
  ])('%s is refused as %s', (against, code) => {
    expect(catchProblem(() => ask({ ...question, against }))).toMatchObject({ code, field: 'against' });
  });
});

test("a product's timeline has an entry for each amendment that changes it", () => {
  const { timeline } = productTimeline(bundledRulebook, { product: 'OZN' });
  const entries = timeline.slice(5).map((entry) => [entry.advisory, entry.effectiveDate, entry.until]);
  expect(entries).toEqual([
    ['RA1608-5', '2016-06-24', '2017-08-13'],
    ['RA1608-5', '2017-08-14', '2018-01-07'],
    ['RA1718-5', '2018-01-08', '2020-07-26'],
    ['RA1718-5', '2020-07-27', '2021-07-13'],
    ['RA2106-5', '2021-07-14', '2021-09-30'],
    ['RA2112-5R', '2021-10-01', '2026-02-22'],
    ['RA2112-5R', '2026-02-23', undefined],
  ]);
  expect([timeline[6].changes, timeline[7].changes]).toEqual([[expect.stringMatching(/20%.*35%/)], []]);
});

describe('editing', () => {
  const raise = amendment('2027-01-04', equityOptions({ percent: 30 }));

  test('a new advisory starts from the rules as amended, and is compared with them', () => {
    const proposal = propose(bundledRulebook, { reason: 'Test', advisory: 'RA2701-5', effectiveDate: '2027-01-04' });
    const equities = ownRuleset(proposal).rows.find((row) => row.productClass === 'equities' && !row.subgroup);
    expect(equities.option.C).toMatchObject({ percent: 0, atLeast: true });
    expect(diffRulebooks(seeds, proposal.content).rulesets[0].changes).toEqual([]);
  });

  test('an amendment has a diff and an impact', () => {
    const { kind, content } = propose(bundledRulebook, { reason: 'Test', amendment: raise });
    expect(kind).toBe('amendment');
    const [change] = diffRulebooks(seeds, content).amendments;
    expect(change).toMatchObject({ change: 'added', summary: expect.stringContaining('a made-up filing') });
    expect(change.changes[0].summary).toMatch(/0% or more to permitted at 30%/);
    const { periods } = assessImpact(bundledRulebook, compile(content), '2027-12-31');
    expect(periods.map(({ from, until }) => [from, until])).toEqual([['2027-01-04', undefined]]);
    expect(periods[0].groups.flatMap(({ products }) => products)).toContainEqual({ code: 'EW', type: 'option' });
  });

  test('a change of hours has a diff and an impact', () => {
    const tradingHours = seeds.tradingHours.filter(({ productClass }) => productClass !== 'crypto');
    const content = applyEdits(seeds, { tradingHours });
    expect(diffRulebooks(seeds, content).tradingHours).toMatchObject([{ change: 'removed' }]);
    expect(assessImpact(bundledRulebook, compile(content), '2027-12-31').periods).toMatchObject([
      { from: '2026-06-01', general: [expect.stringContaining('hours of crypto products')] },
    ]);
  });

  test('one that selects no row is refused at once', () => {
    const mistyped = amendment('2027-01-04', { ...equityOptions({ percent: 30 }), productClass: 'equity' });
    const problem = catchProblem(() => propose(bundledRulebook, { reason: 'Test', amendment: mistyped }));
    expect(problem.field).toBe('amendment.changes[0]');
  });

  test('two drafts that each add one merge with no conflict', () => {
    const other = amendment('2026-12-28', equityOptions({ percent: 25 }));
    const sides = { base: seeds, draft: withAmendments(raise), published: withAmendments(other) };
    const { content, conflicts } = mergeRulebooks(sides, 'draft');
    expect([content.amendments.slice(-2), conflicts]).toEqual([[other, raise], []]);
  });

  test.each([
    ['amendment-before-rules', 'error', [{ ...raise, effectiveDate: '2010-01-04' }]],
    ['no-source', 'error', [{ ...raise, sources: [' '] }]],
    ['invalid-amendment', 'error', [amendment('2027-01-04', { protocol: 'R', set: { atLeast: true } })]],
    ['inverted-window', 'error', [amendment('2027-01-04', { protocol: 'R', set: { minSeconds: 45 } })]],
    ['duplicate-amendment', 'error', [raise, raise]],
    [
      'overlapping-amendments',
      'error',
      [raise, { ...amendment('2027-01-04', equityOptions({ percent: 40 })), summary: 'Other' }],
    ],
    [
      'too-many-amendments',
      'error',
      Array.from({ length: 191 }, (_, index) =>
        amendment(`${2030 + index}-01-07`, equityOptions({ percent: index % 2 })),
      ),
    ],
    ['idle-amendment', 'warning', [amendment('2014-01-06', equityOptions({ percent: 30 }))]],
  ])('the lint %s is of severity %s', (code, severity, added) => {
    expect(lintRulebook(withAmendments(...added))).toContainEqual(expect.objectContaining({ code, severity }));
  });
});
