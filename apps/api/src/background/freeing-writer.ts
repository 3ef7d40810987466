import { Writable } from 'node:stream';
import { MessageChannel } from 'node:worker_threads';

/** Memory that is sent to a closed port is freed at once. Node 20 has no other way to do that. */
const { port1: closedPort } = new MessageChannel();
closedPort.close();

function free({ buffer, length }: Buffer): void {
  const ownsItsMemory = buffer.byteLength === length;
  if (ownsItsMemory) closedPort.postMessage(undefined, [buffer as ArrayBuffer]);
}

/**
 * Writes to `target`, and frees each chunk once it is sent, so nothing else may use the chunks. Left to the garbage
 * collector, those of a large upload would set off full collections, which each hold up lookups.
 */
export function freeingWriter(target: Writable): Writable {
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      target.write(chunk, (error) => {
        if (!error) free(chunk);
        // A failure is for the target's own listeners.
        done();
      });
    },
    final(done) {
      target.end();
      done();
    },
  });
}
