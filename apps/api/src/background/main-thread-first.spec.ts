import { scratchDatabase } from '@crossbook/store/testing';
import { readdirSync } from 'node:fs';
import { getPriority } from 'node:os';
import { spawnService } from '../testing/service-process';

const onLinux = process.platform === 'linux' ? test : test.skip;

onLinux('once the background thread has started, the main thread comes before all others', async () => {
  const service = spawnService({ DATABASE_URL: await scratchDatabase(), CROSSBOOK_REPLAY_WORKERS: '0' });
  try {
    const { admin } = await service.ready();
    expect((await admin.get('/v1/drafts')).status).toBe(200);
    const others = readdirSync(`/proc/${service.pid}/task`)
      .map(Number)
      .filter((thread) => thread !== service.pid);
    expect(getPriority(service.pid)).toBe(getPriority());
    expect(new Set(others.map((thread) => getPriority(thread)))).toEqual(new Set([Math.max(10, getPriority())]));
  } finally {
    await service.stop();
  }
});
