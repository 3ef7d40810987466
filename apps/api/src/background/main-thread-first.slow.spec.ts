import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, getPriority, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ended, sampleCrosses, start } from '../replays/testing/replays';
import { spawnService } from '../testing/service-process';

const canReserve = process.platform === 'linux' && availableParallelism() > 1 && !spawnSync('taskset', ['-V']).error;

/** One bit for each core that a process or thread may use. */
const cores = (id) =>
  BigInt(`0x${/Cpus_allowed:\s*(\S+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1].replaceAll(',', '')}`);
const withoutFirst = (bits) => bits & (bits - 1n);

/** Runs a replay on a service with an embedded database, and says where its parts ran. */
async function afterReplay({ lookUp, environment = {} }) {
  const folder = mkdtempSync(join(tmpdir(), 'crossbook-cores-'));
  const service = spawnService({ CROSSBOOK_DATA_DIR: folder, ...environment });
  try {
    const client = await service.ready();
    if (lookUp) expect((await client.get('/v1/protocols?product=ES')).status).toBe(200);
    expect((await ended(client.admin, await start(client.admin, '', sampleCrosses))).status).toBe('done');
    const threads = readdirSync(`/proc/${service.pid}/task`)
      .map(Number)
      .filter((id) => id !== service.pid);
    return {
      priorities: { main: getPriority(service.pid), threads: new Set(threads.map((id) => getPriority(id))) },
      main: cores(service.pid),
      threads: new Set(threads.map(cores)),
      database: cores(parseInt(readFileSync(join(folder, 'database', 'postmaster.pid'), 'utf8'))),
      worker: cores(/"pid":(\d+).*replay started/.exec(service.output.stdout)[1]),
    };
  } finally {
    await service.stop();
    rmSync(folder, { recursive: true });
  }
}

(canReserve ? describe : describe.skip)('on Linux, with several cores', () => {
  test('the main thread comes before all others, and alone may use the first core', async () => {
    const all = cores(process.pid);
    expect(await afterReplay({ lookUp: true })).toEqual({
      priorities: { main: getPriority(), threads: new Set([Math.max(10, getPriority())]) },
      main: all,
      threads: new Set([withoutFirst(all)]),
      database: withoutFirst(all),
      worker: withoutFirst(all),
    });
  });

  test('with no lookups, a replay may use every core', async () => {
    expect((await afterReplay({ lookUp: false })).worker).toBe(cores(process.pid));
  });

  test.each([
    ['the setting is off', { CROSSBOOK_RESERVE_CORE: 'false' }],
    ['there is no taskset command', { PATH: '/nonexistent' }],
  ])('no core is reserved if %s', async (_title, environment) => {
    const { threads, database, worker } = await afterReplay({ lookUp: true, environment });
    expect(new Set([...threads, database, worker])).toEqual(new Set([cores(process.pid)]));
  });
});
