import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Database } from '../database';
import { migrate } from '../migrations/migrate';
import { scratchDatabase } from '../testing/scratch-database';

const KIB = 1024;
const CONTENT = createHash('shake256', { outputLength: 700 * KIB }).digest();

let database: Database;
beforeAll(async () => {
  database = await Database.connect(await scratchDatabase());
  await migrate(database, join(__dirname, '../../../../prisma/migrations'));
});
afterAll(() => database.close());

test('any part of a file of any length is read as it was stored', async () => {
  const nearABoundary = fc
    .tuple(fc.nat(5), fc.integer({ min: -1, max: 1 }))
    .map(([n, by]) => Math.max(0, n * 128 * KIB + by));
  const offset = fc.oneof(nearABoundary, fc.nat(CONTENT.length));
  const property = fc.asyncProperty(offset, offset, offset, async (length, a, b) => {
    const content = CONTENT.subarray(0, length);
    const file = await database.replayFiles.create([content]);
    const [start, end] = [Math.min(a, b), Math.max(a, b)];
    expect((await buffer(database.replayFiles.read(file))).equals(content)).toBe(true);
    expect((await buffer(database.replayFiles.read(file, start, end))).equals(content.subarray(start, end))).toBe(true);
  });
  await fc.assert(property, { numRuns: 20 });
});

test('a chunk that is missing is an error, not a shorter file', async () => {
  const file = await database.replayFiles.create([CONTENT]);
  await database.prisma.replayChunk.deleteMany({ where: { fileId: file.fileId, position: 1 } });
  await expect(buffer(database.replayFiles.read(file))).rejects.toThrow('Chunk 1 of file');
});

test('what a replay writes most often is stored without being compressed again', async () => {
  const { rows } = await database.pool.query(
    `SELECT attname FROM pg_attribute WHERE attstorage = 'e'
     AND attrelid IN ('"Replay"'::regclass, '"ReplayBlock"'::regclass, '"ReplayChunk"'::regclass) ORDER BY attname`,
  );
  expect(rows.map(({ attname }) => attname)).toEqual(['bytes', 'results', 'summary', 'traits']);
});
