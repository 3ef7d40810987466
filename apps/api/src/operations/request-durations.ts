const NAME = 'crossbook_http_request_duration_seconds';
const BOUNDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, Infinity];

interface Series {
  labels: { method: string; route: string; status: number };
  counts: number[];
  sum: number;
}

interface Sample {
  metricName: string;
  labels: Record<string, string | number>;
  value: number;
}

function samplesOf({ labels, counts, sum }: Series): Sample[] {
  let count = 0;
  const buckets = BOUNDS.map((bound, index) => ({
    metricName: `${NAME}_bucket`,
    labels: { le: bound === Infinity ? '+Inf' : bound, ...labels },
    value: (count += counts[index] ?? 0),
  }));
  return [
    ...buckets,
    { metricName: `${NAME}_sum`, labels, value: sum },
    { metricName: `${NAME}_count`, labels, value: count },
  ];
}

/** A histogram for prom-client's registry. Its own checks and hashes the labels each time, which costs more than a lookup. */
export class RequestDurations {
  readonly name = NAME;
  readonly help = 'Time to answer a request.';
  readonly type = 'histogram';
  private readonly byRoute = new Map<string, Series[]>();

  observe(method: string, route: string, status: number, seconds: number): void {
    let ofRoute = this.byRoute.get(route);
    if (!ofRoute) this.byRoute.set(route, (ofRoute = []));
    let series = ofRoute.find(({ labels }) => labels.status === status && labels.method === method);
    if (!series) ofRoute.push((series = { labels: { method, route, status }, counts: BOUNDS.map(() => 0), sum: 0 }));
    const bucket = BOUNDS.findIndex((bound) => seconds <= bound);
    series.counts[bucket] = (series.counts[bucket] ?? 0) + 1;
    series.sum += seconds;
  }

  get(): { name: string; help: string; type: string; values: Sample[] } {
    const { name, help, type } = this;
    return { name, help, type, values: [...this.byRoute.values()].flat().flatMap(samplesOf) };
  }
}
