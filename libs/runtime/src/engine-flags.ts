import { executionAsyncResource } from 'node:async_hooks';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Optimising Prisma's Wasm query compiler costs over 100 MB and seconds of CPU, which our few queries never repay. */
export function disableWasmOptimisation(): void {
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-wasm-dynamic-tiering');
}

/** For a process that handles many short-lived requests or rows. */
export function tuneGarbageCollector(): void {
  // After one burst, V8 would take them all to be long-lived, and they would pile up in the old heap.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // On a busy machine, each small collection would wait for helper threads that have no core.
  setFlagsFromString('--no-parallel-scavenge');
  // V8 would collect the old heap at anything from a tenth of growth, which stalls often, to fourfold, which wastes memory.
  setFlagsFromString('--heap-growing-percent=50');
}

const keptAlive: object[] = [];

/**
 * `process.nextTick`, which Node calls several times a request, becomes five times slower for good if V8 ever collects
 * the hidden class of its queue entries. Holding on to one entry prevents that.
 */
export function keepNextTickFast(): void {
  process.nextTick(() => keptAlive.push(executionAsyncResource()));
}

let collect: NodeJS.GCFunction | undefined;

/** Frees what was made and dropped lately. It takes about a millisecond, where a full collection takes a hundred. */
export function collectYoungGarbage(): void {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as NodeJS.GCFunction;
  }
  collect({ type: 'minor' });
}

/** Returns to the system the heap that starting up used, which V8 would keep for as long as the thread stays busy. */
export async function releaseStartupGarbage(): Promise<void> {
  if (!process.features.inspector) return;
  const { Session } = await import('node:inspector/promises');
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  // Not at once, since V8 may still be inside the inspector's callback.
  setImmediate(() => session.disconnect());
}
