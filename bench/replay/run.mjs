// A replay from upload to stored result, against merely parsing the same file with our CSV library.
import { parse } from 'csv-parse';
import assert from 'node:assert/strict';
import { createReadStream, existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { printFigures, printRatio, ratioOf, sideBySide } from '../measure.mjs';
import { startService } from '../servers.mjs';
import { checkAnswers } from './check-answers.mjs';
import { replay, writeCrosses } from './replay.mjs';

const LARGE = 1_000_000;
const SMALL = LARGE / 10;
const ROUNDS = 5;

async function secondsToParse(file) {
  const start = performance.now();
  const parser = createReadStream(file).pipe(parse());
  await finished(parser.resume());
  assert.equal(parser.info.records, LARGE + 1);
  return (performance.now() - start) / 1000;
}

/** A figure of a process's memory, in MB. Only Linux tells. */
function memoryOf(pid, name) {
  const status = `/proc/${pid}/status`;
  if (!existsSync(status)) return NaN;
  return (Number(new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(status, 'utf8'))[1]) * 1024) / 1e6;
}

const folder = mkdtempSync(join(tmpdir(), 'crossbook-crosses-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const files = { [SMALL]: join(folder, 'small.csv'), [LARGE]: join(folder, 'large.csv') };
for (const [count, file] of Object.entries(files)) await writeCrosses(file, Number(count));

const service = await startService();
const workerPid = service.lineWith(/"pid":(\d+).*replay worker is ready/);
const ended = {};
const replayOf = (count) => async () => {
  const start = Date.now();
  ended[count] = await replay(service, files[count]);
  return (Date.parse(ended[count].finishedAt) - start) / 1000;
};
const times = await sideBySide(
  {
    [`csv-parse alone, 1,000,000 rows (${Math.round(statSync(files[LARGE]).size / 1e6)} MB)`]: () =>
      secondsToParse(files[LARGE]),
    'Replay of 1,000,000, upload to stored result': replayOf(LARGE),
    'Replay of 100,000': replayOf(SMALL),
  },
  ROUNDS,
);
const pids = [service.child.pid, await workerPid];
const peaks = {
  'The service, at its peak': memoryOf(pids[0], 'VmHWM'),
  'Its worker, at its peak': memoryOf(pids[1], 'VmHWM'),
  'Node itself, which both map and both count': Math.min(...pids.map((pid) => memoryOf(pid, 'RssFile'))),
};
for (const count of [SMALL, LARGE]) await checkAnswers(service, ended[count], count);
await service.stop();

printFigures(times, 's');
printFigures(peaks, 'MB');
const [parsing, large, small] = Object.values(times);
const [servicePeak, workerPeak, shared] = Object.values(peaks);
printRatio('To parsing alone', ratioOf(large, parsing), { most: 6 });
printRatio('Ten times the rows', ratioOf(large, small), { most: 11 });
printRatio('Both peaks, with Node counted once, in MB', servicePeak + workerPeak - shared, { most: 400 });
