import { compareInstants, instantFromMillis, type Instant } from '@crossbook/calendar';
import { Problem } from '@crossbook/problems';
import { Rulebook } from '@crossbook/rulebook';
import type { Logger } from '@crossbook/runtime';
import { Database, DatabaseWatcher, REVISION_CHANNEL, type RevisionInfo } from '@crossbook/store';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Subject } from 'rxjs';
import { LOGGER } from '../logging';
import { RULEBOOK_CACHE_LIMITS } from './rulebook-cache-limits';

/** The published revisions: the latest compiled in memory and swapped whole, older ones loaded when asked for. */
@Injectable()
export class RevisionCache implements OnModuleInit, OnModuleDestroy {
  latest!: Rulebook;
  /** Oldest first, so revision n is at index n - 1. */
  readonly history: RevisionInfo[] = [];
  /** Emits after `latest` changes. */
  readonly published = new Subject<void>();

  private readonly older = new LRUCache<number, Rulebook>({
    ...RULEBOOK_CACHE_LIMITS,
    ignoreFetchAbort: true,
    fetchMethod: (number) => this.loadOlder(number),
  });
  private lastLoad: Promise<unknown> = Promise.resolve();
  private readonly watcher: DatabaseWatcher;

  constructor(
    private readonly database: Database,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    this.watcher = new DatabaseWatcher({
      database,
      channel: REVISION_CHANNEL,
      reload: () => this.loadNewest(),
      onReachabilityChange: (error) =>
        error
          ? logger.warn({ err: error }, 'cannot read the database; answering from memory')
          : logger.info('the database is back'),
    });
  }

  /** Whether the last poll of the database succeeded. */
  get isDatabaseReachable(): boolean {
    return this.watcher.isReachable;
  }

  onModuleInit(): Promise<void> {
    return this.watcher.start();
  }

  onModuleDestroy(): Promise<void> {
    this.published.complete();
    return this.watcher.stop();
  }

  /** For a caller that learns of new revisions in another way, and then calls `refresh`. */
  stopWatching(): void {
    this.watcher.stopWatching();
  }

  /** Resolves once every revision committed before the call is in use, or the database has proved out of reach. */
  refresh(): Promise<void> {
    return this.watcher.refresh();
  }

  /** The latest revision in the database, which `latest` may trail by a moment. */
  async newest(): Promise<Rulebook> {
    await this.refresh();
    if (this.isDatabaseReachable) return this.latest;
    throw new Problem(
      'unavailable',
      'The database cannot be reached, so the latest revision is not known. Try again shortly.',
    );
  }

  async numbered(number: number, field = 'revision'): Promise<Rulebook> {
    // Another instance may have told the caller of a revision that we have not loaded yet.
    if (number > this.latest.revision) await this.newest();
    const { revision } = this.latest;
    if (number === revision) return this.latest;
    if (number < revision) return this.older.forceFetch(number);
    throw new Problem('unknown-revision', `There is no revision ${number}. The latest is ${revision}.`, { field });
  }

  numberAt(instant: Instant): number {
    const known = this.history.findLast(
      ({ publishedAt }) => compareInstants(instantFromMillis(publishedAt.getTime()), instant) <= 0,
    );
    if (known) return known.number;
    const detail = `Nothing was published by then. The first revision is from ${this.history[0]?.publishedAt.toISOString()}.`;
    throw new Problem('no-ruleset', `${detail} To ask about an earlier trade, use date.`, { field: 'knownAt' });
  }

  /** One at a time, so that callers cannot have many revisions half loaded at once. */
  private loadOlder(number: number): Promise<Rulebook> {
    const load = this.lastLoad.then(
      async () => new Rulebook(await this.database.revisions.get(number, this.latest.data)),
    );
    this.lastLoad = load.catch(() => undefined);
    return load;
  }

  private async loadNewest(): Promise<void> {
    const added = await this.database.revisions.list(this.history.length);
    const newest = added.at(-1);
    if (!newest) return;
    const previous = this.latest as Rulebook | undefined;
    const data = await this.database.revisions.get(newest.number, previous?.data);
    if (added[0]?.number !== this.history.length + 1) return;
    this.latest = new Rulebook(data, undefined, previous);
    if (previous) this.older.set(previous.revision, previous);
    for (const revision of added) this.history.push(revision);
    this.logger.info({ revision: newest.number }, 'rulebook loaded');
    this.published.next();
  }
}
