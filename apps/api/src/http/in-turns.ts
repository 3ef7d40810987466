import { Readable } from 'node:stream';
import { setImmediate as yieldToOthers } from 'node:timers/promises';

const LONGEST_TURN_MS = 2;

async function* turnsOf(parts: Iterable<string | Promise<string>>): AsyncGenerator<string> {
  let chunk = '';
  let turnEnds = performance.now() + LONGEST_TURN_MS;
  for (const part of parts) {
    chunk += typeof part === 'string' ? part : await part;
    if (performance.now() < turnEnds) continue;
    yield chunk;
    chunk = '';
    await yieldToOthers();
    turnEnds = performance.now() + LONGEST_TURN_MS;
  }
  yield chunk;
}

/** Sends a long answer as it is worked out, in short turns, so that it neither fills memory nor holds up others. */
export function inTurns(parts: Iterable<string | Promise<string>>): Readable {
  return Readable.from(turnsOf(parts), { objectMode: false });
}
