import { bundledRulebook, noClock, catchProblem, seeds } from '@crossbook/rule-files/testing';
import { PROTOCOLS, lookUp } from '.';

const ask = (question) => lookUp(bundledRulebook, question, noClock);
const warningsOf = (question) => ask(question).warnings.map(({ code }) => code);
const statusesOf = (question) => PROTOCOLS.map((name) => ask(question).protocols[name].status).join(' ');

test('every answer explains each protocol, with a source', () => {
  for (const { advisory } of seeds.rulesets) {
    for (const { code, type } of seeds.products) {
      const { protocols } = ask({ product: code, type, date: '2022-03-01', against: advisory });
      for (const name of PROTOCOLS) {
        if (
          !protocols[name].reason.includes(`${name}-Cross`) ||
          /undefined/.test(protocols[name].reason) ||
          !protocols[name].sources[0]
        ) {
          throw new Error(`${code} under ${advisory}: ${JSON.stringify(protocols[name])}`);
        }
      }
    }
  }
  expect(ask({ product: '6E', date: '2016-06-06' }).protocols.A.reason).toMatch(/broker.*CME Direct/);
});

describe('time', () => {
  test('a ruleset starts on the evening before its trade date', () => {
    expect(ask({ product: 'ZN', at: '2021-09-30T16:59:59.999999999-05:00' }).advisory).toBe('RA2106-5');
    expect(ask({ product: 'ZN', at: '2021-09-30T17:00:00-05:00' })).toMatchObject({
      advisory: 'RA2112-5R',
      tradeDate: '2021-10-01',
    });
  });

  test('with no time given, the clock is read', () => {
    const now = () => ({ seconds: Date.UTC(2016, 6, 12, 15) / 1000, nanos: 0 });
    expect(lookUp(bundledRulebook, { product: 'OZC' }, now)).toMatchObject({
      tradeDate: '2016-07-12',
      preExecution: 'prohibited',
    });
  });

  test('a date that is no trade date moves forward, with a warning that the next answer lacks', () => {
    expect(ask({ product: 'ZN', date: '2016-06-04' })).toMatchObject({
      tradeDate: '2016-06-06',
      advisory: 'RA1607-5',
      warnings: [{ code: 'date-rolled' }],
    });
    expect(warningsOf({ product: 'ZN', date: '2016-06-06' })).toEqual([]);
  });

  test('there is no ruleset before 2013-06-24', () => {
    expect(catchProblem(() => ask({ product: 'ZN', date: '2013-06-21' }))).toMatchObject({
      status: 404,
      code: 'no-ruleset',
    });
  });

  test.each([
    [{ date: '2016-07-12' }, 'conditional', 'conditional', []],
    [{ at: '2016-07-11T18:59:59.999999999-05:00' }, 'prohibited', 'not-permitted', []],
    [{ at: '2016-07-11T19:00:00-05:00' }, 'permitted', 'permitted', ['R']],
    [{ at: '2016-07-12T07:44:59.999999999-05:00' }, 'permitted', 'permitted', ['R']],
    [{ at: '2016-07-12T07:45:00-05:00' }, 'prohibited', 'not-permitted', []],
    [{ at: '2016-07-10T15:00:00-05:00' }, 'permitted', 'permitted', ['R']],
  ])('corn options at %j: pre-execution communication is %s', (when, preExecution, status, permitted) => {
    expect(ask({ product: 'OZC', ...when })).toMatchObject({ preExecution, permitted, protocols: { R: { status } } });
  });
});

