import type { Transaction } from './database';

/** Advisory locks. Take them in this order, or two transactions can wait on each other. */
const LOCKS = { publishing: 539_001, audit: 539_002 } as const;

/** Waits for the lock, and holds it until the transaction ends. */
export async function lock(transaction: Transaction, name: keyof typeof LOCKS): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS[name]})`;
}

/** The database's clock, which all instances share. */
export async function databaseTime(transaction: Transaction): Promise<Date> {
  const [row] = await transaction.$queryRaw<
    [{ millis: number }]
  >`SELECT floor(extract(epoch FROM clock_timestamp()) * 1000)::float8 AS millis`;
  return new Date(row.millis);
}
