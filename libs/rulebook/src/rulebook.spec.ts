import { addDays } from '@crossbook/calendar';
import { bundledRulebook as earlier, noClock } from '@crossbook/rule-files/testing';
import fc from 'fast-check';
import { Rulebook, applyChanges, lookUp } from '.';

const { rulesets, products, amendments, missingAdvisories, holidays } = earlier.data;
const cited = { basis: 'inferred', sources: ['a test'] };
const corrected = (ruleset) => applyChanges(ruleset, [{ set: { preExecution: 'prohibited' } }], { cited, products });
const later = (changes, other) => new Rulebook({ ...earlier.data, revision: 2, ...changes }, undefined, other);

const EDITS = {
  'a corrected ruleset': { rulesets: rulesets.with(2, corrected(rulesets[2])) },
  'a ruleset withdrawn': { rulesets: rulesets.toSpliced(2, 1) },
  'a new ruleset': {
    rulesets: [...rulesets, { ...corrected(rulesets.at(-1)), advisory: 'RA2499-5', effectiveDate: '2024-03-04' }],
  },
  'an amendment withdrawn': { amendments: amendments.slice(0, -1) },
  'an amendment moved': {
    amendments: amendments.map((each) => ({ ...each, effectiveDate: addDays(each.effectiveDate, 7) })),
  },
  'a missing advisory found': { missingAdvisories: missingAdvisories.slice(1) },
  'a holiday withdrawn': { holidays: holidays.slice(1) },
  'another catalogue': { products: products.toReversed() },
};

test.each(Object.entries(EDITS))('after %s, sharing with the earlier revision changes no answer', (_title, changes) => {
  const [sharing, alone] = [later(changes, earlier), later(changes)];
  const starts = ({ spans }) => spans.map(({ from, until }) => [from, until]);
  expect(starts(sharing)).toEqual(starts(alone));
  const property = fc.property(fc.constantFrom(...products), ({ code: product, type }) => {
    for (const { from: date } of alone.spans) {
      lookUp(earlier, { product, type, date }, noClock);
      expect(lookUp(sharing, { product, type, date }, noClock)).toEqual(
        lookUp(alone, { product, type, date }, noClock),
      );
    }
  });
  fc.assert(property, { numRuns: 8 });
});

test('only the dates of a corrected ruleset are compiled again', () => {
  const { catalogue, spans } = later(EDITS['a corrected ruleset'], earlier);
  const compiledAgain = spans.filter((span) => !earlier.spans.includes(span));
  expect(catalogue).toBe(earlier.catalogue);
  expect([...new Set(compiledAgain.map(({ ruleset }) => ruleset.source.advisory))]).toEqual([rulesets[2].advisory]);
});
