import { Problem } from '@crossbook/problems';
import type { Database, Transaction } from '@crossbook/store';
import { hashSecret } from './secrets';

const WINDOW_MS = 15 * 60_000;
/** The lowest limit is for one name at one address, so that one address cannot lock a user out everywhere. */
const MAX_FAILURES = { nameAtAddress: 5, name: 50, address: 50 };

/** Records an attempt before its password is checked, so that parallel attempts, on any instance, all count. */
export async function countAttempt(database: Database, name: string, address: string): Promise<void> {
  // Hashed, because people sometimes type their password into the name field.
  const nameHash = hashSecret(name);
  await database.transaction(async (transaction) => {
    await transaction.lock('access');
    const { passwordAttempts: attempts } = transaction;
    await attempts.deleteBefore(new Date(Date.now() - WINDOW_MS));
    const limits = [
      [{ nameHash, address }, MAX_FAILURES.nameAtAddress],
      [{ nameHash }, MAX_FAILURES.name],
      [{ address }, MAX_FAILURES.address],
    ] as const;
    for (const [filter, max] of limits) {
      const oldest = await attempts.findNthLatest(filter, max);
      if (!oldest) continue;
      const retryAfterSeconds = Math.ceil((oldest.getTime() + WINDOW_MS - Date.now()) / 1000);
      const detail = `Too many wrong passwords. Try again in ${Math.ceil(retryAfterSeconds / 60)} min.`;
      throw new Problem('rate-limited', detail, { retryAfterSeconds });
    }
    await attempts.create({ nameHash, address });
  });
}

export async function forgetAttempts(transaction: Transaction, name: string, address?: string): Promise<void> {
  await transaction.passwordAttempts.deleteForName(hashSecret(name), address);
}
