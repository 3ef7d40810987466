import fc from 'fast-check';
import { Histogram, Registry } from 'prom-client';
import { BUCKET_SECONDS, RequestDurations } from './request-durations';

const observation = fc.tuple(
  fc.constantFrom('GET', 'POST'),
  fc.constantFrom('/v1/protocols', '/v1/drafts/:id', 'unknown'),
  fc.constantFrom(200, 404),
  fc.oneof(fc.constantFrom(...BUCKET_SECONDS), fc.double({ min: 0, max: 20, noNaN: true })),
);
const printedLines = async (metric) => {
  const registry = new Registry();
  registry.registerMetric(metric);
  return (await registry.metrics()).split('\n').sort();
};

test("it prints what prom-client's own histogram does", () =>
  fc.assert(
    fc.asyncProperty(fc.array(observation), async (observations) => {
      const ours = new RequestDurations();
      const labelNames = ['method', 'route', 'status'];
      const theirs = new Histogram({
        name: ours.name,
        help: ours.help,
        labelNames,
        buckets: BUCKET_SECONDS,
        registers: [],
      });
      for (const [method, route, status, seconds] of observations) {
        ours.observe(method, route, status, seconds);
        theirs.observe({ method, route, status }, seconds);
      }
      expect(await printedLines(ours)).toEqual(await printedLines(theirs));
    }),
  ));
