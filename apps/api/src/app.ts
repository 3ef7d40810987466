import 'reflect-metadata';
import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { DtoPipe } from './http/dto.pipe';
import { createFastify } from './http/fastify';
import { ProblemFilter } from './http/problem.filter';
import { nestLogger } from './logging';
import { withResources, type Resources } from './resources';

export async function createApp(module: Type, resources: Resources): Promise<NestFastifyApplication> {
  const { logger } = resources;
  // `skipMiddie` leaves out Nest's middleware layer, which we do not use.
  const adapter = new FastifyAdapter(Object.assign(createFastify(resources.settings), { skipMiddie: true }) as never);
  const options = { logger: nestLogger(logger), bodyParser: false, abortOnError: false };
  const app = await NestFactory.create<NestFastifyApplication>(withResources(module, resources), adapter, options);
  app.useGlobalPipes(new DtoPipe()).useGlobalFilters(new ProblemFilter(logger));
  return app;
}
