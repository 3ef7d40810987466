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
  const held = Buffer.allocUnsafe(CHUNK_BYTES);
  let [fileBytes, filled, position] = [0, 0, 0];
  async function flush(): Promise<void> {
    const values = [fileId, position++, held.subarray(0, filled)];
    // Prisma would pass the bytes through base64.
    await pool.query('INSERT INTO "ReplayChunk" ("fileId", position, bytes) VALUES ($1, $2, $3)', values);
    [fileBytes, filled] = [fileBytes + filled, 0];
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
    return { fileId, fileBytes };
  } catch (error) {
    await deleteUnusedFiles(prisma, fileId).catch(() => undefined);
    throw error;
  }
}

export async function* readReplayFile({ pool }: Database, { fileId, fileBytes }: StoredFile): AsyncGenerator<Buffer> {
  for (let [position, size] = [0, 0]; size < fileBytes; position++) {
    const { rows } = await pool.query<{ bytes: string }>(
      `SELECT encode(bytes, 'base64') AS bytes FROM "ReplayChunk" WHERE "fileId" = $1 AND position = $2`,
      [fileId, position],
    );
    if (!rows[0]) throw new Error(`Chunk ${position} of file ${fileId} is missing.`);
    const chunk = Buffer.from(rows[0].bytes, 'base64');
    size += chunk.length;
    yield chunk;
  }
}
