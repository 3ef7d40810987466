export const BUCKET_SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10];

interface Series {
  labels: { method: string; route: string; status: number };
  sum: number;
  /** How many took no longer than each bucket's bound, and last how many there were in all. */
  counts: number[];
}

interface Sample {
  metricName: string;
  labels: object;
  value: number;
}

const BOUNDS = [...BUCKET_SECONDS, Infinity];

/**
 * A histogram that prom-client's registry can print. Its own `Histogram` builds a text key from the labels at every
 * observation, which slows lookups.
 */
export class RequestDurations {
  readonly name = 'crossbook_http_request_duration_seconds';
  readonly help = 'Time to answer a request.';
  readonly type = 'histogram';
  private readonly seriesByRoute = new Map<string, Series[]>();

  observe(method: string, route: string, status: number, seconds: number): void {
    const series = this.seriesFor(method, route, status);
    series.sum += seconds;
    for (let bucket = 0; bucket < BOUNDS.length; bucket++) {
      if (seconds <= (BOUNDS[bucket] as number)) (series.counts[bucket] as number)++;
    }
  }

  get(): { name: string; help: string; type: string; values: Sample[] } {
    const { name, help, type } = this;
    const values = [...this.seriesByRoute.values()].flat().flatMap(({ labels, sum, counts }): Sample[] => [
      ...counts.map((value, bucket) => ({
        metricName: `${name}_bucket`,
        labels: { le: BUCKET_SECONDS[bucket] ?? '+Inf', ...labels },
        value,
      })),
      { metricName: `${name}_sum`, labels, value: sum },
      { metricName: `${name}_count`, labels, value: counts.at(-1) as number },
    ]);
    return { name, help, type, values };
  }

  private seriesFor(method: string, route: string, status: number): Series {
    const ofRoute = this.seriesByRoute.get(route) ?? [];
    let series = ofRoute.find(({ labels }) => labels.status === status && labels.method === method);
    if (!series) {
      series = { labels: { method, route, status }, sum: 0, counts: BOUNDS.map(() => 0) };
      this.seriesByRoute.set(route, [...ofRoute, series]);
    }
    return series;
  }
}
