import type { ClientBase, Pool } from 'pg';
import { LIMIT_WAIT_FOR_COMMIT } from './configured-client';

/** Runs raw SQL in one transaction, with the time limit of a single statement. `work` must wait for nothing else. */
export async function inShortTransaction<Result>(
  pool: Pool,
  work: (client: ClientBase) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    await client.query(LIMIT_WAIT_FOR_COMMIT);
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } finally {
    // Releasing a client that is still in its transaction closes it, which rolls back.
    client.release();
  }
}
