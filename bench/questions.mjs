import fc from 'fast-check';

const FIRST = Date.UTC(2013, 5, 25);
const LAST = Date.UTC(2026, 5, 1);

/** A fixed mix: any product, bare or with a month, at any instant or on any date that has rules. */
export function variedQuestions(products, count = 10_000) {
  const question = fc.record({
    index: fc.nat(products.length - 1),
    month: fc.constantFrom('', '', 'Z6', 'H24'),
    second: fc.integer({ min: FIRST / 1000, max: LAST / 1000 }),
    byDate: fc.nat(3),
  });
  return fc.sample(question, { numRuns: count, seed: 539, unbiased: true }).map(({ index, month, second, byDate }) => {
    const { code, type } = products[index];
    const at = new Date(second * 1000).toISOString();
    // Through JSON, so that the strings are flat, as they are off the wire.
    return JSON.parse(
      JSON.stringify({ product: code + month, type, ...(byDate === 0 ? { date: at.slice(0, 10) } : { at }) }),
    );
  });
}

export const lookupPath = (question) => `/v1/protocols?${new URLSearchParams(question)}`;
