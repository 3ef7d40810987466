import { Writable } from 'node:stream';
import { MessageChannel } from 'node:worker_threads';

/** About a gigabit a second. */
const BYTES_PER_MS_PAUSED = 100_000;

/** Memory that is sent to a closed port is freed at once. Node 20 has no other way to do that. */
const { port1: closedPort } = new MessageChannel();
closedPort.close();

function free({ buffer, length }: Buffer): void {
  const ownsItsMemory = buffer.byteLength === length;
  if (ownsItsMemory) closedPort.postMessage(undefined, [buffer as ArrayBuffer]);
}

/**
 * Passes an upload on to `target` without holding up lookups. It frees each chunk once it is sent, so nothing else may
 * use the chunks: left to the garbage collector, they would set off full collections. It also pauses often, because a
 * quick sender would otherwise keep the thread busy for megabytes at a time.
 */
export function uploadWriter(target: Writable): Writable {
  let bytesUntilPause = BYTES_PER_MS_PAUSED;
  function pause(resume: () => void): void {
    const start = performance.now();
    setTimeout(() => {
      // The shortest pause is 15 ms on Windows.
      bytesUntilPause = BYTES_PER_MS_PAUSED * (performance.now() - start);
      resume();
    }, 1);
  }

  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      bytesUntilPause -= chunk.length;
      target.write(chunk, (error) => {
        if (!error) free(chunk);
        // A failure is for the target's own listeners.
        if (bytesUntilPause > 0) done();
        else pause(done);
      });
    },
    final(done) {
      target.end();
      done();
    },
  });
}
