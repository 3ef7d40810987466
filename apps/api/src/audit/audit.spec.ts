import { Database } from '@crossbook/store';
import { parse } from 'csv-parse/sync';
import { createHash } from 'node:crypto';
import { addKey, addUser } from '../auth/testing/people';
import { correction, draft, publish, type Client } from '../drafts/testing/editing';
import { LOGGER } from '../logging';
import { useTestService } from '../testing/test-service';

const service = useTestService();
const sql = (text: string) => service.app.get(Database).pool.query(text);
const read = async (path: string) => (await service.admin.get(`/v1/audit${path}`)).body;
const actionsOf = async (query: string) => (await read(`?${query}`)).records.map(({ action }) => action);

let admin: Client;
beforeAll(async () => {
  await publish(service.admin, { ...correction(10), reason: '=1+1, "quoted" é' });
  admin = await addUser(service, 'admin');
  const key = await addKey(service.url, admin, ['drafts:write']);
  await draft(key, { reason: 'Test' });
});

test('the log filters and pages', async () => {
  expect(await actionsOf('actor=admin')).toEqual(['draft.created', 'key.created', 'login.succeeded']);
  expect(await actionsOf('actor=%25')).toEqual([]);
  expect(await actionsOf('action=draft')).toEqual(['draft.created', 'draft.published', 'draft.created']);
  const [{ at }] = (await read('?subject=revision:2')).records;
  expect((await read(`?action=revision&from=${at}`)).records).toMatchObject([{ subject: 'revision:2' }]);
  expect((await read(`?action=revision&to=${at}`)).records).toMatchObject([{ subject: 'revision:1' }]);
  expect(await read('?from=2020-01-01')).toMatchObject({ status: 400, field: 'from' });

  const first = await read('?limit=5');
  const second = await read(`?limit=5&before=${first.next}`);
  expect([...first.records, ...second.records].map(({ sequence }) => sequence)).toEqual([8, 7, 6, 5, 4, 3, 2, 1]);
  expect(second.next).toBeUndefined();
});

test('an export can be verified with no help from the service', async () => {
  const canonical = (value) =>
    typeof value !== 'object' || Array.isArray(value)
      ? JSON.stringify(value)
      : `{${Object.keys(value)
          .sort()
          .map((key) => `"${key}":${canonical(value[key])}`)}}`;
  let head = '0'.repeat(64);
  for (const line of (await read('/export?format=jsonl')).trim().split('\n')) {
    const { hash, ...record } = JSON.parse(line);
    expect([record.previousHash, hash]).toEqual([head, createHash('sha256').update(canonical(record)).digest('hex')]);
    head = hash;
  }
  expect(await read('/verify')).toEqual({ intact: true, records: 8, revisions: 2, headHash: head });
});

test('the CSV export takes the same filters', async () => {
  const rows = parse<{ detail: string }>(await read('/export?subject=revision:2'), { bom: true, columns: true });
  expect(rows.map(({ detail }) => JSON.parse(detail).reason)).toEqual(['=1+1, "quoted" é']);
});

test.each(['UPDATE "AuditRecord" SET actor = actor', 'DELETE FROM "AuditRecord"', 'TRUNCATE "AuditRecord"'])(
  '%s is refused',
  async (statement) => {
    await expect(sql(statement)).rejects.toThrow('append-only');
  },
);

test('a revision whose audit record cannot be written is not published', async () => {
  const { path } = await draft(admin, correction(20));
  await sql(`ALTER TABLE "AuditRecord" ADD CONSTRAINT broken CHECK (subject <> 'revision:3')`);
  const quiet = jest.spyOn(service.app.get(LOGGER), 'error').mockReturnValue(undefined);
  expect((await admin.post(`${path}/publish`)).status).toBe(500);
  quiet.mockRestore();
  await sql('ALTER TABLE "AuditRecord" DROP CONSTRAINT broken');
  expect((await sql('SELECT max(number) FROM "Revision"')).rows).toEqual([{ max: 2 }]);
  expect((await service.admin.get(path)).body.status).toBe('open');
});

// Each fault comes earlier in the chain than the one before, so it is the first found.
test("verifying finds what the database's owner has changed behind the triggers", async () => {
  const { headHash, records } = await read('/verify');
  const faultAfter = async (statement: string) => {
    await sql(`BEGIN; SET LOCAL session_replication_role = replica; ${statement}; COMMIT`);
    const { intact, fault } = await read(`/verify?knownHash=${headHash}`);
    return intact || fault;
  };
  expect(await faultAfter('SELECT 1')).toBe(true);
  expect(await faultAfter(`DELETE FROM "AuditRecord" WHERE sequence = ${records}`)).toBe(
    'No record has the known hash.',
  );
  expect(await faultAfter('DELETE FROM "AuditRecord" WHERE sequence = 6')).toBe('Record 6 is missing.');
  expect(await faultAfter(`UPDATE "AuditRecord" SET actor = 'editor' WHERE sequence = 5`)).toBe(
    'Record 5 has been altered.',
  );
  expect(await faultAfter('UPDATE "RuleCell" SET percent = 99 WHERE percent = 20')).toMatch(/^Revision 1 is not as/);
});
