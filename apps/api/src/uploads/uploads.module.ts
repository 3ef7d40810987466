import { fastifyMultipart } from '@fastify/multipart';
import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { errorCodes, type FastifyInstance, type preParsingHookHandler } from 'fastify';

const FORM_TYPE = /^multipart\/form-data\s*(;|$)/i;
const UNREAD_TYPE = 'application/x-crossbook-upload';

/**
 * Fastify picks a parser by content type alone, so this changes the type wherever the route should decide: a plain
 * body is left unread on a route that takes a file, and a form is refused on any other.
 */
const chooseParser: preParsingHookHandler = (request, _reply, _payload, done) => {
  const isForm = FORM_TYPE.test(request.headers['content-type'] ?? '');
  if (request.routeOptions.config.takesFile ? !isForm : isForm) request.headers = { 'content-type': UNREAD_TYPE };
  done();
};

/** The plugin's hooks only delete temporary files, which we never ask it for, yet they would slow every request. */
function registerMultipartWithoutHooks(server: FastifyInstance): void {
  const withoutHooks = Object.create(server, { addHook: { value: () => undefined } }) as FastifyInstance;
  void fastifyMultipart(withoutHooks, {}, () => undefined);
}

/** Lets the routes marked `@TakesFile` have any body. All others still take JSON only. */
@Module({})
export class UploadsModule {
  // In the constructor, because Nest adds its routes before any lifecycle hook runs.
  constructor({ httpAdapter }: HttpAdapterHost) {
    const server = httpAdapter.getInstance<FastifyInstance>();
    registerMultipartWithoutHooks(server);
    server.addContentTypeParser(UNREAD_TYPE, (request, _body, done) =>
      done(request.routeOptions.config.takesFile ? null : new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE()),
    );
    server.addHook('onRoute', (route) => {
      if (route.method !== 'GET') route.preParsing = [route.preParsing ?? [], chooseParser].flat();
    });
  }
}
