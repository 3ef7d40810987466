import type { FastifyReply } from 'fastify';
import type { OutgoingHttpHeaders } from 'node:http';
import { JSON_TYPE } from './download';

/**
 * UTF-8 that is already encoded, held as a string with one character for each byte. Joining and sending these costs
 * far less than joining Buffers, or than encoding the same text again for each answer.
 */
export type ByteString = string & { readonly encoded: unique symbol };

export const toByteString = (text: string): ByteString => Buffer.from(text).toString('latin1') as ByteString;

export function* toByteStrings(texts: Iterable<string>): Generator<ByteString> {
  for (const text of texts) yield toByteString(text);
}

export const toBuffer = (bytes: ByteString): Buffer => Buffer.from(bytes, 'latin1');

/** Sends a small answer of 200 past Fastify, which would encode it a second time. `onSend` hooks do not run. */
export function sendJsonBytes(reply: FastifyReply, json: ByteString): void {
  const headers = reply.hijack().getHeaders();
  headers['content-type'] = JSON_TYPE;
  headers['content-length'] = String(json.length);
  reply.raw.writeHead(200, headers as OutgoingHttpHeaders).end(json, 'latin1');
}
