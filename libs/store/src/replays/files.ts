import { randomUUID } from 'node:crypto';
import type { Database, Queries } from '../database';

const CHUNK_BYTES = 256 * 1024;
/** No upload lasts this long, so a file this old that has no replay was left by a crash. */
const ABANDONED_MS = 24 * 3600 * 1000;

export interface StoredFile {
  fileId: string;
  fileBytes: number;
}

/** The given file if no replay uses it, and any that an upload left behind long ago. */
export async function deleteUnusedFiles(queries: Queries, fileId: string): Promise<void> {
  const abandoned = { createdAt: { lt: new Date(Date.now() - ABANDONED_MS) } };
  await queries.replayFile.deleteMany({ where: { replays: { none: {} }, OR: [{ id: fileId }, abandoned] } });
}

/** Stores a file as it arrives. There is no transaction, which a slow sender could hold open. */
export async function storeReplayFile(
  { pool, prisma }: Database,
  source: AsyncIterable<Buffer> | Iterable<Buffer>,
): Promise<StoredFile> {
  const fileId = randomUUID();
  // One buffer fills while the other is being stored.
  let [held, spare] = [Buffer.allocUnsafe(CHUNK_BYTES), Buffer.allocUnsafe(CHUNK_BYTES)];
  let storing: Promise<unknown> = Promise.resolve();
  let [fileBytes, filled, position] = [0, 0, 0];
  async function flush(): Promise<void> {
    await storing;
    const values = [fileId, position++, held.subarray(0, filled)];
    // Prisma would pass the bytes through base64.
    storing = pool.query('INSERT INTO "ReplayChunk" ("fileId", position, bytes) VALUES ($1, $2, $3)', values);
    storing.catch(() => undefined);
    [held, spare, fileBytes, filled] = [spare, held, fileBytes + filled, 0];
  }

  await prisma.replayFile.create({ data: { id: fileId } });
  try {
    for await (const chunk of source) {
      for (let taken = 0; taken < chunk.length;) {
        const copied = chunk.copy(held, filled, taken);
        taken += copied;
        if ((filled += copied) === CHUNK_BYTES) await flush();
      }
    }
    if (filled > 0) await flush();
    await storing;
    return { fileId, fileBytes };
  } catch (error) {
    await storing.catch(() => undefined);
    await deleteUnusedFiles(prisma, fileId).catch(() => undefined);
    throw error;
  }
}

async function readChunk({ pool }: Database, fileId: string, position: number): Promise<Buffer> {
  const { rows } = await pool.query<{ bytes: string }>(
    `SELECT encode(bytes, 'base64') AS bytes FROM "ReplayChunk" WHERE "fileId" = $1 AND position = $2`,
    [fileId, position],
  );
  if (!rows[0]) throw new Error(`Chunk ${position} of file ${fileId} is missing.`);
  return Buffer.from(rows[0].bytes, 'base64');
}

/** The next chunk is on its way while the caller works on this one. */
export async function* readReplayFile(database: Database, { fileId, fileBytes }: StoredFile): AsyncGenerator<Buffer> {
  let next = fileBytes > 0 ? readChunk(database, fileId, 0) : undefined;
  for (let [position, size] = [1, 0]; next; position++) {
    const chunk: Buffer = await next;
    size += chunk.length;
    next = size < fileBytes ? readChunk(database, fileId, position) : undefined;
    // Its failure is thrown when it is awaited, or not at all if the caller stops first.
    next?.catch(() => undefined);
    yield chunk;
  }
}
