import { appendAudit, type AuditEvent } from './audit-chain';
import type { Database, Transaction } from './database';
import { lock } from './locks';

export const ACCESS_CHANNEL = 'crossbook_access';

/** Changes users, keys or sessions, one change at a time, with its audit record, and tells every instance. */
export function changeAccess<Result>(
  database: Database,
  change: (transaction: Transaction) => Promise<[Result, AuditEvent]>,
): Promise<Result> {
  return database.transaction(async (transaction) => {
    await lock(transaction, 'access');
    const [result, event] = await change(transaction);
    await appendAudit(transaction, event);
    await transaction.$executeRaw`SELECT pg_notify(${ACCESS_CHANNEL}, '')`;
    return result;
  });
}
