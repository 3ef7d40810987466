// The 99th percentile of lookups at a steady 500 a second: idle, and during a 1,000,000-row replay and a publish.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
import { capRounds, percentile, printFigures, printRatio, ratioOf } from './measure.mjs';
import { lookupPath, variedQuestions } from './questions.mjs';
import { replay, writeCrosses } from './replay/replay.mjs';
import { startService } from './servers.mjs';

/** Sends on a timer, not on each answer, so that a stall counts against every lookup that it delays. */
function probe({ url, paths }) {
  const agent = new Agent({ keepAlive: true, maxSockets: 16, scheduling: 'fifo' });
  let millis = [];
  let sent = 0;
  setInterval(() => {
    const start = performance.now();
    get(url + paths[sent++ % paths.length], { agent }, (response) => {
      assert.equal(response.statusCode, 200);
      response.resume().on('end', () => millis.push(performance.now() - start));
    });
  }, 2);
  parentPort.on('message', () => {
    parentPort.postMessage(millis);
    millis = [];
  });
}

async function main() {
  const folder = mkdtempSync(join(tmpdir(), 'crossbook-bench-'));
  const file = join(folder, 'crosses.csv');
  await writeCrosses(file, 1_000_000);
  const service = await startService();
  const paths = variedQuestions((await service.call('/v1/products')).products).map(lookupPath);
  // In a thread of its own, so that sending the file does not delay it.
  const prober = new Worker(import.meta.filename, { workerData: { url: service.url, paths } });

  async function during(work) {
    const take = async () => (prober.postMessage('take'), (await once(prober, 'message'))[0]);
    await take();
    await work();
    return take();
  }
  let percent = 0;
  const replaySeconds = [];
  async function replayAndPublish() {
    const changes = [{ productClass: 'fx', protocol: 'C', set: { percent: ++percent } }];
    const publishing = sleep(5000).then(() =>
      service.publish({ from: 'RA2112-5R', advisory: 'RA2112-5R', reason: 'Bench', changes }),
    );
    const start = Date.now();
    const { summary, finishedAt } = await replay(service, file);
    assert.equal(summary.crosses, 1_000_000);
    replaySeconds.push((Date.parse(finishedAt) - start) / 1000);
    await publishing;
  }

  await sleep(5000);
  const [idle, busy] = [[], []];
  for (let round = 0; round < capRounds(5); round++) {
    idle.push(await during(() => sleep(10_000)));
    busy.push(await during(replayAndPublish));
  }
  await prober.terminate();
  await service.stop();
  rmSync(folder, { recursive: true });

  const at = (rounds, share) => rounds.map((millis) => percentile(millis, share));
  printFigures(
    {
      'Idle, median': at(idle, 0.5),
      'Idle, p99': at(idle, 0.99),
      'Busy, median': at(busy, 0.5),
      'Busy, p99': at(busy, 0.99),
    },
    'ms',
  );
  printFigures({ 'The replay, beside the lookups': replaySeconds }, 's');
  printRatio('p99, busy to idle', ratioOf(at(busy, 0.99), at(idle, 0.99)), { most: 2 });
}

if (isMainThread) await main();
else probe(workerData);
