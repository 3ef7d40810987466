import { StartupError } from '@crossbook/problems';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseError, escapeIdentifier, type ClientBase } from 'pg';
import { inRawTransaction } from '../connection/raw-transaction';
import type { Database } from '../database';
import { markSchema } from './locate-schema';

/** Tells the operator something that is not an error. */
export type Notify = (message: string) => void;

/** The advisory lock that `prisma migrate` takes. */
const MIGRATION_LOCK = 72707369;
/** An instance that is cut off while it holds the lock must not block the others for ever. */
const MAX_IDLE_SECONDS = 60;
const RETRY_MS = 100;
const NOTIFY_AFTER_TRIES = 30;
const DUPLICATE_TABLE = '42P07';

async function takeMigrationLock(client: ClientBase, notify: Notify): Promise<void> {
  for (let tries = 1; ; tries++) {
    if ((await client.query('SELECT WHERE pg_try_advisory_xact_lock($1)', [MIGRATION_LOCK])).rowCount) return;
    if (tries === NOTIFY_AFTER_TRIES) {
      const { rows } = await client.query<{ pid: number }>(
        `SELECT pid FROM pg_locks JOIN pg_database ON pg_database.oid = database
         WHERE locktype = 'advisory' AND objid = $1 AND granted AND datname = current_database()`,
        [MIGRATION_LOCK],
      );
      const remedy = `If nothing is migrating, run SELECT pg_terminate_backend(${rows[0]?.pid}).`;
      if (rows[0]) notify(`Waiting for the migration lock, which another session holds. ${remedy}`);
    }
    await sleep(RETRY_MS);
  }
}

/** `CREATE SCHEMA IF NOT EXISTS` would need the right to create one even when it exists. */
async function createSchemaIfMissing(client: ClientBase, schema: string): Promise<void> {
  const { rowCount } = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema]);
  if (rowCount === 0) await client.query(`CREATE SCHEMA ${escapeIdentifier(schema)}`);
}

/** Runs `work`, which creates or changes our tables, in one transaction, while no other instance can do the same. */
export async function inSchemaTransaction<Result>(
  { pool, server }: Database,
  notify: Notify,
  work: (client: ClientBase) => Promise<Result>,
): Promise<Result> {
  async function lockAndWork(client: ClientBase): Promise<Result> {
    await takeMigrationLock(client, notify);
    await createSchemaIfMissing(client, server.schema);
    const result = await work(client);
    await markSchema(client, server);
    return result;
  }
  try {
    return await inRawTransaction(pool, lockAndWork, MAX_IDLE_SECONDS);
  } catch (error) {
    if (!(error instanceof DatabaseError)) throw error;
    const remedy =
      error.code === DUPLICATE_TABLE ? ' Give Crossbook a schema of its own: add ?schema= to DATABASE_URL.' : '';
    throw new StartupError(`Cannot set up schema ${server.schema}: ${error.message}. Nothing was changed.${remedy}`);
  }
}
