import type { ProblemDocument } from '@crossbook/problems';
import type { TotalsData } from '@crossbook/replay';
import { randomUUID } from 'node:crypto';
import type { ClientBase, Pool } from 'pg';
import { inRawTransaction } from '../connection/raw-transaction';
import { UNFINISHED_STATUSES } from './replay.repository';
import type { PackedBlock } from './result-block';

export const LEASE_LENGTH = `interval '15 seconds'`;
export const UNFINISHED = `status IN ('${UNFINISHED_STATUSES.join("', '")}')`;
export const NOT_LEASED = `("leaseEndsAt" IS NULL OR "leaseEndsAt" < now())`;

const HELD = `id = $1 AND lease = $2 AND status = 'running'`;
const RENEWED = `"leaseEndsAt" = now() + ${LEASE_LENGTH}`;
const RELEASED = `lease = NULL, "leaseEndsAt" = NULL`;
const UPDATE_TOTALS = `UPDATE "Replay"
  SET summary = $3, progress = $4, crosses = $5, "unreadableRows" = $6, changed = $7, attempts = 0 WHERE ${HELD}`;
const INSERT_BLOCK = `INSERT INTO "ReplayBlock" ("replayId", start, count, traits, results, "minLine", "maxLine")
  VALUES ($1, $2, $3, $4, $5, $6, $7)`;

/**
 * A worker's exclusive right to write to a replay. Each write checks the lease in the same transaction, and resolves to
 * false if the replay has since been cancelled, deleted or taken over.
 */
export class Lease {
  readonly token = randomUUID();

  private constructor(
    private readonly pool: Pool,
    readonly replayId: string,
  ) {}

  static async take(pool: Pool, replayId: string): Promise<Lease | undefined> {
    const lease = new Lease(pool, replayId);
    const taken = await lease.write(
      `UPDATE "Replay" SET status = 'running', lease = $2, ${RENEWED}, attempts = attempts + 1
       WHERE id = $1 AND ${UNFINISHED} AND ${NOT_LEASED}`,
    );
    return taken ? lease : undefined;
  }

  /** `progress` is for a long stretch of a file that gives no results to save. */
  renew(progress = 0): Promise<boolean> {
    return this.write(`UPDATE "Replay" SET ${RENEWED}, progress = greatest(progress, $3) WHERE ${HELD}`, [progress]);
  }

  /** Adds results together with the summary that counts them, so a crash leaves both or neither. */
  save(blocks: PackedBlock[], summary: TotalsData, progress: number): Promise<boolean> {
    const { crosses, unreadableRows, changed } = summary;
    // Serialised at once, because the caller goes on changing the summary.
    const totals = [JSON.stringify(summary), progress, crosses, unreadableRows, changed];
    return inRawTransaction(this.pool, async (client) => {
      if (!(await this.write(UPDATE_TOTALS, totals, client))) return false;
      let start = blocks.reduce((rest, { count }) => rest - count, crosses + unreadableRows);
      for (const { count, traits, results, minLine, maxLine } of blocks) {
        await client.query(INSERT_BLOCK, [this.replayId, start, count, traits, results, minLine, maxLine]);
        start += count;
      }
      return true;
    });
  }

  fail(problem: ProblemDocument): Promise<boolean> {
    const sql = `UPDATE "Replay" SET status = 'failed', error = $3, ${RELEASED}, "finishedAt" = now() WHERE ${HELD}`;
    return this.write(sql, [JSON.stringify(problem)]);
  }

  /** Puts the replay back in the queue, as at shutdown, without counting a failed attempt. */
  release(): Promise<boolean> {
    return this.write(`UPDATE "Replay" SET status = 'queued', ${RELEASED}, attempts = 0 WHERE ${HELD}`);
  }

  private async write(sql: string, values: unknown[] = [], via: Pool | ClientBase = this.pool): Promise<boolean> {
    const { rowCount } = await via.query(sql, [this.replayId, this.token, ...values]);
    return rowCount === 1;
  }
}