describe('what we do not know', () => {
  test.each([
    ['2014-05-22', undefined],
    ['2014-05-23', ['RA1403-5']],
    ['2014-08-22', ['RA1403-5']],
    ['2014-08-25', undefined],
    ['2017-11-15', undefined],
    ['2017-11-16', ['RA1717R-5']],
    ['2018-01-08', undefined],
    ['2020-07-27', ['FX Link']],
    ['2021-07-13', ['FX Link']],
    ['2021-07-14', undefined],
    ['2021-10-01', undefined],
    ['2024-04-18', undefined],
    ['2024-04-19', ['RA2401-5']],
  ])('on %s the missing advisories are %j', (date, names = []) => {
    const gaps = ask({ product: 'ES', date }).warnings.filter(({ code }) => code === 'missing-advisory');
    expect(gaps.map(({ message }) => message)).toEqual(names.map((name) => expect.stringContaining(name)));
  });

  test.each([
    ['OZN', '2014-09-02', 'R', 'secondary'],
    ['LO', '2014-09-02', 'R', 'carried-forward'],
    ['OZC', '2015-03-02', 'R', 'inferred'],
    ['OZN', '2016-07-12', 'C', 'stated'],
    ['OZC', '2019-03-01', 'R', 'secondary'],
    ['OZN', '2019-03-01', 'C', 'carried-forward'],
    ['CL', '2022-03-01', 'A', 'stated'],
    ['DC', '2022-03-01', 'R', 'stated'],
    ['LO', '2022-03-01', 'R', 'secondary'],
  ])('%s on %s: %s-Cross is %s', (product, date, protocol, basis) => {
    expect(ask({ product, date }).protocols[protocol].basis).toBe(basis);
  });

  test('a secondary value says so, and gives both figures where the 2016 table differs', () => {
    expect(warningsOf({ product: 'LO', date: '2022-03-01' })).toEqual(['secondary-source']);
    const { warnings } = ask({ product: 'OZC', date: '2022-03-01' });
    expect(warnings.filter(({ code }) => code === 'unconfirmed-value')).toMatchObject([
      { protocols: ['C'], message: expect.stringMatching(/50%.*RA1607-5.*2016.*not permitted/) },
      { protocols: ['R'], message: expect.stringMatching(/not permitted.*RA1607-5.*2016.*15 to 30 s/) },
    ]);
    // The amendments of 2018 and 2020 agree with these.
    for (const product of ['OZN', 'EUU', '6E']) {
      expect(warningsOf({ product, date: '2022-03-01' })).toEqual(['secondary-source']);
    }
  });

  test('strict keeps what is stated or inferred, unless an advisory is missing', () => {
    expect(statusesOf({ product: '6E', date: '2022-03-01', strict: true })).toBe('permitted permitted unknown unknown');
    expect(statusesOf({ product: 'CJ', date: '2015-03-02', strict: true })).toBe(
      'permitted permitted not-permitted not-permitted',
    );
    expect(statusesOf({ product: '6E', date: '2025-03-03', strict: true })).toBe('unknown unknown unknown unknown');
    expect(ask({ product: '6E', date: '2022-03-01', strict: true }).protocols.C.allocation).toBeUndefined();
  });

  test('a class with no row is unknown, and the warning says how to narrow it', () => {
    const question = { exchange: 'cbot', productClass: 'interest-rate', type: 'option', date: '2016-06-06' };
    expect(statusesOf(question)).toBe('not-permitted unknown unknown unknown');
    expect(ask(question).warnings).toEqual([{ code: 'no-rule', message: expect.stringContaining('swap-futures') }]);
    expect(ask({ ...question, subgroup: 'treasuries-fed-funds' }).permitted).toEqual(['C']);
  });

  test('a strategy across rows is answered only where they agree, and is prohibited if a leg is', () => {
    expect(statusesOf({ legs: ['ZNU6', 'ESU6'], date: '2016-07-12' })).toBe(
      'permitted not-permitted unknown not-permitted',
    );
    expect(ask({ legs: ['LEQ6', 'ZCU6'], date: '2016-07-12' })).toMatchObject({
      preExecution: 'prohibited',
      permitted: [],
    });
    expect(ask({ legs: ['ZNU6', 'OZNU6 C1330'], date: '2016-07-12' })).toMatchObject({
      permitted: ['C'],
      warnings: [],
    });
  });
});

