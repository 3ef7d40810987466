import { eventually, publishFxPercent, spawnService } from '@crossbook/api/testing';
import { scratchDatabase } from '@crossbook/store/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { COMMAND, ROOT, SAMPLE_CROSSES } from '../testing/run-command';

test("compose.yaml's two instances and worker share their work, as plain processes", async () => {
  const { postgres: _postgres, ...services } = parse(readFileSync(join(ROOT, 'compose.yaml'), 'utf8'), {
    merge: true,
  }).services;
  const DATABASE_URL = await scratchDatabase();
  const start = ({ command, environment }) => {
    const withDefaults = Object.entries(environment).map(([name, value]) => [
      name,
      value.replace(/\$\{\w+:-(.*)}/, '$1'),
    ]);
    return spawnService({ ...Object.fromEntries(withDefaults), DATABASE_URL }, [COMMAND, ...command]);
  };
  const processes = Object.values(services).map(start);
  try {
    const [first, second] = await Promise.all(processes.slice(0, 2).map(({ ready }) => ready()));
    const revision = await publishFxPercent(first.admin, 35);
    await eventually(async () => expect((await second.get('/v1/protocols?product=EUU')).body.revision).toBe(revision));

    const { body } = await first.admin.post('/v1/replays?against=RA2112-5R', readFileSync(SAMPLE_CROSSES));
    await eventually(async () =>
      expect((await second.admin.get(`/v1/replays/${body.id}`)).body).toMatchObject({
        status: 'done',
        summary: { changed: 5 },
      }),
    );
  } finally {
    await Promise.all(processes.map(({ stop }) => stop()));
  }
  expect(await Promise.all(processes.map(({ exited }) => exited))).toEqual([0, 0, 0]);
});
