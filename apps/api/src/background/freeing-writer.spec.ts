import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { freeingWriter } from './freeing-writer';

test('chunks arrive whole, and are then freed unless they share their memory', async () => {
  const shared = Buffer.alloc(8, 'b');
  const chunks = [Buffer.alloc(4, 'a'), shared.subarray(0, 4), shared.subarray(4)];
  let received = '';
  const readLater = (chunk, _encoding, done) => setImmediate(() => done(void (received += chunk)));
  const target = new Writable({ write: readLater });
  await pipeline(chunks, freeingWriter(target));
  expect([received, target.writableEnded]).toEqual(['aaaabbbbbbbb', true]);
  expect(chunks.map(({ buffer }) => buffer.byteLength)).toEqual([0, 8, 8]);
});
