import { Injectable } from '@nestjs/common';
import { Gauge, Registry, collectDefaultMetrics, type Metric } from 'prom-client';
import { RevisionCache } from '../rulebook/revision-cache.service';
import { RequestDurations } from './request-durations';

@Injectable()
export class MetricsService {
  readonly registry = new Registry();
  readonly requests = new RequestDurations();

  constructor(revisions: RevisionCache) {
    this.registry.registerMetric(this.requests as unknown as Metric);
    collectDefaultMetrics({ register: this.registry });
    this.gauge('crossbook_revision', 'The revision that this instance answers from.', () => revisions.latest.revision);
    this.gauge('crossbook_database_up', '1 if the last poll of the database succeeded.', () =>
      Number(revisions.isDatabaseReachable),
    );
  }

  private gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({ name, help, registers: [this.registry], collect: () => gauge.set(read()) });
  }
}
