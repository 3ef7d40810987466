import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { uploadWriter } from './upload-writer';

test('chunks arrive whole, and are then freed unless they share their memory', async () => {
  const shared = Buffer.alloc(8, 'b');
  const chunks = [Buffer.alloc(4, 'a'), shared.subarray(0, 4), shared.subarray(4)];
  let received = '';
  const readLater = (chunk, _encoding, done) => setImmediate(() => done(void (received += chunk)));
  const target = new Writable({ write: readLater });
  await pipeline(chunks, uploadWriter(target));
  expect([received, target.writableEnded]).toEqual(['aaaabbbbbbbb', true]);
  expect(chunks.map(({ buffer }) => buffer.byteLength)).toEqual([0, 8, 8]);
});

test('a sender that never waits is made to, every few chunks', async () => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
  let received = 0;
  const writer = uploadWriter(new Writable({ write: (_chunk, _encoding, done) => done(void received++) }));
  for (let chunk = 0; chunk < 10; chunk++) writer.write(Buffer.alloc(60_000));
  const receivedSoon = () => new Promise((resolve) => setImmediate(() => resolve(received)));
  expect(await receivedSoon()).toBe(2);
  jest.advanceTimersByTime(1);
  expect(await receivedSoon()).toBe(4);
});

afterEach(() => jest.useRealTimers());
