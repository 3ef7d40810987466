import { Problem } from '@crossbook/problems';
import { Rulebook } from '@crossbook/rulebook';
import type { Logger } from '@crossbook/runtime';
import { Lease, isDatabaseDown, type Database } from '@crossbook/store';
import { replayFiles, type GivenFile, type FileReplayOptions, type ReplaySummary } from '@crossbook/trade-logs';
import { setImmediate } from 'node:timers/promises';
import { ResultSaver } from './result-saver';

const RENEW_EVERY_MS = 2000;
/** A replay fails after this many runs that save nothing, or one that crashes workers would be retried for ever. */
const MAX_ATTEMPTS = 5;

async function listFiles(database: Database, replayId: string, signal: AbortSignal): Promise<GivenFile[]> {
  return (await database.replays.listInputs(replayId)).map((input) => ({
    name: input.name,
    size: input.fileBytes,
    role: input.role as GivenFile['role'],
    async *read(start, end) {
      for await (const chunk of database.replayFiles.read(input, start, end)) {
        signal.throwIfAborted();
        yield chunk;
      }
    },
  }));
}

async function runWithLease(
  lease: Lease,
  database: Database,
  stop: AbortController,
  onProgress: (progress: number) => void,
): Promise<void> {
  const replay = await database.replays.get(lease.replayId);
  if (replay.attempts > MAX_ATTEMPTS)
    throw new Problem('internal-error', `${MAX_ATTEMPTS} runs in a row saved nothing. See the workers' logs.`);
  const baseline = await database.revisions.get(replay.revision);
  const copy = replay.draftCopy;
  const baselineRulebook = new Rulebook(baseline);
  const isCheck = replay.kind === 'check';
  const scenarioRulebook = isCheck
    ? baselineRulebook
    : new Rulebook(copy?.data ?? (await database.revisions.get(replay.scenarioRevision, baseline)), copy?.draft);

  const saver = new ResultSaver(lease, stop);
  try {
    const summary = await replayFiles({
      baselineRulebook,
      scenarioRulebook,
      options: replay.options as FileReplayOptions,
      files: await listFiles(database, replay.id, stop.signal),
      onProgress,
      resumeFrom: (replay.summary ?? undefined) as ReplaySummary | undefined,
      async onStep(step) {
        await saver.add(step);
        await setImmediate();
        stop.signal.throwIfAborted();
      },
    });
    await saver.finish(summary);
    if (isCheck) await database.replayFindings.index(replay.id);
    await database.transaction(({ replays }) => replays.finish(lease, summary));
  } finally {
    await saver.saving;
  }
}

async function recordFailure(lease: Lease, error: unknown, logger: Logger): Promise<void> {
  const replay = lease.replayId;
  logger.info({ replay, cause: (error as Error).message }, 'replay stopped');
  if (isDatabaseDown(error)) return;
  if ((error as Error).name === 'AbortError') await lease.release();
  else if (error instanceof Problem) await lease.fail(error.toJSON());
  else if (await lease.fail(new Problem('internal-error', 'A worker failed, and has logged why.').toJSON()))
    logger.error({ err: error, replay }, 'replay failed');
}

/** Takes a replay from where it was last saved to its end, unless it is stopped, cancelled or taken over first. */
export async function runReplay(database: Database, id: string, logger: Logger, shutdown: AbortSignal): Promise<void> {
  const lease = await database.replayQueue.takeLease(id).catch(() => undefined);
  if (!lease) return;
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  shutdown.addEventListener('abort', abort);
  let progress = 0;
  const renew = async (): Promise<unknown> => (await lease.renew(progress).catch(() => true)) || abort();
  const renewal = setInterval(() => void renew(), RENEW_EVERY_MS);
  logger.info({ replay: id }, 'replay started');
  try {
    await runWithLease(lease, database, stop, (share) => (progress = share));
    logger.info({ replay: id }, 'replay ended');
  } catch (error) {
    // If this write fails too, the lease expires and the replay is retried.
    await recordFailure(lease, error, logger).catch(() => undefined);
  } finally {
    clearInterval(renewal);
    shutdown.removeEventListener('abort', abort);
  }
}
