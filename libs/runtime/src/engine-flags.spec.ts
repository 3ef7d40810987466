import { createHook } from 'node:async_hooks';
import { spawnSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { disableWasmOptimisation, keepNextTickFast, releaseStartupGarbage, tuneGarbageCollector } from './engine-flags';

jest.mock('node:v8', () => ({ setFlagsFromString: jest.fn() }));

// V8 only prints a warning for a flag that it no longer has, but Node refuses to start with one.
test.each([disableWasmOptimisation, tuneGarbageCollector])('this Node knows the flags of %p', (tune) => {
  setFlagsFromString.mockClear();
  tune();
  const flags = setFlagsFromString.mock.calls.flat();
  expect(flags).not.toEqual([]);
  expect(spawnSync(process.execPath, [...flags, '-e', '0']).status).toBe(0);
});

test("releasing garbage frees an ordinary entry of nextTick's queue, but not the one that keeps it fast", async () => {
  const entries = [];
  const hook = createHook({
    init: (_id, type, _trigger, entry) => type === 'TickObject' && entries.push(new WeakRef(entry)),
  });
  hook.enable();
  keepNextTickFast();
  process.nextTick(() => undefined);
  hook.disable();
  await setImmediate();
  await releaseStartupGarbage();
  expect(entries.map((entry) => entry.deref() !== undefined)).toEqual([true, false]);
});
