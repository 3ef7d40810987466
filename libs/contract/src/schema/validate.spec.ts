import { catchProblem } from '@crossbook/rule-files/testing';
import fc from 'fast-check';
import { LookupQuery, LookupRequest, MatchRequest, validate, validateFully, validateText } from '..';

const cross = { product: 'ZN', protocol: 'C', price: '7', quantity: 5, book: { bids: [{ price: 6, quantity: 1 }] } };

test.each([
  [{ ...cross, quantity: 1.5 }, 'quantity', 'quantity must be a whole number from 1 to 1,000,000,000, not 1.5.'],
  [{ ...cross, protocol: undefined }, 'protocol', 'protocol is missing. Give G, A, C or R.'],
  [{ ...cross, protocol: '$value' }, 'protocol', 'protocol must be G, A, C or R, not "$value".'],
  [{ ...cross, qantity: 5 }, 'qantity', 'qantity is not a known field. Did you mean quantity?'],
  [
    { ...cross, book: { bids: [{ price: 6, quantity: '1' }] } },
    'book.bids[0].quantity',
    expect.stringContaining('not "1"'),
  ],
  [{ ...cross, book: [] }, 'book', 'book must be an object, not a list.'],
  [{ ...cross, constructor: 1 }, 'constructor', expect.stringContaining('not a known field')],
  [{ ...cross, product: 'Z\0' }, 'product', expect.stringContaining('must be text')],
  [[], 'body', 'body must be a JSON object.'],
])('%j names %s', (body, field, detail) => {
  expect(catchProblem(() => validate(MatchRequest, body))).toMatchObject({ status: 400, field, detail });
});

test('null means left out, except where it means something', () => {
  const body = { product: 'ZN', date: null, changes: [{ protocol: null, set: { hours: null } }] };
  expect(validate(LookupRequest, body)).toStrictEqual({ product: 'ZN', changes: [{ set: { hours: null } }] });
});

test('a long list keeps every item that only has nulls, and names the first 20 that are at fault', () => {
  const withBids = (bids) => ({ ...cross, book: { bids } });
  const lax = Array(50).fill({ id: null, price: 6, quantity: 1 });
  expect(validate(MatchRequest, withBids(lax)).book.bids).toHaveLength(50);
  const { errors } = catchProblem(() => validate(MatchRequest, withBids([...lax, ...Array(50).fill({ price: 6 })])));
  expect(errors.map(({ field }) => field)).toEqual(
    Array.from({ length: 20 }, (_, index) => `book.bids[${50 + index}].quantity`),
  );
});

test('a query string gives numbers and flags, and a repeated field is refused', () => {
  expect(validateText(LookupQuery, { product: '22', revision: '3', strict: 'false' })).toEqual({
    product: '22',
    revision: 3,
    strict: false,
  });
  expect(catchProblem(() => validateText(LookupQuery, { product: ['ZN', 'ES'] })).field).toBe('product');
});

test('the shortcut for valid input never differs from the full class-validator run', () => {
  const junk = fc.jsonValue({ maxDepth: 2 });
  const names = fc.constantFrom('product', 'price', 'quantity', 'book', 'events', 'legs', 'date', 'strict', 'other');
  const bodies = fc.oneof(
    fc.dictionary(names, junk, { maxKeys: 1 }).map((spoiled) => ({ ...cross, ...spoiled })),
    fc
      .dictionary(names, junk, { maxKeys: 1 })
      .map((spoiled) => ({ ...cross, book: { asks: [{ price: 8, quantity: 1, ...spoiled }] } })),
  );
  const outcome = (run, body) => {
    try {
      return run(MatchRequest, body);
    } catch (problem) {
      return problem.toJSON();
    }
  };
  fc.assert(
    fc.property(bodies, (body) => void expect(outcome(validate, body)).toEqual(outcome(validateFully, body))),
    { numRuns: 2000 },
  );
});

test('valid input takes the fast path, which makes no copy', () => {
  expect(validate(MatchRequest, cross)).toBe(cross);
  expect(validateFully(MatchRequest, cross)).not.toBe(cross);
});

test('items after the 20th invalid one are not examined', () => {
  const price = jest.fn(() => 6);
  const last = Object.defineProperty({}, 'price', { get: price, enumerable: true });
  const { errors } = catchProblem(() =>
    validate(MatchRequest, { ...cross, book: { bids: [...Array(20).fill({ price: 6 }), last] } }),
  );
  expect([errors.length, price.mock.calls.length]).toEqual([20, 0]);
});
