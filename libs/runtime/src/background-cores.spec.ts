import { parseCoreList } from './background-cores';

test.each([
  ['0', [0]],
  ['0-3', [0, 1, 2, 3]],
  ['2,5', [2, 5]],
  ['4-5,8,10-11', [4, 5, 8, 10, 11]],
])('the cores %s are %j', (list, cores) => {
  expect(parseCoreList(list)).toEqual(cores);
});
