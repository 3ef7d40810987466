import { fastify, type FastifyInstance } from 'fastify';
import type { Logger } from '../logging';
import { BODY_LIMIT_BYTES, sendProblem, toProblem } from './problems';

export function createFastify(logger: Logger): FastifyInstance {
  const server = fastify({
    bodyLimit: BODY_LIMIT_BYTES,
    routerOptions: { maxParamLength: 200 },
    frameworkErrors: (error, _request, reply) => sendProblem(reply, toProblem(error)),
  });
  server.removeContentTypeParser('text/plain');
  server.addHook('onResponse', (request, reply, done) => {
    // Reads that succeed are nearly all of the traffic, and say nothing.
    const level = request.method === 'GET' && reply.statusCode < 400 ? 'debug' : 'info';
    const { method, routeOptions } = request;
    logger[level](
      { method, route: routeOptions.url, status: reply.statusCode, ms: Math.round(reply.elapsedTime) },
      'request',
    );
    done();
  });
  return server;
}
