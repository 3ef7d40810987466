import fc from 'fast-check';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { correction, draft, fxPercent, type Client } from '../drafts/testing/editing';
import { eventually, spawnService } from '../testing/service-process';

const KILLS = 50;
/** When to kill, in lengths of the last publish. Most fall inside one, and some just after its reply. */
const moments = fc
  .sample(fc.noBias(fc.integer({ min: 0, max: 130 })), { numRuns: KILLS, seed: 539 })
  .map((each) => each / 100);

let folder: string;
let running: ReturnType<typeof spawnService>;
let admin: Client;

async function start() {
  running = spawnService({ CROSSBOOK_DATA_DIR: folder, CROSSBOOK_REPLAY_WORKERS: '0' });
  ({ admin } = await running.ready());
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'crossbook-kills-'));
  return start();
});

afterEach(async () => {
  await running.stop();
  rmSync(folder, { recursive: true, force: true });
});

/** Each publish sets a percentage of its own, so that a revision shows which one it came from. */
async function publishAmongKills(kill: () => unknown, recover: () => Promise<unknown>) {
  const attempts: { path: string; percent: number; acknowledged?: number; failure?: number | 'no reply' }[] = [];
  async function prepare() {
    const percent = (attempts.length + 1) / 4;
    const { path } = await eventually(() => draft(admin, correction(percent)));
    const attempt: (typeof attempts)[number] = { path, percent };
    attempts.push(attempt);
    return async () => {
      const reply = await admin.post(`${path}/publish`).catch(() => undefined);
      if (reply?.status === 200) attempt.acknowledged = reply.body.revision;
      else attempt.failure = reply?.status ?? 'no reply';
    };
  }

  for (const moment of moments) {
    const undisturbed = await prepare();
    const startedAt = performance.now();
    await undisturbed();
    const length = performance.now() - startedAt;
    const disturbed = await prepare();
    await Promise.all([disturbed(), sleep(moment * length).then(kill)]);
    await recover();
  }

  let revisions = 1;
  for (const { path, percent, acknowledged } of attempts) {
    const { status, publishedRevision } = (await admin.get(path)).body;
    if (acknowledged) expect(publishedRevision).toBe(acknowledged);
    if (status === 'open') continue;
    expect([status, publishedRevision]).toEqual(['published', ++revisions]);
    expect(await fxPercent(admin, `&revision=${revisions}`)).toBe(percent);
  }
  expect((await admin.get('/v1/audit/verify')).body).toMatchObject({ intact: true, revisions });
  expect((await admin.get('/health/ready')).body.revision).toBe(revisions);
  expect(attempts.filter(({ acknowledged }) => acknowledged).length).toBeGreaterThan(KILLS / 2);
  return new Set(attempts.flatMap(({ failure }) => failure ?? []));
}

test('kill -9 of the service among publishes loses none that was acknowledged, and leaves none half there', async () => {
  expect(await publishAmongKills(() => running.stop('SIGKILL'), start)).toEqual(new Set(['no reply']));
}, 600_000);

test('kill -9 of PostgreSQL does the same, and the service goes on without a restart', async () => {
  // The lock file of the database that this test started names its server.
  const serverPid = () => Number(readFileSync(join(folder, 'database', 'postmaster.pid'), 'utf8').split('\n')[0]);
  let killed: number;
  const kill = () => process.kill((killed = serverPid()), 'SIGKILL');
  const recover = () =>
    eventually(async () => {
      expect(serverPid()).not.toBe(killed);
      expect((await admin.get('/v1/drafts?limit=1')).status).toBe(200);
    });
  expect(await publishAmongKills(kill, recover)).toEqual(new Set([503]));
}, 600_000);
