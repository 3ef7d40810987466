// GET /v1/protocols against bare Fastify and ZEN behind Fastify, and the batch route against it.
import assert from 'node:assert/strict';
import { request } from 'node:http';
import { Evaluator } from '../dist/client/index.mjs';
import { throughput } from './load.mjs';
import { printFigures, printRatio, rateOf, ratioOf, sideBySide } from './measure.mjs';
import { factsOf } from './peers/table.mjs';
import { lookupPath, variedQuestions } from './questions.mjs';
import { startBareFastify, startServer, startService } from './servers.mjs';

const open = await startService();
const keyed = await startService({ CROSSBOOK_REQUIRE_KEY: 'true' });
const { secret: key } = await keyed.call('/v1/keys', { name: 'bench', scopes: ['rules:read'] });

const { products, rulesets } = await open.call('/v1/rulebook');
const questions = variedQuestions(products);
const paths = questions.map(lookupPath);
// A lookup that names its revision goes to the controller, without the shortcut.
const pathsThroughNest = paths.map((path) => `${path}&revision=1`);
const evaluator = new Evaluator();
const answers = questions.map((question) => evaluator.lookUp(question));
for (let index = 0; index < 1000; index++) assert.deepEqual(await open.call(paths[index]), answers[index]);

const bare = await startBareFastify(answers);
const zen = await startServer(['bench/peers/server.mjs', 'zen']);
const zenPaths = answers
  .map((answer) => factsOf(answer, rulesets))
  .map(({ advisory, facts }) => lookupPath({ advisory, ...facts }));

const batchBody = JSON.stringify({ queries: questions });
const batchAnswer = Buffer.from(JSON.stringify({ revision: 1, results: answers }));
async function sendBatch() {
  const options = { method: 'POST', headers: { 'content-type': 'application/json' } };
  const response = await new Promise((resolve) =>
    request(`${open.url}/v1/protocols/batch`, options, resolve).end(batchBody),
  );
  // Checked as it arrives. Joining the 17 MB first would add the benchmark's own copying to the service's time.
  let received = 0;
  response.on('data', (chunk) => assert.ok(chunk.equals(batchAnswer.subarray(received, (received += chunk.length)))));
  await new Promise((resolve) => response.on('end', resolve));
  assert.equal(received, batchAnswer.length);
  return questions.length;
}

const rates = await sideBySide({
  [bare.title]: () => throughput(bare.url, paths),
  'GET /v1/protocols': () => throughput(open.url, paths),
  'The same, with a key required': () => throughput(keyed.url, paths, `Bearer ${key}`),
  'The same, through Nest': () => throughput(open.url, pathsThroughNest),
  'ZEN behind Fastify': () => throughput(zen.url, zenPaths),
  'Batches of 10,000, one at a time': () => rateOf(sendBatch, 1000),
});
await Promise.all([open, keyed, bare, zen].map((server) => server.stop()));

printFigures(rates, 'lookups/s');
const [fastify, single, withKey, throughNest, behindZen, batch] = Object.values(rates);
printRatio('To bare Fastify', ratioOf(single, fastify), { least: 0.7 });
printRatio('With a key, to bare Fastify', ratioOf(withKey, fastify));
printRatio('To the same lookup through Nest', ratioOf(single, throughNest), { least: 1.1 });
printRatio('To ZEN behind Fastify', ratioOf(single, behindZen));
printRatio('Batch to the single route', ratioOf(batch, single), { least: 5 });
