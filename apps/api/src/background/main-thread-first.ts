import { moveToBackgroundCores, type Logger, type Settings } from '@crossbook/runtime';
import { readdirSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';

/** Not the lowest, at which a service that is busy with lookups would hardly get a correction published. */
const PRIORITY = constants.priority.PRIORITY_BELOW_NORMAL;

/**
 * Lets the main thread have the processor before any other. That includes Node's own threads, which collect the garbage
 * of the background thread, compile its code and compress its files. Only on Linux has each thread its own priority.
 */
export function putMainThreadFirst(settings: Settings, logger: Logger): void {
  if (process.platform !== 'linux') return;
  try {
    const others = readdirSync('/proc/self/task')
      .map(Number)
      .filter((thread) => thread !== process.pid);
    for (const thread of others) setPriority(thread, Math.max(getPriority(thread), PRIORITY));
    moveToBackgroundCores(others, settings);
  } catch (err) {
    logger.debug({ err }, 'some threads keep their priority or their cores');
  }
}
