import { fastifyStatic } from '@fastify/static';
import { Module, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { AdminUiController } from './admin-ui.controller';

@Module({ controllers: [AdminUiController] })
export class AdminUiModule implements OnModuleInit {
  constructor(private readonly host: HttpAdapterHost) {}

  onModuleInit(): void {
    // Only for reply.sendFile: the routes are the controller's, so that each declares its permission.
    void this.host.httpAdapter.getInstance<FastifyInstance>().register(fastifyStatic, {
      serve: false,
      preCompressed: true,
    });
  }
}
