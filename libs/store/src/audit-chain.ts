import { contentHash } from './content-hash';
import type { Transaction } from './database';
import type { Prisma } from './generated/client';
import { databaseTime, lock } from './locks';

export interface AuditEvent {
  actor: string;
  /** Such as `revision.published`. */
  action: string;
  /** Such as `revision:4`. */
  subject: string;
  detail: Prisma.InputJsonObject;
}

const BEFORE_FIRST_RECORD = '0'.repeat(64);

/** Records an event in the transaction that makes it happen. */
export async function appendAudit(transaction: Transaction, event: AuditEvent): Promise<void> {
  await lock(transaction, 'audit');
  const last = await transaction.auditRecord.findFirst({ orderBy: { sequence: 'desc' } });
  const record = {
    ...event,
    sequence: (last?.sequence ?? 0) + 1,
    at: await databaseTime(transaction),
    previousHash: last?.hash ?? BEFORE_FIRST_RECORD,
  };
  await transaction.auditRecord.create({ data: { ...record, hash: contentHash(record) } });
}
