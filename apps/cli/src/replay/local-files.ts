import type { GivenFile } from '@crossbook/trade-logs';
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { ReplayPaths } from './replay-job';

const CHUNK_BYTES = 256 * 1024;

/** A replay reads some files more than once, which a pipe does not allow. */
async function copyPipe(path: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'crossbook-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const copy = join(folder, 'input');
  await pipeline(createReadStream(path), createWriteStream(copy));
  return copy;
}

async function openLocalFile(given: string, name: string, role: GivenFile['role']): Promise<GivenFile> {
  const path = statSync(given).isFile() ? given : await copyPipe(given);
  return {
    name,
    role,
    size: statSync(path).size,
    read: (start = 0, end = Infinity) =>
      end > start ? createReadStream(path, { start, end: end - 1, highWaterMark: CHUNK_BYTES }) : [],
  };
}

export async function openLocalFiles({ file, instruments, marketData }: ReplayPaths): Promise<GivenFile[]> {
  const given = [
    ...file.map((path) => ({ path, role: undefined })),
    ...instruments.map((path) => ({ path, role: 'instruments' as const })),
    ...marketData.map((path) => ({ path, role: 'market-data' as const })),
  ];
  // Use full paths as names if base names clash, as they may with one folder for each day.
  const namesDiffer = new Set(given.map(({ path }) => basename(path))).size === given.length;
  return Promise.all(given.map(({ path, role }) => openLocalFile(path, namesDiffer ? basename(path) : path, role)));
}
