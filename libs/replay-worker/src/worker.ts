import { StartupError } from '@crossbook/problems';
import {
  createLogger,
  disableWasmOptimisation,
  readSettings,
  tuneGarbageCollector,
  type Logger,
} from '@crossbook/runtime';
import { Database, JOB_CHANNEL, REPLAY_TASK, checkQueueAccess, createQueueHistory } from '@crossbook/store';
import { Logger as QueueLogger, runMigrations, runOnce, type RunnerOptions } from 'graphile-worker';
import { runReplay } from './run-replay';

const POLL_MS = 2000;
const IN_SERVICE_IDLE_MS = 60_000;
const STOP_LIMIT_MS = 3000;

/**
 * Runs replays one at a time, until stopped or idle for `idleMs`. The queue's own runner gives up when the database
 * goes away, so this loop asks it for one round at a time.
 */
async function work(database: Database, logger: Logger, signal: AbortSignal, idleMs: number): Promise<void> {
  let lastBusy = Date.now();
  const queue: RunnerOptions = {
    pgPool: database.pool,
    schema: database.replayQueue.schema,
    concurrency: 1,
    noHandleSignals: true,
    // Without batching, graphile-worker does not await these writes, and a failed one crashes the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    logger: new QueueLogger(() => (_level, message) => logger.debug(message)),
    taskList: {
      async [REPLAY_TASK](payload) {
        if (!signal.aborted) await runReplay(database, (payload as { id: string }).id, logger, signal);
        lastBusy = Date.now();
      },
    },
  };
  let wake = (): void => undefined;
  const stopListening = database.listen(JOB_CHANNEL, () => wake());
  signal.addEventListener('abort', () => wake());

  let healthy: boolean | undefined;
  while (!signal.aborted && Date.now() - lastBusy < idleMs) {
    let timer: NodeJS.Timeout | undefined;
    const woken = new Promise<void>((resolve) => (timer = setTimeout((wake = resolve), POLL_MS)));
    try {
      if (!healthy) await createQueueHistory(database).then(() => runMigrations(queue));
      await database.replayQueue.freeAbandonedJobs();
      await database.replayQueue.enqueueWaiting();
      if (!healthy) logger.info('the replay worker is ready');
      healthy = true;
      await runOnce(queue);
    } catch (err) {
      if (healthy !== false) logger.warn({ err }, 'the replay worker cannot use the database, and will keep trying');
      healthy = false;
    }
    await woken;
    clearTimeout(timer);
  }
  stopListening();
}

/** Runs a replay worker until a signal stops it. One that the service started also ends with it, or when idle. */
export async function runWorker(environment: NodeJS.ProcessEnv, { inService = false } = {}): Promise<void> {
  disableWasmOptimisation();
  tuneGarbageCollector();
  const stopping = new AbortController();
  const stop = (): void => {
    setTimeout(() => process.exit(1), STOP_LIMIT_MS).unref();
    stopping.abort();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  if (inService && !process.connected) return;
  if (inService) process.on('disconnect', stop).channel?.unref();
  try {
    const settings = readSettings(environment);
    if (!settings.DATABASE_URL)
      throw new StartupError("A worker needs DATABASE_URL, set to the service's. The embedded database is private.");
    const database = await Database.connect(settings.DATABASE_URL);
    await checkQueueAccess(database);
    await work(database, createLogger(settings), stopping.signal, inService ? IN_SERVICE_IDLE_MS : Infinity);
    await database.close();
  } catch (error) {
    console.error(error instanceof StartupError ? error.message : error);
    process.exit(1);
  }
}
