import { randomUUID } from 'node:crypto';
import { Client } from 'pg';

/** Creates an empty database on the tests' PostgreSQL and returns its URL. */
export async function scratchDatabase() {
  const url = new URL(process.env.TEST_DATABASE_URL!);
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const client = new Client({ connectionString: url.href });
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`);
  await client.end();
  url.pathname = name;
  return url.href;
}
