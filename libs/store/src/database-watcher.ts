import type { Database } from './database';

const POLL_MS = 500;
const MAX_RELOAD_MS = 10_000;

interface WatcherOptions {
  database: Database;
  channel: string;
  /** Brings memory up to date. A call that timed out may still finish later, and must not overwrite newer data. */
  reload(): Promise<void>;
  /** Called when the database goes out of reach, with the error, and when it comes back. */
  onReachabilityChange?(error?: unknown): void;
}

/** Keeps something in memory in step with the database: it reloads on NOTIFY, and polls in case one is lost. */
export class DatabaseWatcher {
  /** Whether the last reload succeeded. */
  isReachable = true;

  private running: Promise<void> = Promise.resolve();
  private queued?: Promise<void>;
  private stopListening?: () => void;
  private poll?: NodeJS.Timeout;
  private stopped = false;

  constructor(private readonly options: WatcherOptions) {}

  async start(): Promise<void> {
    await this.options.reload();
    const refresh = (): void => void this.refresh();
    this.stopListening = this.options.database.listen(this.options.channel, refresh);
    this.poll = setInterval(refresh, POLL_MS);
  }

  /** From now on, it reloads only when `refresh` is called. */
  stopWatching(): void {
    clearInterval(this.poll);
    this.stopListening?.();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.stopWatching();
    await (this.queued ?? this.running);
  }

  /** Resolves once all that was committed before the call is in memory, or the database has proved out of reach. */
  refresh(): Promise<void> {
    this.queued ??= this.running.then(() => {
      this.queued = undefined;
      return this.stopped ? undefined : (this.running = this.reloadOnce());
    });
    return this.queued;
  }

  private async reloadOnce(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    // One dead connection among good ones must not end the polling.
    const timedOut = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error('The database did not answer.')), MAX_RELOAD_MS);
    });
    const error = await Promise.race([this.options.reload(), timedOut]).catch((failure: unknown) => failure);
    clearTimeout(timer);
    if (this.isReachable !== !error) this.options.onReachabilityChange?.(error);
    this.isReachable = !error;
  }
}
