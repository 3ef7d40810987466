import { Settings, type Logger } from '@crossbook/runtime';
import { Database, isDatabaseDown, isDatabaseReadOnly, type ClaimedDelivery } from '@crossbook/store';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { now } from '../clock';
import { LOGGER } from '../logging';
import { RevisionCache } from '../rulebook/revision-cache.service';
import { readReceivers, type Receiver } from './receivers';
import { ATTEMPT_SECONDS, sendWebhook, toBody } from './send-webhook';
import { rulesStartingTomorrow } from './starting-rules';
import { WebhookMetricsService } from './webhook-metrics.service';

const POLL_MS = 1000;
const UPKEEP_MS = 60_000;
const KEEP_MS = 30 * 86_400_000;
const LEASE_SECONDS = 2 * ATTEMPT_SECONDS;
/** Concurrent deliveries for each receiver, so that a slow one does not delay the others. */
const MAX_UNDER_WAY = 10;
/** The wait after each failed attempt: soon at first, then hourly for three days. */
const RETRY_SECONDS = [3, 15, 60, 300, 900, ...Array<number>(72).fill(3600)];

/** Delivers queued webhooks to the receivers in this instance's settings. Safe to run on several instances. */
@Injectable()
export class WebhookSenderService implements OnApplicationBootstrap, OnModuleDestroy {
  readonly receivers: Receiver[];
  private readonly underWay = new Map<Promise<void>, Receiver>();
  private readonly shutdown = new AbortController();
  private polling?: Promise<void>;
  private lastUpkeep = { at: 0, revision: 0 };

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly revisions: RevisionCache,
    private readonly metrics: WebhookMetricsService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    this.receivers = readReceivers(settings);
    setMaxListeners(0, this.shutdown.signal);
  }

  /** The receivers are registered before the first request, which may cause an event. */
  async onApplicationBootstrap(): Promise<void> {
    if (this.receivers.length === 0) return;
    await this.logFailure(this.runMaintenance());
    this.polling = this.poll();
  }

  async onModuleDestroy(): Promise<void> {
    this.shutdown.abort();
    await this.polling;
    await Promise.all(this.underWay.keys());
  }

  private async poll(): Promise<void> {
    const { signal } = this.shutdown;
    while (!signal.aborted) {
      if (this.revisions.isDatabaseReachable) {
        await this.logFailure(this.runMaintenance());
        for (const receiver of this.receivers) if (!signal.aborted) await this.logFailure(this.sendDue(receiver));
      }
      await setTimeout(POLL_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  /** Runs each minute, and at each new revision. Every instance queues the same events, and the queue deduplicates. */
  private async runMaintenance(): Promise<void> {
    const { latest } = this.revisions;
    if (latest.revision === this.lastUpkeep.revision && Date.now() - this.lastUpkeep.at < UPKEEP_MS) return;
    const { webhooks } = this.database;
    for (const receiver of this.receivers) await webhooks.register(receiver);
    await webhooks.deleteBefore(new Date(Date.now() - KEEP_MS));
    for (const event of rulesStartingTomorrow(latest, now())) await webhooks.queue(event);
    this.lastUpkeep = { at: Date.now(), revision: latest.revision };
  }

  private async sendDue(receiver: Receiver): Promise<void> {
    await this.metrics.refresh(receiver);
    const room = MAX_UNDER_WAY - [...this.underWay.values()].filter((each) => each === receiver).length;
    for (const delivery of await this.database.webhooks.claim(receiver.id, room, LEASE_SECONDS)) {
      const attempt = this.logFailure(this.attempt(receiver, delivery)).finally(() => this.underWay.delete(attempt));
      this.underWay.set(attempt, receiver);
    }
  }

  /** If the outcome cannot be recorded, the lease runs out and the webhook is sent again. */
  private async attempt(receiver: Receiver, delivery: ClaimedDelivery): Promise<void> {
    const { eventId, type, attempts } = delivery;
    const body = toBody(delivery, this.settings.CROSSBOOK_PUBLIC_URL);
    const failure = await sendWebhook(receiver, eventId, body, this.shutdown.signal);
    this.metrics.countAttempt(receiver, failure ? 'failed' : 'delivered');
    if (!failure) return this.database.webhooks.markDelivered(delivery);
    this.logger.warn(
      { receiver: receiver.id, host: receiver.host, eventId, type, attempts, failure },
      'webhook failed',
    );
    await this.database.webhooks.markFailed(delivery, failure, RETRY_SECONDS[attempts - 1]);
  }

  /** Ignores database outages, which are logged elsewhere. The next poll retries the work. */
  private logFailure(work: Promise<void>): Promise<void> {
    return work.catch((error: unknown) => {
      if (!isDatabaseDown(error) && !isDatabaseReadOnly(error))
        this.logger.error({ err: error }, 'cannot send webhooks');
    });
  }
}
