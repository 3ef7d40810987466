import type { RulebookContent } from '@crossbook/rulebook';
import { contentHash } from '../content-hash';
import type { Database } from '../database';
import { lockPublishing, publishRevision } from './publish-revision';

const SEED_PUBLISHER = 'bundled seeds';

function partHashesOf({ rulesets, ...others }: RulebookContent): Record<string, string> {
  const parts = [
    ...rulesets.map((ruleset) => [`ruleset:${ruleset.advisory}`, ruleset] as const),
    ...Object.entries(others),
  ];
  return Object.fromEntries(parts.map(([name, part]) => [name, contentHash(part)]));
}

/** Publishes the bundled rules as the first revision of an empty database. */
export async function publishSeeds(database: Database, seeds: RulebookContent): Promise<void> {
  await database.transaction(async (transaction) => {
    if ((await lockPublishing(transaction)) > 0) return;
    await publishRevision(transaction, { content: seeds, reason: 'The bundled rules', actor: SEED_PUBLISHER });
    await transaction.seedBundle.create({
      data: { position: 1, hash: contentHash(seeds), partHashes: partHashesOf(seeds) },
    });
  });
}
