import { Readable } from 'node:stream';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { toBuffer, type ByteString } from './byte-string';

type Parts = Iterable<ByteString | Promise<ByteString>>;

/** V8 gives a string of over 128 KiB memory pages of its own, which is slow. */
const CHUNK_BYTES = 96 * 1024;
const MAX_SLICE_MS = 2;

async function* timeSlicedChunks(parts: Parts): AsyncGenerator<Buffer> {
  let chunk = '';
  let sliceEnds = performance.now() + MAX_SLICE_MS;
  for (const part of parts) {
    chunk += typeof part === 'string' ? part : await part;
    if (chunk.length < CHUNK_BYTES && performance.now() < sliceEnds) continue;
    yield toBuffer(chunk as ByteString);
    chunk = '';
    await yieldToOthers();
    sliceEnds = performance.now() + MAX_SLICE_MS;
  }
  yield toBuffer(chunk as ByteString);
}

/** Streams a long answer as it is computed, yielding to other requests every few milliseconds. */
export function streamCooperatively(parts: Parts): Readable {
  return Readable.from(timeSlicedChunks(parts), { objectMode: false });
}
