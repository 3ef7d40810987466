import type { CrossbookClient } from './client';
import { Evaluator } from './evaluator';
import type { PublishedRulebook } from './responses';

export interface FollowOptions {
  /** A rulebook saved from `onUpdate`, to answer from until the service is reached. Default: the bundled rules. */
  initial?: PublishedRulebook;
  onUpdate?(rulebook: PublishedRulebook): void;
  onError?(error: Error): void;
  /** The first wait before trying again. It doubles, up to 30 s. Default: 500. */
  retryMs?: number;
}

export interface Freshness {
  revision: number;
  source: 'bundled' | 'saved' | 'service';
  /** When the service last showed that this revision was its latest. Absent if it never has. */
  confirmedAt?: Date;
  /** Seconds since `confirmedAt`, or `Infinity` without one. Normally under about 5. */
  staleSeconds: number;
  /** Why it has lost the change feed. Absent while it is connected. */
  error?: Error;
}

const MAX_RETRY_MS = 30_000;
/** Three missed heartbeats. */
const MAX_SILENCE_MS = 15_000;

/** An `Evaluator` that follows a service's change feed, and keeps its last good rulebook through any failure. */
export class LiveEvaluator extends Evaluator {
  /** Resolves after the first try to reach the service, whether or not that succeeded. */
  readonly ready: Promise<void>;
  private held?: PublishedRulebook;
  private confirmedAt?: Date;
  private error?: Error;
  private feed?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;
  private failures = 0;
  private closed = false;

  constructor(
    private readonly client: CrossbookClient,
    private readonly options: FollowOptions = {},
  ) {
    super(options.initial);
    this.held = options.initial;
    this.ready = this.follow();
  }

  freshness(): Freshness {
    const { revision, confirmedAt, error, held } = this;
    const staleSeconds = confirmedAt ? (Date.now() - confirmedAt.getTime()) / 1000 : Infinity;
    const source = confirmedAt ? 'service' : held ? 'saved' : 'bundled';
    return { revision, source, staleSeconds, ...(confirmedAt && { confirmedAt }), ...(error && { error }) };
  }

  /** Stops following the change feed, so that the process can exit. It still answers from its last rulebook. */
  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.feed?.abort();
  }

  /** Catches up, then listens until there is a newer revision or a failure, and begins again. */
  private async follow(): Promise<void> {
    try {
      await this.catchUp();
      if (!this.closed)
        this.listen().then(
          () => this.follow(),
          (error: Error) => this.retry(error),
        );
    } catch (error) {
      this.retry(error as Error);
    }
  }

  private async catchUp(): Promise<void> {
    const latest = await this.client.rulebook({}, this.held);
    if (this.held && latest.revision < this.held.revision) {
      throw new Error(`The service is at revision ${latest.revision}, behind the ${this.held.revision} held here.`);
    }
    const updated = latest !== this.held;
    if (updated) this.use(latest);
    this.held = latest;
    this.confirmedAt = new Date();
    if (updated) this.options.onUpdate?.(latest);
  }

  /** Resolves when a newer revision is announced. */
  private listen(): Promise<void> {
    const feed = (this.feed = new AbortController());
    return new Promise<void>((resolve, reject) => {
      const awaitHeartbeat = (): void => {
        clearTimeout(this.timer);
        this.timer = setTimeout(() => reject(new Error('The change feed went silent.')), MAX_SILENCE_MS);
      };
      let announced = false;
      const onHeartbeat = (): void => {
        if (announced) return;
        this.confirmedAt = new Date();
        this.error = undefined;
        this.failures = 0;
        awaitHeartbeat();
      };
      const onRevision = (): void => {
        announced = true;
        resolve();
      };
      awaitHeartbeat();
      const listening = this.client.changes({ after: this.revision, signal: feed.signal, onRevision, onHeartbeat });
      listening.then(() => reject(new Error('The change feed ended.')), reject);
    }).finally(() => {
      clearTimeout(this.timer);
      feed.abort();
    });
  }

  private retry(error: Error): void {
    if (this.closed) return;
    const longest = Math.min((this.options.retryMs ?? 500) * 2 ** this.failures++, MAX_RETRY_MS);
    // Add jitter, so that clients do not all reconnect at once when the service comes back.
    this.timer = setTimeout(() => void this.follow(), longest * (0.5 + Math.random() / 2));
    this.error = error;
    this.options.onError?.(error);
  }
}
