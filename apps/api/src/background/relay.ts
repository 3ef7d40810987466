import { Problem } from '@crossbook/problems';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Agent, request as httpRequest, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { sendProblemJson } from '../http/problems';
import { uploadWriter } from './upload-writer';

const CONNECTION_HEADERS = ['connection', 'keep-alive', 'transfer-encoding', 'expect', 'upgrade'];
const CREDENTIAL_HEADERS = ['authorization', 'cookie'];

/** It closes an idle connection long before the other side would, so that no request is sent on one that is closing. */
const reusedConnections = new Agent({ keepAlive: true, timeout: 5000 });

function without(headers: OutgoingHttpHeaders, names: string[]): OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)));
}

function interrupted(): Problem {
  return new Problem('unavailable', 'The request was interrupted. Check whether it took effect, then send it again.');
}

/** Sends a request on to a loopback port. A file is streamed as it arrives, and any other body has been read already. */
export function relayRequest(
  request: FastifyRequest,
  port: number,
  added: OutgoingHttpHeaders,
): Promise<IncomingMessage> {
  const { raw, method, url: path, bodyBytes } = request;
  const { takesFile } = request.routeOptions.config;
  const headers = { ...without(raw.headers, [...CONNECTION_HEADERS, ...CREDENTIAL_HEADERS]), ...added };
  if (!takesFile) headers['content-length'] = bodyBytes?.length ?? 0;

  // A file may be refused half sent, which leaves its connection unfit for another request.
  const agent = takesFile ? false : reusedConnections;
  return new Promise((resolve, reject) => {
    const relayed = httpRequest({ host: '127.0.0.1', port, method, path, headers, agent });
    relayed.on('response', resolve).on('error', () => reject(interrupted()));
    if (!takesFile) return void relayed.end(bodyBytes);
    // Sent at once, so that a file that declares too large a size is refused before any of it comes.
    relayed.flushHeaders();
    const writer = uploadWriter(relayed);
    // The other side may refuse a file before it has all arrived. The rest is then thrown away here.
    const stopSending = (): void => void raw.unpipe(writer).resume();
    relayed.on('response', stopSending).on('close', stopSending);
    const abandonIfCut = (): void => void (raw.readableEnded || relayed.destroy());
    if (raw.destroyed) abandonIfCut();
    else raw.on('close', abandonIfCut).pipe(writer);
  });
}

/** Plain JSON of a known length is read whole, so that the limit on unread answers counts it. Anything else is streamed. */
export async function relayResponse(response: IncomingMessage, reply: FastifyReply): Promise<void> {
  const { 'content-type': type = '', 'content-length': length, 'content-encoding': encoding } = response.headers;
  const isWholeJson = length !== undefined && !encoding && /^application\/(problem\+)?json/.test(type);
  const body = isWholeJson ? await text(response).catch(() => Promise.reject(interrupted())) : response;
  void reply.status(response.statusCode as number).headers(without(response.headers, CONNECTION_HEADERS));
  if (typeof body === 'string' && reply.statusCode >= 400) sendProblemJson(reply, body);
  else void reply.send(body);
}
