import type { Settings } from '@crossbook/runtime';
import { fastify, type FastifyInstance } from 'fastify';
import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { limitConnections } from './connections';
import { acceptOnlyJson } from './json-body';
import { HTTP_LIMITS } from './limits';
import { sendProblem, toProblem } from './problems';
import { limitRequestMemory } from './request-memory';

const USABLE_REQUEST_ID = /^[\w.:-]{1,128}$/;

/** The caller's X-Request-Id if it is plain text, or else a random prefix for this server and a count. */
function requestIds(): (request: IncomingMessage) => string {
  const prefix = randomBytes(6).toString('hex');
  let count = 0;
  return ({ headers: { 'x-request-id': given } }) =>
    typeof given === 'string' && USABLE_REQUEST_ID.test(given) ? given : `${prefix}-${++count}`;
}

export function createFastify({ CROSSBOOK_PROXY_HOPS: hops }: Settings): FastifyInstance {
  const server = fastify({
    http: { headersTimeout: HTTP_LIMITS.headersMs, connectionsCheckingInterval: 5000 },
    requestTimeout: HTTP_LIMITS.requestMs,
    trustProxy: hops > 0 && ((_address, hop) => hop < hops),
    genReqId: requestIds(),
    // A request that arrives on an open connection during shutdown is answered, not refused.
    return503OnClosing: false,
    routerOptions: { maxParamLength: 200 },
    frameworkErrors: (error, _request, reply) => sendProblem(reply, toProblem(error)),
  });
  limitConnections(server);
  limitRequestMemory(server);
  acceptOnlyJson(server);
  return server;
}
