import { requireValidRules, rulesetPeriods, type RulebookContent } from '@crossbook/rulebook';
import { appendAudit, type AuditEvent } from '../audit-chain';
import { contentHash } from '../content-hash';
import type { Transaction } from '../database';
import { databaseTime, lock } from '../locks';
import { storeCatalogue } from './catalogue-tables';
import { toDateColumn, toJsonColumn } from './columns';
import { storeRuleset } from './ruleset-tables';

export const REVISION_CHANNEL = 'crossbook_revisions';

interface Publication {
  content: RulebookContent;
  reason: string;
  actor: string;
  /** Added to the audit record. */
  detail?: AuditEvent['detail'];
}

/** Makes this transaction the only publisher until it ends, and returns the latest revision's number, or 0. */
export async function lockPublishing(transaction: Transaction): Promise<number> {
  await lock(transaction, 'publishing');
  const { _max } = await transaction.revision.aggregate({ _max: { number: true } });
  return _max.number ?? 0;
}

/** Writes the next revision and its audit record. Every instance is notified when the transaction commits. */
export async function publishRevision(transaction: Transaction, publication: Publication): Promise<number> {
  const { content, reason, actor, detail } = publication;
  requireValidRules(content);

  const number = (await lockPublishing(transaction)) + 1;
  const { products, holidays, missingAdvisories } = content;
  const rulesets = rulesetPeriods(content).map(({ ruleset }) => ruleset);
  const members = [];
  for (const ruleset of rulesets) {
    const rulesetHash = await storeRuleset(transaction, ruleset);
    members.push({ rulesetHash, advisory: ruleset.advisory, effectiveDate: toDateColumn(ruleset.effectiveDate) });
  }
  const catalogueHash = await storeCatalogue(transaction, products);
  const hash = contentHash({ rulesets, products, holidays, missingAdvisories });

  // `knownAt` needs the times to rise with the numbers, even if the clock is set back.
  const previous = await transaction.revision.findUnique({
    where: { number: number - 1 },
    select: { publishedAt: true },
  });
  const now = await databaseTime(transaction);
  const publishedAt = new Date(Math.max(now.getTime(), (previous?.publishedAt.getTime() ?? 0) + 1));
  await transaction.revision.create({
    data: {
      number,
      publishedAt,
      reason,
      contentHash: hash,
      catalogueHash,
      holidays: toJsonColumn(holidays),
      missingAdvisories: toJsonColumn(missingAdvisories),
      rulesets: { createMany: { data: members } },
    },
  });
  const event = { actor, action: 'revision.published', subject: `revision:${number}` };
  await appendAudit(transaction, {
    ...event,
    detail: { ...detail, reason, contentHash: hash, publishedAt: publishedAt.toISOString() },
  });
  await transaction.$executeRaw`SELECT pg_notify(${REVISION_CHANNEL}, ${String(number)})`;
  return number;
}
