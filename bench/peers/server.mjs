// Bare Fastify: `fixed <json>` always sends that text, and `zen` asks ZEN about the facts in the query string.
import { fastify } from 'fastify';
import { executionAsyncResource } from 'node:async_hooks';
import { loadLibrary } from '../../tools/bundle.mjs';

// As the service does in `keepNextTickFast`, so that the same fault of V8 cannot slow the peer.
process.nextTick(() => (globalThis.keptAlive = executionAsyncResource()));

const [kind, answer] = process.argv.slice(2);
const server = fastify();
if (kind === 'fixed') {
  const send = (_request, reply) => void reply.type('application/json; charset=utf-8').send(answer);
  server.get('/v1/protocols', send).post('/v1/checks', send).post('/v1/match', send);
} else {
  const { zen } = await import('./zen.mjs');
  const { Rulebook, toFormat1 } = await loadLibrary('rulebook');
  const seeds = (await loadLibrary('rule-files')).loadSeeds('seeds');
  const evaluate = zen(toFormat1(new Rulebook({ ...seeds, revision: 1 })).rulesets);
  server.get('/v1/protocols', ({ query: { advisory, ...facts } }) => evaluate({ advisory, facts }));
}
console.log(`Listening at ${await server.listen({ host: '127.0.0.1', port: 0 })},`);
