import { ATTENTION_VERDICTS, listFindingKinds, tradeMonth } from '@crossbook/replay';
import type { FindingCounts, OverviewMonth, ReplayedCross, ReviewState } from '@crossbook/replay';
import type { Pool } from 'pg';
import { crossKey } from './cross-key';
import { UNFINISHED } from './lease';
import type { ReplayResultRepository, StoredResult } from './replay-result.repository';

/** Gives each finding the outcome of its cross's latest review, or null. */
const WITH_OUTCOME = `LEFT JOIN (
  SELECT DISTINCT ON ("crossKey") "crossKey", outcome FROM "CrossReview" ORDER BY "crossKey", "auditSequence" DESC
) AS latest USING ("crossKey")`;

const OPEN = 'count(*) FILTER (WHERE outcome IS NULL)::int AS open';
const COUNTS = `count(*) FILTER (WHERE verdict = 'violation')::int AS violation,
  count(*) FILTER (WHERE verdict = 'undetermined')::int AS undetermined,
  ${OPEN}, count(*) FILTER (WHERE outcome = 'escalated')::int AS escalated`;

const NO_FINDINGS: FindingCounts = { violation: 0, undetermined: 0, open: 0, escalated: 0 };

/** The expression that gives a finding's keys in each grouping. A finding with no operator has the empty key. */
const GROUPINGS = {
  byKind: 'kinds',
  byProductClass: 'ARRAY["productClass"]',
  byOperator: `coalesce(operators, '{""}')`,
};

function toRow(result: StoredResult): object {
  const cross = result as ReplayedCross;
  return {
    position: result.position,
    crossKey: crossKey(cross),
    verdict: cross.baseline.verdict,
    month: tradeMonth(cross),
    productClass: cross.productClass,
    kinds: listFindingKinds(cross.baseline),
    operators: cross.operators,
  };
}

/** An index of the crosses that need attention, made from a replay's results. It joins them to their reviews. */
export class ReplayFindingRepository {
  constructor(
    private readonly pool: Pool,
    private readonly results: ReplayResultRepository,
  ) {}

  /** Call it once all the results are stored. It is safe to repeat, and to run twice at once. */
  async index(replayId: string): Promise<void> {
    const found = await this.results.find(
      replayId,
      {},
      { groups: ATTENTION_VERDICTS.map((baseline) => ({ baseline })) },
    );
    for await (const results of found.read()) {
      await this.pool.query(
        `INSERT INTO "ReplayFinding" ("replayId", position, "crossKey", verdict, month, "productClass", kinds, operators)
         SELECT replay.id, position, "crossKey", verdict, month, "productClass", kinds, operators
         FROM (SELECT id FROM "Replay" WHERE id = $1 FOR KEY SHARE) AS replay,
           json_populate_recordset(NULL::"ReplayFinding", $2)
         ON CONFLICT DO NOTHING`,
        [replayId, JSON.stringify(results.map(toRow))],
      );
    }
    await this.pool.query('UPDATE "Replay" SET "findingsIndexed" = true WHERE id = $1', [replayId]);
  }

  /** Leaves alone any that has not ended. */
  ensureIndexed(replayIds: string[]): Promise<void> {
    return this.indexMissing('id = ANY($1)', [replayIds]);
  }

  /** For each of these replays, which must have ended. */
  async count(replayIds: string[]): Promise<Map<string, FindingCounts>> {
    await this.ensureIndexed(replayIds);
    const { rows } = await this.pool.query<FindingCounts & { replayId: string }>(
      `SELECT "replayId", ${COUNTS} FROM "ReplayFinding" ${WITH_OUTCOME} WHERE "replayId" = ANY($1) GROUP BY "replayId"`,
      [replayIds],
    );
    const counts = new Map(replayIds.map((id) => [id, NO_FINDINGS]));
    for (const { replayId, ...found } of rows) counts.set(replayId, found);
    return counts;
  }

  async findPositions(replayId: string, state: ReviewState): Promise<Set<number>> {
    await this.ensureIndexed([replayId]);
    const { rows } = await this.pool.query<{ positions: number[] | null }>(
      `SELECT json_agg(position) AS positions FROM "ReplayFinding" ${WITH_OUTCOME}
       WHERE "replayId" = $1 AND $2 IN (outcome, CASE WHEN outcome IS NULL THEN 'open' ELSE 'reviewed' END)`,
      [replayId, state],
    );
    return new Set(rows[0]?.positions);
  }

  /** Across all checks, oldest month first. A cross counts once, as the newest check that reports it has it. */
  async summariseByMonth(from = '0000-00', to = '9999-99'): Promise<OverviewMonth[]> {
    await this.indexMissing(`kind = 'check'`, []);
    const groups = Object.entries(GROUPINGS).map(
      ([name, keys]) => `"${name}" AS (
        SELECT month, json_agg(json_build_object('key', key, 'crosses', crosses, 'open', open) ORDER BY crosses DESC, key) AS "${name}"
        FROM (SELECT month, key, count(*)::int AS crosses, ${OPEN} FROM found, unnest(${keys}) AS key GROUP BY month, key) AS counts
        GROUP BY month)`,
    );
    const { rows } = await this.pool.query<OverviewMonth>(
      `WITH found AS (
         SELECT DISTINCT ON ("crossKey") finding.*, outcome
         FROM "ReplayFinding" AS finding JOIN "Replay" AS replay ON replay.id = "replayId" ${WITH_OUTCOME}
         WHERE kind = 'check' AND "findingsIndexed" AND month BETWEEN $1 AND $2 ORDER BY "crossKey", "createdAt" DESC
       ), ${groups.join(', ')}
       SELECT * FROM (SELECT month, ${COUNTS} FROM found GROUP BY month) AS months
       ${Object.keys(GROUPINGS)
         .map((name) => `JOIN "${name}" USING (month)`)
         .join(' ')} ORDER BY month`,
      [from, to],
    );
    return rows;
  }

  /** A worker indexes each check that it finishes. Any other replay is indexed when it is first needed. */
  private async indexMissing(condition: string, values: unknown[]): Promise<void> {
    const { rows } = await this.pool.query<{ id: string }>(
      `SELECT id FROM "Replay" WHERE NOT "findingsIndexed" AND NOT ${UNFINISHED} AND ${condition}`,
      values,
    );
    for (const { id } of rows) await this.index(id);
  }
}
