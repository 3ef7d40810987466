import { bundledRulebook, catchProblem, seeds } from '@crossbook/rule-files/testing';
import { Catalogue, readInstrumentTerms, sameInstrument } from '.';

const { catalogue } = bundledRulebook;
const resolve = (name, scheme?, type?) => catalogue.resolve(name, type, 'product', scheme);
const brief = ({ product, legs }) => (legs ?? [product]).map(({ code, type }) => `${type} ${code}`).join(', ');

test.each([
  ['NOB 05-02 U9', 'future NOB'],
  ['TUF 05-04 U19', 'future TUF'],
  ['SR1 V9X9-SR3U9', 'future SR1, future SR3'],
  ['ZQV9X9-GEU9', 'future ZQ, future GE'],
  ['SR1F4G4-SR3Z3', 'future SR1, future SR3'],
  ['7SV311', 'future 7S'],
  ['6E:XF:EURUSD:U0', 'future EURUSD'],
  ['TBF3', 'future TBF3'],
  ['TBF3H7', 'future TBF3'],
  ['1OZM5', 'future 1OZ'],
  ['VY1X3 C1080', 'option VY1'],
])("Globex's %s is the %s, and needs no explaining", (symbol, expected) => {
  expect([brief(resolve(symbol)), resolve(symbol).resolution]).toEqual([expected, undefined]);
});

test.each([
  ['TYZ6 Comdty', 'bloomberg', 'future ZN'],
  ['C Z6 Comdty', 'bloomberg', 'future ZC'],
  ['cz6 comdty', 'bloomberg', 'future ZC'],
  ['C 1 Comdty', 'bloomberg', 'future ZC'],
  ['ECZ6 Curncy', 'bloomberg', 'future 6E'],
  ['ESZ6 Index', 'bloomberg', 'future ES'],
  ['TYZ6C 112 Comdty', 'bloomberg', 'option OZN'],
  ['S X6P 1050 Comdty', 'bloomberg', 'option OZS'],
  ['TY1 Comdty', 'bloomberg', 'future ZN'],
  ['TYA <Comdty>', 'bloomberg', 'future ZN'],
  // Not soybeans in June, nor in January.
  ['SM1 Comdty', 'bloomberg', 'future ZM'],
  ['SF1 Curncy', 'bloomberg', 'future 6S'],
  ['F.US.EPZ26', 'cqg', 'future ES'],
  ['F.US.EU6Z26', 'cqg', 'future 6E'],
  ['F.US.DA6', 'cqg', 'future 6A'],
  ['C.US.CLEZ267000', 'cqg', 'option LO'],
  ['P.US.EPZ26', 'cqg', 'option ES'],
  ['/ES', 'globex', 'future ES'],
  ['/ESZ26', 'globex', 'future ES'],
  ['ES=F', 'globex', 'future ES'],
  ['ES1!', 'globex', 'future ES'],
  ['SR31!', 'globex', 'future SR3'],
  ['ES.FUT', 'globex', 'future ES'],
  ['ES.OPT', 'globex', 'option ES'],
  ['ZN.OPT', 'globex', 'option OZN'],
  ['ES Dec26', 'globex', 'future ES'],
  ['OZN Dec 2026 C1120', 'globex', 'option OZN'],
])('%s shows that it is %s, and is the %s', (given, scheme, expected) => {
  expect(brief(resolve(given))).toBe(expected);
  expect(resolve(given).resolution).toMatchObject({ given, scheme });
});

test.each([
  ['bloomberg', 'TY', undefined, 'future ZN'],
  ['Bloomberg', 'wnz6', undefined, 'future UB'],
  ['bloomberg', 'TY', 'option', 'option OZN'],
  ['cqg', 'EP', undefined, 'future ES'],
  ['ib', 'EUR', undefined, 'future 6E'],
  ['ib', 'SOFR3 Dec26', undefined, 'future SR3'],
  ['clearing', '21', undefined, 'future ZN'],
  ['clearing', '21', 'option', 'option OZN'],
  ['clearing', 'TY1', undefined, 'option ZN1'],
  ['clearing', 'LN', 'future', 'future HE'],
  ['clearing', 'ES', 'option', 'option ES'],
  ['globex', 'UB', undefined, 'future UB'],
])('in %s, %s with type %s is the %s', (scheme, name, type, expected) => {
  expect(brief(resolve(name, scheme, type))).toBe(expected);
});

