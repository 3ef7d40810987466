import { eventually, publishFxPercent } from '@crossbook/api/testing';
import { readFileSync } from 'node:fs';
import { SAMPLE_CROSSES } from './run-command';

export const PASSWORD = 'a password for the fixture';

/** Gives a new service what a backup must carry: an edit, an open draft, users, a key and a replay. */
export async function useService({ admin }) {
  await publishFxPercent(admin, 35, { reason: 'Tabs\t, "quotes", \\. and a line\u2028break\n§' });
  await admin.post('/v1/drafts', {
    from: 'RA2112-5R',
    advisory: 'TEST-1',
    effectiveDate: '2100-01-04',
    reason: 'An open draft',
  });
  for (const role of ['admin', 'editor']) await admin.post('/v1/users', { name: role, role, password: PASSWORD });
  await admin.post('/v1/keys', { name: 'gateway', scopes: ['rules:read'] });
  const { body } = await admin.post('/v1/replays?against=RA2112-5R', readFileSync(SAMPLE_CROSSES));
  await eventually(async () => expect((await admin.get(`/v1/replays/${body.id}`)).body.status).toBe('done'));
}

export async function expectUsedService({ admin, post }) {
  const read = async (path) => (await admin.get(path)).body;
  const percentAt = async (revision) =>
    (await read(`/v1/protocols?product=EUU&date=2022-03-01&revision=${revision}`)).protocols.C.allocation.percent;
  expect([await percentAt(1), await percentAt(2)]).toEqual([50, 35]);
  expect((await read('/v1/revisions')).revisions.at(-2).reason).toBe('Tabs\t, "quotes", \\. and a line\u2028break\n§');
  expect((await read('/v1/drafts')).drafts).toContainEqual(expect.objectContaining({ advisory: 'TEST-1' }));
  expect((await read('/v1/keys')).keys).toMatchObject([{ name: 'gateway' }]);
  expect((await post('/v1/session', { name: 'editor', password: PASSWORD })).body).toMatchObject({ actor: 'editor' });
  const [{ id }] = (await read('/v1/replays')).replays;
  expect((await read(`/v1/replays/${id}`)).summary).toMatchObject({ crosses: 8, changed: 5 });
  expect((await read(`/v1/replays/${id}/results`)).results).toHaveLength(8);
  expect(await read('/v1/audit/verify')).toMatchObject({ intact: true });
}
