import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, preParsingHookHandler } from 'fastify';
import { AccessService } from '../auth/access.service';
import { peekSmallJson } from '../http/json-body';
import { LookupActivity } from '../rulebook/lookup-activity.service';
import { RevisionCache } from '../rulebook/revision-cache.service';
import { choosesRulebook } from '../rulebook/rulebook-resolver.service';
import { SHORTCUTS, type Shortcut } from './shortcuts';

interface WaitingRequest {
  shortcut: Shortcut;
  reply: FastifyReply;
  /** Hands the request on to Fastify's body parser and the controller. */
  proceed: () => void;
}

/**
 * Answers the busiest routes from the latest revision without Fastify's body parser or Nest's guards and pipes, which
 * cost more than the answer. It makes the same access check and validation as the controller.
 */
@Injectable()
export class ShortcutsService {
  private readonly waiting: WaitingRequest[] = [];

  constructor(
    { httpAdapter }: HttpAdapterHost,
    private readonly access: AccessService,
    private readonly revisions: RevisionCache,
    private readonly activity: LookupActivity,
  ) {
    // In the constructor, because Nest adds its routes before any lifecycle hook runs.
    const server = httpAdapter.getInstance<FastifyInstance>();
    server.addHook('onRoute', (route) => {
      const shortcut = SHORTCUTS[`${String(route.method)} ${route.url}`];
      if (!shortcut) return;
      const intercept: preParsingHookHandler = (_request, reply, _payload, proceed) => {
        if (this.waiting.push({ shortcut, reply, proceed }) === 1) setImmediate(() => this.answerWaiting());
      };
      route.preParsing = [intercept, route.preParsing ?? []].flat();
    });
  }

  /** Works out every answer of this event loop turn before sending any, which keeps the engine's code in the CPU's cache. */
  private answerWaiting(): void {
    this.activity.record();
    const senders = this.waiting.splice(0).map((waiting) => this.prepare(waiting));
    for (const send of senders) send();
  }

  /** Returns the function that sends the reply. Errors go to `ProblemFilter`, as the controller's do. */
  private prepare({ shortcut, reply, proceed }: WaitingRequest): () => unknown {
    const { request } = reply;
    try {
      const input = request.method === 'GET' ? request.query : peekSmallJson(request);
      if (input === undefined) return proceed;
      const pending = this.access.checkRoute(request, shortcut.method);
      if (pending)
        return () =>
          pending.then(
            () => proceed(),
            (error: unknown) => void reply.send(error),
          );
      const question = shortcut.validate(input);
      if (choosesRulebook(question)) return proceed;
      const json = shortcut.answer(this.revisions.latest, question);
      return () => shortcut.send(reply, json);
    } catch (error) {
      return () => reply.send(error);
    }
  }
}
