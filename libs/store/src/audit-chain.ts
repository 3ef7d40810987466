import { contentHash } from './content-hash';
import type { Queries, Transaction } from './database';
import type { AuditRecord, Prisma } from './generated/client';
import { databaseTime, lock } from './locks';

export interface AuditEvent {
  actor: string;
  /** Such as `revision.published`. */
  action: string;
  /** Such as `revision:4`. */
  subject: string;
  detail: Prisma.InputJsonObject;
}

export const BEFORE_FIRST_RECORD = '0'.repeat(64);
const PAGE_SIZE = 500;

/** The records that match, oldest first, read a page at a time. */
export async function* auditRecords(
  queries: Queries,
  where: Prisma.AuditRecordWhereInput = {},
): AsyncGenerator<AuditRecord> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const page: AuditRecord[] = await queries.auditRecord.findMany({
      where: { AND: [where, { sequence: { gt: after } }] },
      orderBy: { sequence: 'asc' },
      take: PAGE_SIZE,
    });
    yield* page;
    after = page[PAGE_SIZE - 1]?.sequence;
  }
}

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
