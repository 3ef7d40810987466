import { ResultSaver } from './result-saver';

/** Gives the saver `count` results in steps of 100, as a replay does. */
async function run(count, save, stop = new AbortController()) {
  const saver = new ResultSaver({ save }, stop);
  for (let done = 0; done < count;) {
    const results = Array.from({ length: Math.min(100, count - done) }, () => ({
      line: ++done,
      unreadable: 'No time.',
    }));
    await saver.add({ results, summary: { unreadableRows: done }, progress: done / count });
  }
  await saver.finish({ unreadableRows: count });
}

test.each([
  [0, []],
  [1, [[[1], 1]]],
  [2000, [[[1000, 1000], 2000]]],
  [4000, [[[1000, 1000, 1000, 1000], 4000]]],
  [
    5050,
    [
      [[1000, 1000, 1000, 1000], 4000],
      [[1000, 50], 5050],
    ],
  ],
])('%i results are saved a few blocks at a time, with the summary that counts them', async (count, expected) => {
  const save = jest.fn().mockResolvedValue(true);
  await run(count, save);
  const saves = save.mock.calls.map(([blocks, summary]) => [
    blocks.map((block) => block.count),
    summary.unreadableRows,
  ]);
  expect(saves).toEqual(expected);
});

test.each([
  ['is refused', () => Promise.resolve(false), 'aborted'],
  ['fails', () => Promise.reject(new Error('No space left.')), 'No space left.'],
])('nothing more is saved after a save that %s', async (_title, outcome, message) => {
  const save = jest.fn(outcome);
  await expect(run(9000, save)).rejects.toThrow(message);
  expect(save).toHaveBeenCalledTimes(1);
});
