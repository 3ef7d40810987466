import type { ClaimedDelivery } from '@crossbook/store';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { Receiver } from './receivers';

export const ATTEMPT_SECONDS = 10;
const MAX_TEXT_LENGTH = 500;

/** Makes user text one line that a chat app cannot render as a mention or a disguised link. */
export function toChatLine(text: string): string {
  const characters = [...text.replace(/[\s\p{Cc}]+/gu, ' ').trim()];
  const line = characters.slice(0, MAX_TEXT_LENGTH).join('') + (characters.length > MAX_TEXT_LENGTH ? '…' : '');
  return line
    .replaceAll('<', '‹')
    .replaceAll('>', '›')
    .replaceAll('](', '] (')
    .replace(/(?<![a-z0-9])@/gi, '@\u200b');
}

export function toBody({ type, createdAt, text, page, data }: ClaimedDelivery, publicUrl: string | undefined): string {
  const url = publicUrl && new URL(page, publicUrl).href;
  const line = url ? `${toChatLine(text)} ${url}` : toChatLine(text);
  return JSON.stringify({ type, timestamp: createdAt.toISOString(), text: line, url, data });
}

/** Makes one attempt, and resolves to why it failed, or to undefined. Redirects are not followed. */
export async function sendWebhook(
  { url, signer }: Receiver,
  eventId: string,
  body: string,
  shutdown: AbortSignal,
): Promise<string | undefined> {
  const now = new Date();
  const timeout = AbortSignal.timeout(ATTEMPT_SECONDS * 1000);
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Crossbook',
    'webhook-id': eventId,
    'webhook-timestamp': Math.floor(now.getTime() / 1000),
    'webhook-signature': signer.sign(eventId, now, body),
  };
  try {
    const options = { method: 'POST', headers, agent: false, signal: timeout };
    const request = (url.protocol === 'https:' ? https : http).request(url, options).on('error', () => undefined);
    const answered = once(request.end(body), 'response', { signal: shutdown });
    // Only the status matters, so the rest of the answer is never read.
    const [{ statusCode = 0 }] = (await answered.finally(() => request.destroy())) as [IncomingMessage];
    if (statusCode >= 200 && statusCode < 300) return undefined;
    return `It answered ${statusCode}${statusCode >= 300 && statusCode < 400 ? ', and redirects are not followed' : ''}.`;
  } catch (error) {
    if (shutdown.aborted) return 'The service stopped before it answered.';
    if (timeout.aborted) return `It did not answer within ${ATTEMPT_SECONDS} seconds.`;
    const { code, name } = error as NodeJS.ErrnoException;
    return `The connection failed (${code ?? name}).`;
  }
}
