import {
  ALLOCATION_KINDS,
  BASES,
  CONDUCT_RULES,
  PRE_EXECUTION_STATUSES,
  ROUNDINGS,
  STATUSES,
  scopeKey,
} from '@crossbook/rulebook';
import { Workbook } from 'exceljs';
import fc from 'fast-check';
import { encode } from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledRulebook, seeds, seedsFolder } from '../testing/bundled-rulebook';
import { RULESET_FORMATS, exportRuleset, importRuleset } from '.';

const read = (bytes, options = {}) =>
  importRuleset([Buffer.from(bytes)], seeds, { today: '2024-01-02', source: 'a file', ...options });
const latest = bundledRulebook.ruleset('RA2112-5R');

const AWKWARD = [
  '=1+1',
  "'=1+1",
  "'",
  '-5',
  '+1',
  '@a',
  ' a ',
  '"a"',
  '["a"]',
  'a | b',
  'a\r\nb',
  '_x000D_',
  '\x01',
  '\uFFFE',
  'null',
  'none',
  '007',
  '1e3',
  '#',
  ': ',
  '\\',
  '\u2028',
  '\uFEFF',
  '\x85',
  '§',
  ',',
];
const text = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', minLength: 1, maxLength: 5 })), {
    minLength: 1,
    maxLength: 3,
  })
  .map((parts) => parts.join('').replaceAll('\0', '0'));
const some = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const pick = (choices) => fc.constantFrom(...choices);
const slug = fc.oneof(fc.stringMatching(/^[a-z0-9][a-z0-9-]{0,5}$/), pick(['null', 'true', '1e3', '010']));
const codes = fc.array(fc.oneof(fc.stringMatching(/^[A-Z0-9]{1,4}$/), pick(['NONE', 'ON', '22', '1E5'])), {
  maxLength: 4,
});
const seconds = fc.integer({ min: -86_400_000, max: 86_400_000 }).map((millis) => millis / 1000);
const cited = { basis: pick(BASES), sources: fc.array(fc.oneof(text, fc.constant('')), { maxLength: 3 }) };
const percent = fc.integer({ min: -100, max: 20_000 }).map((points) => points / 100);
const figures = {
  minSeconds: seconds,
  maxSeconds: seconds,
  preCrossSeconds: seconds,
  allocationKind: pick(ALLOCATION_KINDS),
  percent,
  note: text,
};
const cell = some({ ...cited, status: pick(STATUSES) }, { ...figures, dispute: text });
const time = pick(['00:00', '07:45', '19:00', '23:59']);
const preExecution = some(
  { ...cited, status: pick(PRE_EXECUTION_STATUSES) },
  { hours: some({ from: time, to: time }, {}) },
);
const entry = some({ offered: fc.boolean(), preExecution, G: cell, A: cell, C: cell, R: cell }, {});
const row = some(
  { exchange: pick(['CME', 'COMEX']), productClass: slug, future: entry, option: entry },
  { subgroup: slug, list: slug },
);
const terms = some(cited, figures);
const anyRuleset = some(
  {
    advisory: pick(['X-1', '2024', '1.10', 'null']),
    effectiveDate: pick(['2027-01-04', '1900-01-01']),
    summary: text,
    protocols: some({}, { G: terms, A: terms, C: terms, R: terms }),
    allocationRounding: pick(ROUNDINGS),
    productLists: fc.uniqueArray(some({ name: slug, codes }, {}), { selector: ({ name }) => name, maxLength: 2 }),
    rows: fc.uniqueArray(row, { selector: scopeKey, maxLength: 2 }),
    conduct: fc.uniqueArray(some({ ...cited, rule: pick(CONDUCT_RULES) }, { seconds, products: codes }), {
      selector: ({ rule }) => rule,
      maxLength: 3,
    }),
  },
  { issuedDate: fc.constant('2026-12-01'), held: text },
);

describe.each(RULESET_FORMATS)('as %s', (format) => {
  const roundTrip = async (ruleset) => {
    const result = await read(await exportRuleset(ruleset, format));
    expect(result).toMatchObject({ format, shape: 'ruleset' });
    expect(result.ruleset).toEqual(ruleset);
  };
  test.each(seeds.rulesets)('$advisory comes back whole', roundTrip);
  test(
    'any ruleset comes back whole',
    () => fc.assert(fc.asyncProperty(anyRuleset, roundTrip), { numRuns: 40 }),
    30_000,
  );
  test(
    'so does one with the most rows',
    () =>
      roundTrip({
        ...latest,
        rows: Array.from({ length: 500 }, (_, at) => ({
          ...latest.rows[at % latest.rows.length],
          subgroup: `group-${at}`,
        })),
      }),
    30_000,
  );
  test('so does the longest list', () =>
    roundTrip({
      ...latest,
      productLists: [{ name: 'all', codes: Array.from({ length: 5000 }, (_, at) => `LONGCODE${at}`) }],
    }));
});

