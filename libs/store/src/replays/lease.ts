import type { ProblemDocument } from '@crossbook/problems';
import type { TotalsData } from '@crossbook/replay';
import { randomUUID } from 'node:crypto';
import type { Database } from '../database';
import type { Block } from './block';

export const LEASE_LENGTH = `interval '15 seconds'`;
export const UNFINISHED = `status IN ('queued', 'running')`;
export const UNATTENDED = `("leaseEndsAt" IS NULL OR "leaseEndsAt" < now())`;

const HELD = `id = $1 AND lease = $2 AND status = 'running'`;
const RENEWED = `"leaseEndsAt" = now() + ${LEASE_LENGTH}`;
const GIVEN_UP = `lease = NULL, "leaseEndsAt" = NULL`;

/** How many replays are unfinished, and how many of those no worker has. */
export async function countUnfinished({ pool }: Database): Promise<{ all: number; waiting: number }> {
  const { rows } = await pool.query<{ all: number; waiting: number }>(
    `SELECT count(*)::int AS all, count(*) FILTER (WHERE ${UNATTENDED})::int AS waiting FROM "Replay" WHERE ${UNFINISHED}`,
  );
  return rows[0] ?? { all: 0, waiting: 0 };
}

/**
 * One run's sole right to write to a replay. Each write tests that right in the same statement, and resolves to false
 * if the replay has since been cancelled, deleted or taken over.
 */
export class Lease {
  private readonly token = randomUUID();

  private constructor(
    private readonly database: Database,
    readonly replayId: string,
  ) {}

  /** Nothing, if the replay is finished or a live worker has it. */
  static async take(database: Database, replayId: string): Promise<Lease | undefined> {
    const lease = new Lease(database, replayId);
    const taken = await lease.write(
      `UPDATE "Replay" SET status = 'running', lease = $2, ${RENEWED}, attempts = attempts + 1
       WHERE id = $1 AND ${UNFINISHED} AND ${UNATTENDED}`,
    );
    return taken ? lease : undefined;
  }

  renew(): Promise<boolean> {
    return this.write(`UPDATE "Replay" SET ${RENEWED} WHERE ${HELD}`);
  }

  /** Adds results together with the summary that counts them, so a crash leaves both or neither. */
  async save(block: Block, summary: TotalsData, progress: number): Promise<boolean> {
    const { crosses, unreadableRows, changed } = summary;
    // The summary moves on as soon as this yields.
    const json = JSON.stringify(summary);
    const { traits, results } = await block.columns();
    return this.write(
      `WITH held AS (
         UPDATE "Replay" SET summary = $3, progress = $4, crosses = $5, "unreadableRows" = $6, changed = $7, attempts = 0
         WHERE ${HELD} RETURNING id
       )
       INSERT INTO "ReplayBlock" ("replayId", start, count, traits, results) SELECT id, $8, $9, $10, $11 FROM held`,
      [json, progress, crosses, unreadableRows, changed],
      [crosses + unreadableRows - block.count, block.count, traits, results],
    );
  }

  finish(summary: TotalsData): Promise<boolean> {
    return this.end(`status = 'done', progress = 1, summary = $3`, summary);
  }

  fail(problem: ProblemDocument): Promise<boolean> {
    return this.end(`status = 'failed', error = $3`, problem);
  }

  /** Hands the replay back at once, for a reason that is no fault of its own. */
  release(): Promise<boolean> {
    return this.write(`UPDATE "Replay" SET status = 'queued', ${GIVEN_UP}, attempts = 0 WHERE ${HELD}`);
  }

  private end(assignments: string, value: object): Promise<boolean> {
    const sql = `UPDATE "Replay" SET ${assignments}, ${GIVEN_UP}, "finishedAt" = now() WHERE ${HELD}`;
    return this.write(sql, [JSON.stringify(value)]);
  }

  private async write(sql: string, ...values: unknown[][]): Promise<boolean> {
    const { rowCount } = await this.database.pool.query(sql, [this.replayId, this.token, ...values.flat()]);
    return rowCount === 1;
  }
}
