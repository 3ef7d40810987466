import { noClock, seeds } from '@crossbook/rule-files/testing';
import { Rulebook, lookUp } from '@crossbook/rulebook';
import { answerJson } from './answer-json';

const rulebook = new Rulebook({ ...seeds, revision: 1 });
const answer = lookUp(rulebook, { legs: ['OZNZ6 C1120', 'ZNZ6'], date: '2016-06-05' }, noClock);
const written = (each) => Buffer.from(answerJson(each), 'latin1').toString();

test.each([
  ['as the engine gives it', {}],
  ['with new fields', { note: 'Say "ä€"\n', count: 0, flag: false, none: null, absent: undefined, list: [{ a: 1 }] }],
  ['with a new frozen field', { shared: Object.freeze({ a: [1] }) }],
  ['with one frozen part under two names', { again: answer.protocols }],
  ['with a new list of frozen items', { items: [answer.product, answer.protocols, answer.product] }],
  ['with other warnings', { warnings: [{ code: 'a', message: '§ “b”' }, ...answer.warnings] }],
  ['with no warnings', { warnings: [] }],
])('an answer %s is written as JSON.stringify writes it', (_, fields) => {
  const extended = { ...answer, ...fields };
  expect(written(extended)).toBe(JSON.stringify(extended));
});

test('so is every ruling of every date, strict or not, inside and outside its hours', () => {
  const classes = new Map(seeds.products.map((each) => [[each.exchange, each.productClass, each.type].join(), each]));
  const questions = rulebook.spans.flatMap(({ from }) =>
    [{ date: from }, { date: from, strict: true }, { at: `${from}T06:00:00Z` }, { at: `${from}T16:00:00Z` }].flatMap(
      (time) => [...classes.values()].map(({ code, type }) => ({ product: code, type, ...time })),
    ),
  );
  const answers = questions.map((question) => lookUp(rulebook, question, noClock));
  expect(answers.filter((each) => written(each) !== JSON.stringify(each))).toEqual([]);
});

test('a frozen part is serialised once, and any other each time', () => {
  const [frozen, plain] = [Object.freeze({ toJSON: jest.fn(() => 1) }), { toJSON: jest.fn(() => 2) }];
  const [product, protocols] = [3, 4].map((value) => Object.freeze({ toJSON: jest.fn(() => value) }));
  for (let times = 0; times < 3; times++) answerJson({ ...answer, product, protocols, warnings: [frozen, plain] });
  expect([product, protocols, frozen, plain].map(({ toJSON }) => toJSON.mock.calls.length)).toEqual([1, 1, 1, 3]);
});

test("the engine freezes an answer's large parts", () => {
  expect([answer.product, answer.protocols, answer.preExecutionDetail].every(Object.isFrozen)).toBe(true);
});
