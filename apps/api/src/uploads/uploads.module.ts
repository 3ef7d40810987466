import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { errorCodes, type FastifyInstance, type onRequestHookHandler } from 'fastify';

const UNREAD = 'application/x-crossbook-upload';

/** Fastify picks a parser by content type alone. The raw request keeps the type that was sent. */
const relabel: onRequestHookHandler = (request, _reply, done) => {
  request.headers = { 'content-type': UNREAD };
  done();
};

/** Lets the routes marked `@TakesFile` have any body. All others still take JSON only. */
@Module({})
export class UploadsModule {
  // Nest adds its routes before any lifecycle hook runs, so this cannot wait for one.
  constructor({ httpAdapter }: HttpAdapterHost) {
    const server = httpAdapter.getInstance<FastifyInstance>();
    server.addContentTypeParser(UNREAD, (request, _body, done) =>
      done(request.routeOptions.config.takesFile ? null : new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE()),
    );
    server.addHook('onRoute', (route) => {
      if (route.config?.takesFile) route.onRequest = [route.onRequest ?? [], relabel].flat();
    });
  }
}
