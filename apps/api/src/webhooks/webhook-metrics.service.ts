import { DELIVERY_STATUSES, Database } from '@crossbook/store';
import { Injectable } from '@nestjs/common';
import { Counter, Gauge } from 'prom-client';
import { MetricsService } from '../operations/metrics.service';
import type { Receiver } from './receivers';

@Injectable()
export class WebhookMetricsService {
  private readonly attempts: Counter;
  private readonly deliveries: Gauge;

  constructor(
    private readonly database: Database,
    { registry }: MetricsService,
  ) {
    this.attempts = new Counter({
      name: 'crossbook_webhook_attempts_total',
      help: "This instance's attempts to deliver a webhook.",
      labelNames: ['receiver', 'host', 'outcome'],
      registers: [registry],
    });
    this.deliveries = new Gauge({
      name: 'crossbook_webhook_deliveries',
      help: 'The stored deliveries of all instances.',
      labelNames: ['receiver', 'host', 'status'],
      registers: [registry],
    });
  }

  countAttempt({ id, host }: Receiver, outcome: 'delivered' | 'failed'): void {
    this.attempts.inc({ receiver: id, host, outcome });
  }

  /** Updates the gauges in advance, so that a metrics scrape never waits on the database. */
  async refresh({ id, host }: Receiver): Promise<void> {
    const counts = await this.database.webhooks.count(id);
    for (const status of DELIVERY_STATUSES) this.deliveries.set({ receiver: id, host, status }, counts[status]);
  }
}
