import fc from 'fast-check';
import { Histogram, Registry } from 'prom-client';
import { RequestDurations } from './request-durations';

const buckets = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10];
const request = fc.tuple(
  fc.constantFrom('GET', 'POST'),
  fc.constantFrom('/v1/protocols', '/v1/drafts/:id'),
  fc.constantFrom(200, 404),
  fc.oneof(fc.constantFrom(...buckets), fc.double({ min: 0, max: 20, noNaN: true })),
);

test("it exposes the same lines as prom-client's own histogram", () =>
  fc.assert(
    fc.asyncProperty(fc.array(request, { maxLength: 60 }), async (requests) => {
      const ours = new RequestDurations();
      const { name, help } = ours;
      const theirs = new Histogram({ name, help, buckets, labelNames: ['method', 'route', 'status'], registers: [] });
      for (const [method, route, status, seconds] of requests) {
        ours.observe(method, route, status, seconds);
        theirs.observe({ method, route, status }, seconds);
      }
      const linesOf = async (metric) => {
        const registry = new Registry();
        registry.registerMetric(metric);
        return (await registry.metrics()).split('\n').sort();
      };
      expect(await linesOf(ours)).toEqual(await linesOf(theirs));
    }),
  ));
