import type { RevisionEventDto } from '@crossbook/contract';
import { Problem, formatCount } from '@crossbook/problems';
import { Settings } from '@crossbook/runtime';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { PassThrough, finished } from 'node:stream';
import { AccessService } from '../auth/access.service';
import { RevisionCache } from '../rulebook/revision-cache.service';

interface Subscriber {
  request: FastifyRequest;
  stream: PassThrough;
  address: string;
  endsAt: number;
  /** The last revision that it was sent. */
  lastSent: number;
  /** The rulebook format that its events' `contentHash` is for. */
  format: number;
}

const HEARTBEAT_MS = 5000;
const BUFFER_BYTES = 2048;
const MAX_SUBSCRIBERS = 2000;
/** Streams are closed after this long. A live client reconnects with Last-Event-ID, and misses nothing. */
const MAX_OPEN_MS = 3_600_000;

/** Server-sent events of new revisions. */
@Injectable()
export class ChangeFeedService implements OnModuleInit, OnModuleDestroy {
  private readonly subscribers = new Set<Subscriber>();
  private heartbeat?: NodeJS.Timeout;
  private closing = false;

  constructor(
    private readonly revisions: RevisionCache,
    private readonly access: AccessService,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    const updateAll = (): void => this.subscribers.forEach((subscriber) => void this.updateIfAllowed(subscriber));
    this.revisions.published.subscribe(updateAll);
    this.heartbeat = setInterval(updateAll, HEARTBEAT_MS);
  }

  onModuleDestroy(): void {
    this.closing = true;
    clearInterval(this.heartbeat);
    for (const { stream } of this.subscribers) stream.end();
  }

  open(reply: FastifyReply, format: number, after = this.revisions.latest.revision - 1): void {
    if (this.closing) throw new Problem('unavailable', 'This instance is stopping. Connect again.');
    const { request } = reply;
    this.requireRoom(request.ip);
    const stream = new PassThrough({ highWaterMark: BUFFER_BYTES });
    const subscriber = {
      request,
      stream,
      address: request.ip,
      endsAt: Date.now() + MAX_OPEN_MS,
      lastSent: after,
      format,
    };
    this.subscribers.add(subscriber);
    // Unlike a close listener, this is also called if the caller has left already.
    finished(request.socket, () => this.subscribers.delete(subscriber));
    stream.on('drain', () => this.update(subscriber)).write('retry: 1000\n\n');
    this.update(subscriber);
    // X-Accel-Buffering keeps nginx from holding the events back.
    const headers = { 'cache-control': 'no-cache, no-transform', 'x-accel-buffering': 'no', connection: 'close' };
    void reply.type('text/event-stream').headers(headers).send(stream);
  }

  private requireRoom(address: string): void {
    const refuse = (who: string, max: number): never => {
      const detail = `One ${who} may have ${formatCount(max)} change feeds open. Poll GET /v1/rulebook instead.`;
      throw new Problem('rate-limited', detail, { retryAfterSeconds: 30 });
    };
    const perAddress = this.settings.CROSSBOOK_FEEDS_PER_ADDRESS;
    if (this.subscribers.size >= MAX_SUBSCRIBERS) refuse('instance', MAX_SUBSCRIBERS);
    if ([...this.subscribers].filter((each) => each.address === address).length >= perAddress)
      refuse('address', perAddress);
  }

  /** A key may be revoked while its stream is open. */
  private async updateIfAllowed(subscriber: Subscriber): Promise<void> {
    try {
      await this.access.check(subscriber.request, 'rules:read');
      this.update(subscriber);
    } catch {
      subscriber.stream.end();
    }
  }

  private update(subscriber: Subscriber): void {
    const { stream } = subscriber;
    if (Date.now() > subscriber.endsAt) stream.end();
    if (!stream.writable || stream.writableNeedDrain) return;
    for (const { number, publishedAt, reason, ...hashes } of this.revisions.history.slice(subscriber.lastSent)) {
      const contentHash = (subscriber.format === 1 && hashes.format1Hash) || hashes.contentHash;
      const event: RevisionEventDto = { revision: number, publishedAt: publishedAt.toISOString(), reason, contentHash };
      stream.write(`id: ${number}\nevent: revision\ndata: ${JSON.stringify(event)}\n\n`);
      subscriber.lastSent = number;
      if (stream.writableNeedDrain) return;
    }
    // A heartbeat means that nothing newer exists, which cannot be known while the database is out of reach.
    if (this.revisions.isDatabaseReachable) stream.write(': current\n\n');
  }
}
