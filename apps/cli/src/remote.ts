import { Transport } from '@crossbook/client/internal';
import { openAsBlob, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { ServerOptions } from './options';

const TRANSFER_TIMEOUT_MS = 30 * 60_000;

/** For the upload and download routes that `CrossbookClient` does not cover. */
export function createTransport(baseUrl: string, { key }: ServerOptions, publicKey?: string): Transport {
  return new Transport({ baseUrl, apiKey: key, publicKey, timeoutMs: TRANSFER_TIMEOUT_MS });
}

/** A form that streams a file, or each field's files, from disk, under their own names. */
export async function createFileForm(given: string | Record<string, string[]>): Promise<FormData> {
  const fields = typeof given === 'string' ? { file: [given] } : given;
  const form = new FormData();
  for (const [field, files] of Object.entries(fields)) {
    for (const file of files) {
      // openAsBlob does not say which file it could not open, or why.
      statSync(file);
      form.append(field, await openAsBlob(file), basename(file));
    }
  }
  return form;
}