test('=1+1 stays text in a spreadsheet, and comes back unchanged', async () => {
  const ruleset = { ...latest, summary: '=1+1' };
  const [csv, xlsx] = [await exportRuleset(ruleset, 'csv'), await exportRuleset(ruleset, 'xlsx')];
  expect(csv.toString()).toContain("summary,'=1+1,");
  const sheet = (await new Workbook().xlsx.load(xlsx)).worksheets[0];
  expect(sheet.getCell('H5')).toMatchObject({ value: '=1+1', formula: undefined });
  for (const bytes of [csv, xlsx]) expect((await read(bytes)).ruleset.summary).toBe('=1+1');
});

test.each(seeds.rulesets)("the seed file of $advisory imports, in the seeds' notation", async (ruleset) => {
  const result = await read(readFileSync(join(seedsFolder, 'rulesets', `${ruleset.advisory}.yaml`)));
  expect([result.from, result.ruleset]).toEqual([ruleset.advisory, ruleset]);
});

test('a file can be the pattern for another advisory', async () => {
  const bytes = await exportRuleset(latest, 'json');
  const fresh = await read(bytes, { advisory: 'NEXT', effectiveDate: '2027-01-04' });
  expect([fresh.from, fresh.ruleset]).toEqual([
    undefined,
    { ...latest, advisory: 'NEXT', effectiveDate: '2027-01-04' },
  ]);
  expect((await read(bytes, { advisory: 'ra1607-5' })).ruleset).toMatchObject({
    advisory: 'RA1607-5',
    effectiveDate: '2016-06-06',
  });
});

describe('a CSV that someone has edited', () => {
  const edited = async (edit) => read(edit((await exportRuleset(latest, 'csv')).toString().slice(1)));

  test.each([
    ['a title and empty rows', (csv) => `Rules\r\n\r\n${csv}\r\n,,,\r\n`],
    ['UTF-16', (csv) => Buffer.from(`\uFEFF${csv}`, 'utf16le')],
    ['Windows-1252', (csv) => Buffer.from(csv, 'latin1')],
    ['other headings', (csv) => csv.replace('productClass', 'Product Class').replace('record', 'RECORD')],
    ['a date in words', (csv) => csv.replace('2021-10-01', '1-Oct-2021')],
    ['a percent sign and a decimal comma', (csv) => csv.replace('BPVM,45,', 'BPVM,"45,0%",')],
  ])('with %s reads the same', async (_, edit) => expect((await edited(edit)).ruleset).toEqual(latest));

  test('in an encoding that must be guessed says so', async () => {
    const inRussian = (csv) => csv.replace(latest.summary.slice(0, 10), 'Новые правила перекрёстных сделок ');
    expect((await edited((csv) => encode(inRussian(csv), 'windows-1251'))).notices).toEqual([
      expect.stringContaining('its encoding was guessed'),
    ]);
    expect((await edited(inRussian)).notices).toEqual([]);
  });

  test('with a column of their own says that it was not read', async () =>
    expect(await edited((csv) => csv.replaceAll('\r\n', ',checked\r\n'))).toMatchObject({
      ruleset: latest,
      notices: ['The column "checked" was not read.'],
    }));

  test.each([
    [
      (csv) => csv.replace('2021-10-01', '10/1/2021'),
      /row 4.value is "10\/1\/2021", which could be 2021-10-01 or 2021-01-10/,
    ],
    [(csv) => csv.replace('BPVM,45,', 'BPVM,lots,'), /row \d+\.percent must be a number/],
    [(csv) => csv.replace(/^cell,CME,weather,,,option,R.*\r\n/m, ''), /no cell record for R in CME weather options/],
    [(csv) => csv.replace(/^cell,CME,weather,,,option,R.*\r\n/m, '$&$&'), /gives R a second time/],
    [(csv) => csv.replace('percent', 'precent'), /"precent". Did you mean percent/],
    [(csv) => `${csv}cel,CME`, /row \d+\.record must be/],
  ])('is refused with its row and remedy: %#', (edit, detail) => expect(edited(edit)).rejects.toThrow(detail));
});
