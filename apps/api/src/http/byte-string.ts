import type { FastifyReply } from 'fastify';
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { JSON_TYPE } from './download';

/**
 * UTF-8 that is already encoded, held as a string with one character for each byte. Joining and sending these costs
 * far less than joining Buffers, or than encoding the same text again for each answer.
 */
export type ByteString = string & { readonly encoded: unique symbol };

export const toByteString = (text: string): ByteString => Buffer.from(text).toString('latin1') as ByteString;

/** Takes a reply of 200 over from Fastify, which would encode the bytes a second time. `onSend` hooks do not run. */
function startJsonResponse(reply: FastifyReply, length?: number): ServerResponse {
  const headers = reply.hijack().getHeaders();
  headers['content-type'] = JSON_TYPE;
  if (length !== undefined) headers['content-length'] = String(length);
  return reply.raw.writeHead(200, headers as OutgoingHttpHeaders);
}

export function sendJsonBytes(reply: FastifyReply, json: ByteString): void {
  startJsonResponse(reply, json.length).end(json, 'latin1');
}

/** Resolves when the network has taken the chunk, or the caller has left. */
function write(response: ServerResponse, chunk: ByteString): Promise<void> {
  const { socket } = response.req;
  return new Promise((resolve) => {
    const finish = (): void => {
      socket.off('close', finish);
      resolve();
    };
    // Node never calls back for a pipelined response that is still queued when its connection closes.
    socket.on('close', finish);
    response.write(chunk, 'latin1', finish);
  });
}

/** Sends chunks as fast as the caller reads them. A failure after the first one cuts the connection, and is thrown. */
export async function streamJsonBytes(reply: FastifyReply, chunks: AsyncIterable<ByteString>): Promise<void> {
  let response: ServerResponse | undefined;
  try {
    for await (const chunk of chunks) {
      if (reply.request.socket.destroyed) return;
      await write((response ??= startJsonResponse(reply)), chunk);
    }
    response?.end();
  } catch (error) {
    response?.destroy();
    throw error;
  }
}
