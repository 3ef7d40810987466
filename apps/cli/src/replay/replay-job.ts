import type { ReplayOptionsDto } from '@crossbook/admin-contract';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';

/** File paths, keyed by the upload's form field. */
export type ReplayPaths = Record<'file' | 'instruments' | 'marketData', string[]>;

export interface ReplayJob {
  paths: ReplayPaths;
  options: ReplayOptionsDto;
  /** Where to write the results. */
  out?: string;
  /** Where to write reports: each a workbook or an HTML page, by its name. */
  reports: string[];
  /** From 0 to 1. */
  onProgress(progress: number): void;
}

export const isWorkbook = (path: string): boolean => /\.xlsx$/i.test(path);

/** Writes to a temporary file and renames it, so that a failure leaves any earlier file as it was. */
export async function writeFileAtomically(
  out: string,
  bytes: AsyncIterable<Uint8Array | string> | string[],
): Promise<void> {
  const partial = `${out}.partial`;
  try {
    await pipeline(bytes, createWriteStream(partial));
    await rename(partial, out);
  } finally {
    await rm(partial, { force: true });
  }
}
