import { SIGNATURE_HEADER } from '@crossbook/contract';
import { Settings, type Logger } from '@crossbook/runtime';
import cors from '@fastify/cors';
import { Inject, Module, type NestModule } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { LOGGER } from '../logging';
import { readForwardedFor } from './forwarded-for';
import { HealthController } from './health.controller';
import { MetricsController } from './metrics.controller';
import { MetricsService } from './metrics.service';
import { limitRequestRate } from './rate-limit';
import { securityHeaders } from './security-headers';

/** These change nothing, and are POST only because they have a body. */
const POSTED_QUESTIONS = new Set(['/v1/protocols', '/v1/checks', '/v1/match']);

/** What happens around every request: its id, headers, rate limit, log line and metrics. */
@Module({ controllers: [HealthController, MetricsController], providers: [MetricsService], exports: [MetricsService] })
export class OperationsModule implements NestModule {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly settings: Settings,
    private readonly metrics: MetricsService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  configure(): void {
    const server = this.host.httpAdapter.getInstance<FastifyInstance>();
    const addSecurityHeaders = securityHeaders(this.settings);
    const normaliseForwardedFor = readForwardedFor(this.settings, this.logger);
    this.allowOrigins(server);

    server.addHook('onRequest', (request, reply, done) => {
      normaliseForwardedFor(request);
      addSecurityHeaders(request, reply.header('x-request-id', request.id));
      done();
    });
    limitRequestRate(server, this.settings);
    server.addHook('onResponse', (request, { statusCode: status, elapsedTime: ms }, done) => {
      const { method } = request;
      // The route's pattern, never the URL, which may hold a set-up token and would give metrics endless labels.
      const route = request.routeOptions.url ?? 'unknown';
      this.metrics.requests.observe(method, route, status, ms / 1000);
      // Reads that succeed are nearly all of the traffic, and say little.
      const level = (method === 'GET' || POSTED_QUESTIONS.has(route)) && status < 400 ? 'debug' : 'info';
      if (this.logger.isLevelEnabled(level)) {
        this.logger[level](
          { requestId: request.id, method, route, status, ms: Math.round(ms), actor: request.actor?.name },
          'request',
        );
      }
      done();
    });
  }

  /** Other origins use keys. They are never allowed to send the session cookie. */
  private allowOrigins(server: FastifyInstance): void {
    const origins = this.settings.CROSSBOOK_CORS_ORIGINS;
    if (!origins) return;
    void server.register(cors, {
      origin: origins === '*' ? '*' : origins.split(/, ?/),
      methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
      exposedHeaders: ['etag', 'x-request-id', 'retry-after', 'content-disposition', SIGNATURE_HEADER],
    });
  }
}
