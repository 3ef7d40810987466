import { Readable } from 'node:stream';
import { Upload } from './upload';

const MIB = 2 ** 20;

test('the chunks of a large upload are freed as it arrives', async () => {
  function* chunks() {
    for (let sent = 0; sent < 64 * MIB; sent += MIB / 16) yield Buffer.alloc(MIB / 16);
  }
  const raw = Object.assign(Readable.from(chunks()), { headers: {} });
  let [least, growth, received] = [Infinity, 0, 0];
  for await (const chunk of new Upload({ raw, isMultipart: () => false }).stream(64 * MIB)) {
    const held = process.memoryUsage().arrayBuffers;
    least = Math.min(least, held);
    growth = Math.max(growth, held - least);
    received += chunk.length;
  }
  expect(received).toBe(64 * MIB);
  expect(growth).toBeLessThan(12 * MIB);
});
