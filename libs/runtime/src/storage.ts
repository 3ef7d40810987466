import { startEmbeddedPostgres } from '@crossbook/embedded-postgres';
import { loadSeeds } from '@crossbook/rule-files';
import type { RulebookContent } from '@crossbook/rulebook';
import { Database, checkQueueAccess, isDatabaseReadOnly, migrate, publishSeeds } from '@crossbook/store';
import { backgroundNode } from './background-cores';
import { packageFile, packageVersion } from './package-files';
import type { Settings } from './settings';

export interface Storage {
  database: Database;
  close(): Promise<void>;
}

/** The database of the settings, started if it is the embedded one, then migrated and seeded. */
export async function openStorage(
  settings: Settings,
  seeds: RulebookContent = loadSeeds(packageFile('seeds')),
): Promise<Storage> {
  const server = settings.DATABASE_URL
    ? { url: settings.DATABASE_URL, stop: undefined }
    : await startEmbeddedPostgres(settings.CROSSBOOK_DATA_DIR, backgroundNode(settings));
  let database: Database | undefined;
  const close = async (): Promise<void> => {
    await database?.close();
    await server.stop?.();
  };
  try {
    database = await Database.connect(server.url);
    await migrate(database, packageFile('prisma', 'migrations'));
    if (settings.CROSSBOOK_REPLAY_WORKERS > 0) await checkQueueAccess(database);
    await publishSeeds(database, seeds, packageVersion()).catch((error: unknown) => {
      if (!isDatabaseReadOnly(error)) throw error;
      console.error("The database is read-only, so this release's bundled rules are not published yet.");
    });
    return { database, close };
  } catch (error) {
    await close();
    throw error;
  }
}
