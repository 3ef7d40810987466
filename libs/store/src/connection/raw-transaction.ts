import type { ClientBase, Pool } from 'pg';
import { MAX_IDLE_SECONDS, limitIdleTime } from './configured-client';

/** Runs raw SQL in one transaction, which PostgreSQL ends if it waits too long for the next statement. */
export async function inRawTransaction<Result>(
  pool: Pool,
  work: (client: ClientBase) => Promise<Result>,
  maxIdleSeconds = MAX_IDLE_SECONDS,
): Promise<Result> {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    await client.query(limitIdleTime(maxIdleSeconds));
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } finally {
    // Releasing a client that is still in its transaction closes it, which rolls back.
    client.release();
  }
}
