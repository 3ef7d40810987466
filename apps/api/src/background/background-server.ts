import { hashSecret } from '@crossbook/access';
import { Problem } from '@crossbook/problems';
import { Settings, createLogger, releaseStartupGarbage } from '@crossbook/runtime';
import { Database } from '@crossbook/store';
import { Module } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { parentPort } from 'node:worker_threads';
import { createApp } from '../app';
import { RevisionCache } from '../rulebook/revision-cache.service';
import { RulebookModule } from '../rulebook/rulebook.module';
import { BackgroundModule } from './background.module';
import { CONTEXT_HEADER, TOKEN_HEADER, decodeContext, type ThreadData } from './forwarded-context';
import { putMainThreadFirst } from './main-thread-first';

@Module({ imports: [RulebookModule, BackgroundModule] })
class ThreadModule {}

/** The main thread is its one proxy, starts the replay workers, and logs each request and revision. */
function threadSettings(settings: Settings): Settings {
  const level = settings.CROSSBOOK_LOG_LEVEL;
  return Object.assign(new Settings(), settings, {
    CROSSBOOK_PROXY_HOPS: 1,
    CROSSBOOK_REPLAY_WORKERS: 0,
    CROSSBOOK_LOG_LEVEL: level === 'silent' ? level : 'error',
  });
}

/** Runs in the background thread. Serves the background features on a loopback port, which it posts to the main thread. */
export async function serveInBackground(data: ThreadData): Promise<void> {
  const settings = threadSettings(data.settings);
  const logger = createLogger(settings);
  putMainThreadFirst(settings, logger);
  const database = await Database.connect(data.databaseUrl);
  const app = await createApp(ThreadModule, { settings, logger, database });
  const revisions = app.get(RevisionCache);
  const server = app.getHttpAdapter().getInstance() as unknown as FastifyInstance;

  const tokenHash = hashSecret(data.token);
  server.addHook('onRequest', async (request) => {
    if (hashSecret(String(request.headers[TOKEN_HEADER])) !== tokenHash) {
      throw new Problem('forbidden', "This port is for the service's own use. Call the address that it printed.");
    }
    const { actor, revision } = decodeContext(String(request.headers[CONTEXT_HEADER]));
    request.actor = actor;
    if (revisions.latest.revision < revision) await revisions.refresh();
  });
  await app.listen(0, '127.0.0.1');
  // Each request names the main thread's revision, so polling for it too would be waste.
  revisions.stopWatching();
  await releaseStartupGarbage();
  parentPort?.postMessage(server.addresses()[0]?.port);
}
