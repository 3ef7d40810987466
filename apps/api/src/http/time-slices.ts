import { setImmediate as yieldToOthers } from 'node:timers/promises';

/** V8 gives a string of over 128 KiB memory pages of its own, which is slow. */
const CHUNK_LENGTH = 112 * 1024;
const MAX_SLICE_MS = 2;

/** Joins the parts of a long answer into chunks as they are computed, and lets other requests run between chunks. */
export async function* timeSlicedChunks<Text extends string>(
  parts: Iterable<Text | Promise<Text>>,
): AsyncGenerator<Text> {
  let chunk = '';
  let sliceEnds = performance.now() + MAX_SLICE_MS;
  for (const part of parts) {
    chunk += typeof part === 'string' ? part : await part;
    if (chunk.length < CHUNK_LENGTH && performance.now() < sliceEnds) continue;
    yield chunk as Text;
    chunk = '';
    await yieldToOthers();
    sliceEnds = performance.now() + MAX_SLICE_MS;
  }
  yield chunk as Text;
}
