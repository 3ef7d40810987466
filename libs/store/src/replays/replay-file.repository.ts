import { createHash, randomUUID } from 'node:crypto';
import type { Pool } from 'pg';
import type { Prisma } from '../generated/client';
import type { Queries } from '../queries';

/** Stored files are read by this figure too, so it cannot change. */
const CHUNK_BYTES = 256 * 1024;
/** No upload lasts this long, so a file this old that has no replay was left by a crash. */
const ABANDONED_MS = 24 * 3600 * 1000;

export interface StoredFile {
  fileId: string;
  fileBytes: number;
}

/** Matches those of the given files that no replay uses, and any abandoned file. */
export function unusedFiles(files: StoredFile[]): Prisma.ReplayFileWhereInput {
  const abandoned = { createdAt: { lt: new Date(Date.now() - ABANDONED_MS) } };
  return { inputs: { none: {} }, OR: [{ id: { in: files.map(({ fileId }) => fileId) } }, abandoned] };
}

/** Uploaded files, stored in chunks. */
export class ReplayFileRepository {
  constructor(
    private readonly prisma: Queries,
    private readonly pool: Pool,
  ) {}

  /** Stores a file as it arrives. There is no transaction, which a slow sender could hold open. */
  async create(source: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<StoredFile> {
    const fileId = randomUUID();
    const hash = createHash('sha256');
    // One buffer fills while the other is being stored.
    let [filling, spare] = [Buffer.allocUnsafe(CHUNK_BYTES), Buffer.allocUnsafe(CHUNK_BYTES)];
    let storing: Promise<unknown> = Promise.resolve();
    let [fileBytes, filled, position] = [0, 0, 0];
    const flush = async (): Promise<void> => {
      await storing;
      const values = [fileId, position++, filling.subarray(0, filled)];
      // Prisma would pass the bytes through base64.
      storing = this.pool.query('INSERT INTO "ReplayChunk" ("fileId", position, bytes) VALUES ($1, $2, $3)', values);
      storing.catch(() => undefined);
      [filling, spare, fileBytes, filled] = [spare, filling, fileBytes + filled, 0];
    };

    await this.prisma.replayFile.create({ data: { id: fileId } });
    try {
      for await (const chunk of source) {
        hash.update(chunk);
        for (let taken = 0; taken < chunk.length;) {
          const copied = chunk.copy(filling, filled, taken);
          taken += copied;
          if ((filled += copied) === CHUNK_BYTES) await flush();
        }
      }
      if (filled > 0) await flush();
      await storing;
      await this.prisma.replayFile.update({ where: { id: fileId }, data: { sha256: hash.digest('hex') } });
      return { fileId, fileBytes };
    } catch (error) {
      await storing.catch(() => undefined);
      await this.deleteUnused([{ fileId, fileBytes }]).catch(() => undefined);
      throw error;
    }
  }

  /** Yields the bytes from `start` up to `end`, fetching each chunk while the caller works on the one before. */
  async *read({ fileId, fileBytes }: StoredFile, start = 0, end = fileBytes): AsyncGenerator<Buffer> {
    const fetch = (offset: number): Promise<Buffer> | undefined =>
      offset < Math.min(end, fileBytes) ? this.readChunk(fileId, offset / CHUNK_BYTES) : undefined;
    let offset = start - (start % CHUNK_BYTES);
    for (let next = fetch(offset); next; offset += CHUNK_BYTES) {
      const chunk: Buffer = await next;
      next = fetch(offset + CHUNK_BYTES);
      // Its failure is thrown when it is awaited, or not at all if the caller stops first.
      next?.catch(() => undefined);
      yield chunk.subarray(Math.max(0, start - offset), end - offset);
    }
  }

  /** An earlier release stored files without their SHA-256. */
  async ensureHash(file: StoredFile): Promise<void> {
    const where = { id: file.fileId, sha256: null };
    if ((await this.prisma.replayFile.count({ where })) === 0) return;
    const hash = createHash('sha256');
    for await (const chunk of this.read(file)) hash.update(chunk);
    await this.prisma.replayFile.updateMany({ where, data: { sha256: hash.digest('hex') } });
  }

  /** Deletes those of the given files that no replay uses, and any abandoned file. */
  async deleteUnused(files: StoredFile[]): Promise<void> {
    await this.prisma.replayFile.deleteMany({ where: unusedFiles(files) });
  }

  private async readChunk(fileId: string, position: number): Promise<Buffer> {
    const { rows } = await this.pool.query<{ bytes: string }>(
      `SELECT encode(bytes, 'base64') AS bytes FROM "ReplayChunk" WHERE "fileId" = $1 AND position = $2`,
      [fileId, position],
    );
    if (!rows[0]) throw new Error(`Chunk ${position} of file ${fileId} is missing.`);
    return Buffer.from(rows[0].bytes, 'base64');
  }
}
