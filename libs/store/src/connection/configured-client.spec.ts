import { Problem } from '@crossbook/problems';
import { Database } from '../database';
import { scratchDatabase } from '../testing/scratch-database';
import { ODD_DEFAULTS, runSql, setDefaults } from '../testing/sql';
import { isDatabaseDown, isDatabaseReadOnly } from './errors';
import { inRawTransaction } from './raw-transaction';

let database: Database;
beforeAll(async () => {
  const url = await scratchDatabase();
  await runSql(url, 'CREATE TABLE notes (note text PRIMARY KEY)');
  await setDefaults(url, { ...ODD_DEFAULTS, idle_session_timeout: '10s' });
  database = await Database.connect(url);
});
afterAll(() => database.close());

const NAMES = 'timezone transaction_isolation statement_timeout synchronous_commit search_path idle_session_timeout';
const SETTINGS = `SELECT ${NAMES.split(' ')
  .map((name) => `current_setting('${name}')`)
  .join(" || ', ' || ")} AS value`;
const failure = (attempt) =>
  attempt.then(
    () => 'no error',
    (error) => error,
  );

test.each([
  ['raw SQL', async () => (await database.pool.query(SETTINGS)).rows],
  ['Prisma', () => database.prisma.$queryRawUnsafe(SETTINGS)],
  ['a transaction', () => database.prisma.$transaction((prisma) => prisma.$queryRawUnsafe(SETTINGS))],
])("%s runs with our settings, whatever the server's", async (_title, read) => {
  expect(await read()).toEqual([{ value: 'UTC, read committed, 0, on, public, 0' }]);
});

test('a transaction may still ask for a stricter isolation level', async () => {
  const client = await database.pool.connect();
  await client.query('BEGIN ISOLATION LEVEL SERIALIZABLE');
  const { rows } = await client.query(SETTINGS).finally(() => client.release());
  expect(rows[0].value).toMatch(/^UTC, serializable/);
});

test('a failed statement, or a transaction left open, does not affect the next user of the pool', async () => {
  await expect(database.pool.query("INSERT INTO notes VALUES ('twice'), ('twice')")).rejects.toThrow('duplicate key');
  const client = await database.pool.connect();
  await client.query('BEGIN');
  await client.query("INSERT INTO notes VALUES ('abandoned')");
  client.release();
  await database.pool.query("INSERT INTO notes VALUES ('kept')");
  expect((await database.pool.query('SELECT note FROM notes')).rows).toEqual([{ note: 'kept' }]);
});

test('a transaction of raw SQL has a time limit, and keeps nothing if it fails', async () => {
  const attempt = inRawTransaction(database.pool, async (client) => {
    await client.query("INSERT INTO notes VALUES ('half done')");
    throw new Error(
      (await client.query('SHOW idle_in_transaction_session_timeout')).rows[0].idle_in_transaction_session_timeout,
    );
  });
  await expect(attempt).rejects.toThrow('15s');
  expect((await database.pool.query("SELECT FROM notes WHERE note = 'half done'")).rowCount).toBe(0);
});

describe.each([
  ['raw SQL', (sql) => database.pool.query(sql)],
  ['Prisma', (sql) => database.prisma.$executeRawUnsafe(sql)],
])('through %s', (_title, run) => {
  test('a connection that the server ends is an outage', async () => {
    expect(isDatabaseDown(await failure(run('SELECT pg_terminate_backend(pg_backend_pid())')))).toBe(true);
  });

  test('bad input that sounds like an outage is not one', async () => {
    const error = await failure(run("SELECT 'Connection terminated: the database system is shutting down'::int"));
    expect([error.message, isDatabaseDown(error)]).toEqual([expect.stringContaining('Connection terminated'), false]);
  });

  test('a write to a read-only server is told from an outage', async () => {
    const error = await failure(run("SET TRANSACTION READ ONLY; INSERT INTO notes VALUES ('refused')"));
    expect([isDatabaseReadOnly(error), isDatabaseDown(error)]).toEqual([true, false]);
  });
});

test("neither a problem's text nor another socket's error is an outage", () => {
  const reset = Object.assign(new Error('aborted'), { code: 'ECONNRESET' });
  expect([new Problem('unreadable-file', 'Connection terminated by peer'), reset, null].some(isDatabaseDown)).toBe(
    false,
  );
});
