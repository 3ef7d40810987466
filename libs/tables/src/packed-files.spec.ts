import fc from 'fast-check';
import { buffer } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { listArchive, unpack } from '.';
import { zip } from './testing/zip';

const TABLE = `id,price\n${Array.from({ length: 60 }, (_, index) => `${index},${index % 7}.25\n`).join('')}`;
/** TABLE, as `zstd -19` packs it, with a checksum. */
const PACKED = Buffer.from(
  'KLUv/QRo9QMAckoYD8DrZ9xWNe3eSaYs4j+dPfYCXzn5uPif93t8eEmSI0U+M51NzJDFxMPCd9qu0cGlpKOib9ZtsaEFCQ4UeEw0FhEDFjLsBeKEveB3e0Fe2gt8thf0ai/AQ3tBuGDIpKXupDSkEUD4/b8DwDMHA/+9e7oZvFtL/QHWUlIFwZfqJQ==',
  'base64',
);

const cut = (bytes: Buffer, length: number) =>
  Array.from({ length: Math.ceil(bytes.length / length) }, (_, at) => bytes.subarray(at * length, (at + 1) * length));
const unpacked = async (chunks: Buffer[], limit = 2 ** 20) => String(await buffer((await unpack(chunks, limit)).bytes));

describe('zstd', () => {
  test.each([1, 7, 1000])('frames, skippable ones too, are read in pieces of %i bytes', async (length) => {
    const skippable = Buffer.from('502a4d1803000000616263', 'hex');
    expect(await unpacked(cut(Buffer.concat([skippable, PACKED, skippable, PACKED]), length))).toBe(TABLE + TABLE);
  });

  test('a file cut at any byte is refused', async () => {
    for (let length = 4; length < PACKED.length; length++)
      await expect(unpacked([PACKED.subarray(0, length)])).rejects.toThrow(/zstd file is damaged or cut short/);
  });

  test('a changed byte is refused, unless it changes nothing', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 4, max: PACKED.length - 1 }),
        fc.integer({ min: 1, max: 255 }),
        async (at, bits) => {
          const damaged = Buffer.from(PACKED);
          damaged[at] ^= bits;
          expect([TABLE, 'unreadable-file']).toContain(await unpacked([damaged]).catch(({ code }) => code));
        },
      ),
      { numRuns: 300 },
    ));

  test('blocks that have been read are not kept in memory', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const heldMib = () => (collectGarbage(), collectGarbage(), process.memoryUsage().arrayBuffers / 2 ** 20);
    const held = [];
    function* fortyMib() {
      yield Buffer.from('28b52ffd0038', 'hex');
      for (let block = 0; block <= 320; block++) {
        if (block % 320 === 0) held.push(heldMib());
        yield Buffer.concat([Buffer.from(block < 320 ? '000010' : '010010', 'hex'), Buffer.alloc(2 ** 17, 'a')]);
      }
    }
    let length = 0;
    for await (const chunk of (await unpack(fortyMib(), Infinity)).bytes) length += chunk.length;
    expect(length).toBe(321 * 2 ** 17);
    expect(held[1] - held[0]).toBeLessThan(10);
  });

  test('a bomb stops at the limit, and a huge window is never allocated', async () => {
    const repeatedByte = Buffer.from('02001061', 'hex');
    const bomb = Buffer.concat([Buffer.from('28b52ffd0038', 'hex'), ...Array(100_000).fill(repeatedByte)]);
    await expect(unpacked([bomb])).rejects.toThrow('Unpacked, the file is over 1 MiB');
    await expect(unpacked([Buffer.from('28b52ffd00a0010000', 'hex')])).rejects.toThrow('a window of over 32 MiB');
  });
});

describe('a zip', () => {
  const open = (bytes: Buffer, maxFiles = 10) =>
    listArchive(
      { name: 'a.zip', size: bytes.length, read: (start, end) => cut(bytes.subarray(start, end), 50) },
      maxFiles,
    );
  const read = async (file) => String(await buffer(Readable.from(file.read())));

  test('gives its files by name, as often as they are read, without what macOS adds', async () => {
    const files = await open(zip({ 'b/': '', 'b/two.csv': 'two', '__MACOSX/._one.csv': 'x', 'a.csv': TABLE }));
    expect(files.map(({ name, size }) => [name, size])).toEqual([
      ['a.zip/a.csv', TABLE.length],
      ['a.zip/b/two.csv', 3],
    ]);
    expect([await read(files[0]), await read(files[1]), await read(files[0])]).toEqual([TABLE, 'two', TABLE]);
  });

  test('that is a workbook stands for itself', async () => {
    expect(await open(zip({ 'xl/workbook.xml': '<x/>' }))).toMatchObject([{ name: 'a.zip' }]);
  });

  test('is refused if it is cut short, changed, empty or too full', async () => {
    const whole = zip({ 'a.csv': TABLE, 'b.csv': 'b' }, { stored: true });
    await expect(open(whole.subarray(0, 200))).rejects.toThrow('The zip is damaged or cut short');
    await expect(open(whole, 1)).rejects.toThrow('The zip holds over 1 files');
    await expect(open(zip({ 'folder/': '' }))).rejects.toThrow('holds no files');
    whole[100] ^= 1;
    await expect(read((await open(whole))[0])).rejects.toThrow('The zip is damaged or cut short');
  });
});
