import { StartupError } from '@crossbook/problems';
import {
  disableWasmOptimisation,
  keepNextTickFast,
  readSettings,
  releaseStartupGarbage,
  tuneGarbageCollector,
} from '@crossbook/runtime';
import { startService } from './service';

const SHUTDOWN_LIMIT_MS = 20_000;

/** Runs the service until a signal asks it to stop. */
export async function serve(environment: NodeJS.ProcessEnv): Promise<void> {
  disableWasmOptimisation();
  tuneGarbageCollector();
  keepNextTickFast();
  try {
    const service = await startService(readSettings(environment));
    let stopping: Promise<void> | undefined;
    const stop = (): void => {
      setTimeout(() => process.exit(1), SHUTDOWN_LIMIT_MS).unref();
      stopping ??= service.stop();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
    await releaseStartupGarbage();
  } catch (error) {
    console.error(error instanceof StartupError ? error.message : error);
    process.exit(1);
  }
}