test("a bare code is Globex's, even where it is another product's alias", () => {
  const colliding = seeds.products.flatMap(({ code, aliases = [] }) =>
    aliases.flatMap((alias) => (alias.code !== code && catalogue.lists(alias.code) ? alias.code : [])),
  );
  expect(colliding.length).toBeGreaterThan(30);
  expect(colliding.map((code) => resolve(code).product.code)).toEqual(colliding);
});

test.each([
  // A German bond.
  ['UBZ6 Comdty', undefined],
  ['UB', 'bloomberg'],
  ['ESZ6 Curncy', undefined],
  ['OZN.FUT', undefined],
])('%s in %s is not guessed at', (name, scheme) => {
  expect(catchProblem(() => resolve(name, scheme)).code).toBe('unknown-product');
});

test.each([undefined, 'option'])('an alias of several products lists them, with type %s', (type) => {
  expect(catchProblem(() => resolve('LN', 'clearing', type))).toMatchObject({
    code: 'ambiguous-product',
    suggestions: ['HE', 'LNE'],
    detail: expect.stringMatching(/Lean Hog.*Natural Gas/),
  });
});

test('an unknown code suggests the product whose alias it is, and an unknown scheme the known ones', () => {
  const problem = catchProblem(() => resolve('TYZ6'));
  expect([problem.suggestions[0], problem.detail]).toEqual(['ZN', expect.stringContaining('ZN with scheme=bloomberg')]);
  expect(catchProblem(() => resolve('ZN', 'reuters'))).toMatchObject({
    field: 'scheme',
    detail: expect.stringContaining('cqg'),
  });
});

test("a firm's own name may hold dashes and spaces, and take a month", () => {
  const aliases = ['UST-10Y note', 'TENS'].map((code) => ({ scheme: 'desk', code }));
  const own = new Catalogue(seeds.products.map((each) => (each.code === 'ZN' ? { ...each, aliases } : each)));
  for (const name of ['ust-10y  note', 'TENS Z6'])
    expect(own.resolve(name, undefined, 'product', 'desk').product.code).toBe('ZN');
});

test.each([
  ['TYZ6 Comdty', 'ZNZ6', 'yes'],
  ['ES Dec26', 'F.US.EPZ26', 'yes'],
  ['TYH7 Comdty', 'ZNZ6', 'no'],
  ['UBZ6 Comdty', 'UBZ6', 'no'],
  ['TYZ6C 112 Comdty', 'OZNZ6 C1120', 'cannot-tell'],
  ['NOB 05-02 U6', 'NOB 05-02 Z6', 'no'],
  ['7SV611', '7SV612', 'no'],
  ['7SV611', '7sv611', 'yes'],
])('is %s the instrument %s? %s', (a, b, expected) => {
  const read = (name) => readInstrumentTerms(catalogue, name, '2026-06-01');
  expect(sameInstrument(read(a), read(b))).toBe(expected);
});

describe('a user-defined spread', () => {
  test.each([
    ['UD:1V: VT 2501234', { exchange: 'CME', productClass: 'equities' }],
    ['ud:u$: vt 0712345678', { exchange: 'CME', productClass: 'interest-rate' }],
    ['UD:1V:CFO 2501234', { exchange: 'CME', productClass: 'equities' }],
    ['UD:T$: SG 2501234', { exchange: 'CBOT', productClass: 'interest-rate', subgroup: 'treasuries-fed-funds' }],
    ['UD:A2: GN 2501234', { exchange: 'CME', productClass: 'agriculture', subgroup: 'dairy' }],
  ])('%s has the class of its security group', (symbol, expected) => {
    const { product, warning } = resolve(symbol);
    expect([product, warning.code]).toEqual([{ type: 'option', ...expected }, 'resolved-by-group']);
  });

  test('every bundled group has one class', () => {
    const groups = new Set(seeds.products.flatMap(({ securityGroups = [] }) => securityGroups));
    expect([...groups].filter((group) => resolve(`UD:${group}: VT 1`).warning)).toHaveLength(175);
  });

  test('in a group of two classes is refused, with both', () => {
    const mixed = new Catalogue(
      seeds.products.map((each) => (each.code === 'OZC' ? { ...each, securityGroups: ['1V'] } : each)),
    );
    expect(catchProblem(() => mixed.resolve('UD:1V: VT 1')).suggestions).toEqual([
      'CBOT agriculture (grain-oilseed)',
      'CME equities',
    ]);
  });
});
