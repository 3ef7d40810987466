import { bundledRulebook, catchProblem } from '@crossbook/rule-files/testing';

const { catalogue } = bundledRulebook;

test.each([
  ['ZN', undefined, 'future ZN'],
  [' ozn ', undefined, 'option OZN'],
  ['ZN', 'option', 'option OZN'],
  ['ES', undefined, 'future ES'],
  ['ES', 'option', 'option ES'],
  ['ACD', 'option', 'option ACD'],
  ['esz6', undefined, 'future ES'],
  ['CLZ16', undefined, 'future CL'],
  ['SR3H4', undefined, 'future SR3'],
  ['ESZ6-ESH7', undefined, 'future ES'],
  ['ESZ6-H7', undefined, 'future ES'],
  ['OZNZ6 C1120', undefined, 'option OZN'],
  ['ESZ6  P2000', undefined, 'option ES'],
  ['LOM0 P-500', undefined, 'option LO'],
  ['NG:BF H4-J4-K4', undefined, 'future NG'],
  // Codes that look like a month and a year.
  ['H4', undefined, 'future H4'],
  ['ZN1', undefined, 'option ZN1'],
  ['ZN1Z6 C1120', undefined, 'option ZN1'],
  ['H4F7', undefined, 'future H4'],
])('%j with type %s is the %s', (symbol, type, expected) => {
  const { product } = catalogue.resolve(symbol, type);
  expect(`${product.type} ${product.code}`).toBe(expected);
});

test('every code in the catalogue finds its own entry, bare and with a month', () => {
  for (const { code, type, exchange } of catalogue.products) {
    for (const symbol of [code, `${code}Z6`])
      expect(catalogue.resolve(symbol, type).product).toMatchObject({ code, type, exchange });
  }
});

test('one option leg makes a strategy an option', () => {
  const { product, legs } = catalogue.resolveLegs(['ZNZ6', 'OZNZ6 C1120']);
  expect(product.code).toBe('OZN');
  expect(legs.map(({ code }) => code)).toEqual(['ZN', 'OZN']);
});

test.each([
  ['ZNN', 'ZN'],
  ['ONZ', 'OZN'],
  ['ESEZ6', 'ES'],
  ['corn', 'ZC'],
])('%s is unknown, and %s is suggested', (typed, meant) => {
  expect(catchProblem(() => catalogue.resolve(typed))).toMatchObject({
    code: 'unknown-product',
    suggestions: expect.arrayContaining([meant]),
  });
});

test('a user-defined spread in an unknown group asks for its legs, and an option is no future', () => {
  expect(catchProblem(() => catalogue.resolve('UD:9$: VT 0712345678')).detail).toContain('legs');
  expect(catchProblem(() => catalogue.resolve('OZN', 'future'))).toMatchObject({ status: 400, field: 'type' });
});

test('search puts the code first, then its options, and finds names', () => {
  expect(
    catalogue
      .search('znz6')
      .slice(0, 2)
      .map(({ code }) => code),
  ).toEqual(['ZN', 'OZN']);
  expect(catalogue.search('lean hog').filter(({ code }) => code === 'HE')).toMatchObject([
    { type: 'future' },
    { type: 'option' },
  ]);
});
