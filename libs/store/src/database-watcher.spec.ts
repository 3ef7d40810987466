import { DatabaseWatcher } from './database-watcher';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('once it has stopped watching, it reloads only when asked to', async () => {
  const [reload, stopListening] = [jest.fn().mockResolvedValue(undefined), jest.fn()];
  const watcher = new DatabaseWatcher({ database: { listen: () => stopListening }, channel: 'changes', reload });
  await watcher.start();
  await jest.advanceTimersByTimeAsync(1000);
  expect(reload).toHaveBeenCalledTimes(3);

  watcher.stopWatching();
  await jest.advanceTimersByTimeAsync(1000);
  expect([reload.mock.calls.length, stopListening.mock.calls.length]).toEqual([3, 1]);
  await watcher.refresh();
  expect(reload).toHaveBeenCalledTimes(4);
});