describe('what-ifs', () => {
  const fxOptions = { product: 'EUU', date: '2016-07-12' };

  test('against uses an advisory whatever the date', () => {
    expect(ask({ product: 'OZN', date: '2010-01-04', against: 'ra2112-5r' }).protocols.C.allocation).toEqual({
      kind: 'BPVM',
      percent: 45,
    });
    expect(catchProblem(() => ask({ ...fxOptions, against: 'RA2112-5' })).suggestions).toContain('RA2112-5R');
  });

  test('changes hold for one request', () => {
    const changes = [{ productClass: 'fx', protocol: 'C', set: { percent: 35 } }];
    expect(ask({ ...fxOptions, changes }).protocols.C.allocation.percent).toBe(35);
    expect(ask({ ...fxOptions, product: 'ACD', changes }).protocols.C.allocation.percent).toBe(35);
    expect(ask(fxOptions).protocols.C.allocation.percent).toBe(20);
  });

  test('a figure does not open a closed cell, and an opened cell takes the general figures', () => {
    const question = { product: 'ES', date: '2016-07-12' };
    expect(ask({ ...question, changes: [{ protocol: 'C', set: { percent: 35 } }] }).protocols.C).toEqual(
      ask(question).protocols.C,
    );
    const opened = ask({ ...question, product: 'ZC', changes: [{ protocol: 'R', set: { status: 'permitted' } }] });
    expect(opened).toMatchObject({ preExecution: 'permitted', protocols: { R: { minSeconds: 15, maxSeconds: 30 } } });
  });

  test('a change to a subgroup leaves the rest of its row alone', () => {
    const question = {
      type: 'option',
      date: '2016-07-12',
      changes: [{ subgroup: 'dairy', protocol: 'R', set: { minSeconds: 5 } }],
    };
    expect(['DC', 'LE'].map((product) => ask({ ...question, product }).protocols.R.minSeconds)).toEqual([5, 15]);
  });

  test('hours can be lifted', () => {
    expect(
      ask({ product: 'OZC', date: '2016-07-12', changes: [{ productClass: 'agriculture', set: { hours: null } }] })
        .permitted,
    ).toEqual(['R']);
  });

  test.each([
    [{ productClass: 'forex', set: { percent: 1 } }, 'selects no row'],
    [{ protocol: 'R', set: { percent: 1 } }, 'not a figure of R-Cross'],
    [{ set: { status: 'permitted' } }, 'protocol is needed'],
    [{ protocol: 'R', set: { minSeconds: 31 } }, 'above the maximum'],
    [{ protocol: 'G', type: 'option', set: { status: 'permitted' } }, 'is not allowed for options'],
    [{ set: {} }, 'is empty'],
  ])('the change %j is refused', (change, cause) => {
    expect(catchProblem(() => ask({ ...fxOptions, changes: [change] }))).toMatchObject({
      status: 400,
      detail: expect.stringContaining(cause),
    });
  });
});

test.each([
  [{ date: '2016-07-12' }, 'product'],
  [{ product: 'ZN', exchange: 'CME', date: '2016-07-12' }, 'product'],
  [{ product: 'ZN', date: '2016-07-12', at: '2016-07-12T10:00:00Z' }, 'date'],
  [{ exchange: 'CME', productClass: 'fx', date: '2016-07-12' }, 'type'],
  [{ exchange: 'CME', productClass: 'agriculture', subgroup: 'diary', type: 'future', date: '2016-07-12' }, 'subgroup'],
])('%j is refused, naming %s', (question, field) => {
  expect(catchProblem(() => ask(question))).toMatchObject({ code: 'invalid-request', field });
});

test("a caller cannot alter the next caller's answer", () => {
  const { protocols, permitted } = ask({ product: 'ZN', date: '2016-07-12' });
  expect(() => permitted.push('R')).toThrow(TypeError);
  expect(() => (protocols.C.allocation.percent = 99)).toThrow(TypeError);
});
