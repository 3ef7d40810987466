import { canonicalJson } from '@crossbook/contract';
import { createHash } from 'node:crypto';

/** SHA-256, in hex. */
export function contentHash(value: unknown): string {
  return createHash('sha256').update(canonicalJson(value)).digest('hex');
}
