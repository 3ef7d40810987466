import { LookupQuery, validateText } from '@crossbook/contract';
import { lookUp } from '@crossbook/rulebook';
import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Access } from '../auth/access';
import { now } from '../clock';
import { Revisions } from '../rulebook/revisions';
import { choosesRulebook } from '../rulebook/rulebooks';
import { answerJson } from './answer-json';

/**
 * Answers an ordinary `GET /v1/protocols` before Nest's chain of promises, which costs more than the lookup does.
 * It makes the controller's checks. Whatever fails one, or must wait, goes on to the controller and gets its errors.
 */
@Injectable()
export class LookupShortcut {
  constructor(
    { httpAdapter }: HttpAdapterHost,
    private readonly access: Access,
    private readonly revisions: Revisions,
  ) {
    // Nest adds its routes before any lifecycle hook runs, so this cannot wait for one.
    httpAdapter.getInstance<FastifyInstance>().addHook('onRoute', (route) => {
      if (route.method !== 'GET' || route.url !== '/v1/protocols') return;
      const controller = route.handler;
      route.handler = (request, reply) => {
        const json = this.answer(request);
        if (json === undefined) return controller.call(request.server, request, reply);
        void reply.header('content-type', 'application/json; charset=utf-8').send(json);
      };
    });
  }

  private answer(request: FastifyRequest): string | undefined {
    try {
      const undecided = this.access.check(request, 'rules:read');
      if (undecided) return void undecided.catch(() => undefined);
      const query = validateText(LookupQuery, request.query as Record<string, unknown>);
      return choosesRulebook(query) ? undefined : answerJson(lookUp(this.revisions.latest, query, now));
    } catch {
      return undefined;
    }
  }
}
