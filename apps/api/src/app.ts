import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { AppModule, type Resources } from './app.module';
import { DtoPipe } from './http/dto.pipe';
import { createFastify } from './http/fastify';
import { serveOpenApi } from './http/openapi';
import { ProblemFilter } from './http/problem.filter';
import { nestLogger } from './logging';

export async function createApp(resources: Resources): Promise<NestFastifyApplication> {
  const { logger } = resources;
  const adapter = new FastifyAdapter(createFastify(resources.settings) as never);
  const options = { logger: nestLogger(logger), bodyParser: false, abortOnError: false };
  const app = await NestFactory.create<NestFastifyApplication>(AppModule.using(resources), adapter, options);
  app.useGlobalPipes(new DtoPipe()).useGlobalFilters(new ProblemFilter(logger));
  serveOpenApi(app);
  return app;
}
