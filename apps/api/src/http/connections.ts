import type { FastifyInstance } from 'fastify';
import type { Socket } from 'node:net';
import { HTTP_LIMITS } from './limits';

const DRAIN_SWEEP_MS = 50;
const SWEEPS_PER_INACTIVITY_LIMIT = 24;

/**
 * Closes a connection on which nothing is sent or read for too long. Node's own `timeout` setting starts a timer for
 * every request, which slows lookups, so we start it only for a request that a periodic sweep finds under way.
 */
function closeInactiveConnections(fastify: FastifyInstance, sockets: Set<Socket>): void {
  const sweep = setInterval(() => {
    for (const socket of sockets) if (!socket.timeout) socket.setTimeout(HTTP_LIMITS.inactivityMs);
  }, HTTP_LIMITS.inactivityMs / SWEEPS_PER_INACTIVITY_LIMIT).unref();
  fastify.server.on('close', () => clearInterval(sweep));
  // Without a listener, Node would also close a connection that is silent only because its answer takes long to work out.
  fastify.addHook('preValidation', (request, { raw: response }, done) => {
    response.on('timeout', () => {
      if (!request.raw.complete || response.headersSent) response.destroy();
    });
    done();
  });
}

/**
 * At a stop, closes each connection as soon as it has no request under way. Node closes only those that are idle at
 * that moment, and would wait for the other keep-alive callers to leave.
 */
function drainConnectionsOnClose(fastify: FastifyInstance, sockets: Set<Socket>): void {
  const { server } = fastify;
  fastify.addHook('preClose', (done) => {
    const deadline = Date.now() + HTTP_LIMITS.drainMs;
    const sweep = setInterval(() => {
      server.closeIdleConnections();
      // Node does not count a connection as idle before its first request, and browsers open such ones in advance.
      for (const socket of sockets) if (socket.bytesRead === 0 || Date.now() > deadline) socket.destroy();
      if (sockets.size === 0 && !server.listening) clearInterval(sweep);
    }, DRAIN_SWEEP_MS).unref();
    done();
  });
}

export function limitConnections(fastify: FastifyInstance): void {
  const sockets = new Set<Socket>();
  fastify.server.maxConnections = HTTP_LIMITS.connections;
  fastify.server.on('connection', (socket: Socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  closeInactiveConnections(fastify, sockets);
  drainConnectionsOnClose(fastify, sockets);
}
