import { planSeedUpgrade, type RulebookContent } from '@crossbook/rulebook';
import { contentHash } from '../content-hash';
import type { Database, Transaction } from '../database';
import { insertDraft } from '../drafts/draft-table';
import { toJsonColumn } from './columns';
import { loadRevision } from './load-revision';
import { lockPublishing, publishRevision } from './publish-revision';

const SEED_PUBLISHER = 'bundled seeds';

/** Major, minor and patch alone: a pre-release counts as its release. */
function isOlder(version: string, than: string): boolean {
  const [ours = [], theirs = []] = [version, than].map((text) => text.split('.', 3).map((part) => parseInt(part, 10)));
  return (ours.map((part, index) => part - (theirs[index] ?? 0)).find((difference) => difference !== 0) ?? 0) < 0;
}

async function upgrade(
  transaction: Transaction,
  latest: number,
  oldSeeds: RulebookContent,
  seeds: RulebookContent,
  version: string,
): Promise<void> {
  let base = await loadRevision(transaction, latest);
  const { publish, offer } = planSeedUpgrade(oldSeeds, seeds, base);
  const reason = `The bundled rules of Crossbook ${version}`;
  if (publish) {
    base = {
      ...publish,
      revision: await publishRevision(transaction, { content: publish, reason, actor: SEED_PUBLISHER }),
    };
  }
  if (offer) {
    const byline = { reason: `${reason}, where they meet your edits`, author: SEED_PUBLISHER, writerIds: [] };
    await insertDraft(transaction, { base, proposal: offer, ...byline });
  }
}

/**
 * Publishes a release's bundled rules: whole in an empty database, and later where nobody has edited them, with a
 * draft for the rest. A release that has been here before, or is older than the last, changes nothing.
 */
export async function publishSeeds(database: Database, seeds: RulebookContent, version: string): Promise<void> {
  const hash = contentHash(seeds);
  await database.transaction(async (transaction) => {
    const latest = await lockPublishing(transaction);
    if (await transaction.seedRelease.count({ where: { version, hash } })) return;
    const last = await transaction.seedRelease.findFirst({ orderBy: { position: 'desc' } });
    if (last && isOlder(version, last.version)) return;

    if (last) await upgrade(transaction, latest, last.seeds as unknown as RulebookContent, seeds, version);
    else await publishRevision(transaction, { content: seeds, reason: 'The bundled rules', actor: SEED_PUBLISHER });
    const position = (last?.position ?? 0) + 1;
    await transaction.seedRelease.create({ data: { position, version, hash, seeds: toJsonColumn(seeds) } });
  });
}
