import { Listener } from './listener';

const POLL_MS = 500;
const LONGEST_LOOK_MS = 10_000;

interface Following {
  url: string;
  channel: string;
  /** Brings memory up to date. One that was given up on may still finish later, so it must never step back. */
  look(): Promise<void>;
  /** Called when the database goes out of reach, with the error, and when it comes back. */
  onContact?(error?: unknown): void;
}

/** Keeps something in memory in step with the database: on NOTIFY, with a poll behind it. */
export class Follower {
  /** Whether the last look at the database succeeded. */
  inTouch = true;

  private running: Promise<void> = Promise.resolve();
  private queued?: Promise<void>;
  private listener?: Listener;
  private poll?: NodeJS.Timeout;
  private stopped = false;

  constructor(private readonly following: Following) {}

  async start(): Promise<void> {
    await this.following.look();
    const refresh = (): void => void this.refresh();
    this.listener = new Listener(this.following.url, this.following.channel, refresh);
    this.poll = setInterval(refresh, POLL_MS);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearInterval(this.poll);
    this.listener?.close();
    await (this.queued ?? this.running);
  }

  /** Resolves once all that was committed before the call is in memory, or the database has proved out of reach. */
  refresh(): Promise<void> {
    this.queued ??= this.running.then(() => {
      this.queued = undefined;
      return this.stopped ? undefined : (this.running = this.lookOnce());
    });
    return this.queued;
  }

  private async lookOnce(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    // One dead connection among good ones must not end the polling.
    const givenUp = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error('The database did not answer.')), LONGEST_LOOK_MS);
    });
    const error = await Promise.race([this.following.look(), givenUp]).catch((failure: unknown) => failure);
    clearTimeout(timer);
    if (this.inTouch !== !error) this.following.onContact?.(error);
    this.inTouch = !error;
  }
}
