import { Injectable } from '@nestjs/common';
import { Gauge, Registry, collectDefaultMetrics, type Metric } from 'prom-client';
import { Revisions } from '../rulebook/revisions';
import { RequestDurations } from './request-durations';

@Injectable()
export class Metrics {
  readonly registry = new Registry();
  readonly requests = new RequestDurations();

  constructor(revisions: Revisions) {
    this.registry.registerMetric(this.requests as unknown as Metric);
    collectDefaultMetrics({ register: this.registry });
    this.gauge('crossbook_revision', 'The revision that this instance answers from.', () => revisions.latest.revision);
    this.gauge('crossbook_database_up', '1 if the last look at the database succeeded.', () =>
      Number(revisions.inTouch),
    );
  }

  private gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({ name, help, registers: [this.registry], collect: () => gauge.set(read()) });
  }
}
