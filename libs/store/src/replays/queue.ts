import type { Database } from '../database';
import { Listener } from '../listener';
import { LEASE_LENGTH, UNATTENDED, UNFINISHED } from './lease';

/** The graphile-worker task. A job's key is its replay's id. */
export const REPLAY_TASK = 'replay';

export function listenForJobs({ url }: Database, onJob: () => void): Listener {
  return new Listener(url, 'jobs:insert', onJob);
}

/** Gives a job to each waiting replay that has none: a new one, or one whose queue was lost, as in a restore. */
export async function enqueueReplays({ pool }: Database): Promise<void> {
  await pool.query(
    `SELECT graphile_worker.add_job($1, json_build_object('id', id), job_key => id::text, run_at => "createdAt")
     FROM "Replay" AS replay
     WHERE ${UNFINISHED} AND ${UNATTENDED}
       AND NOT EXISTS (SELECT FROM graphile_worker.jobs WHERE key = replay.id::text AND attempts < max_attempts)
     ORDER BY "createdAt"`,
    [REPLAY_TASK],
  );
}

/** The queue would leave a dead worker's job locked for hours. A lease that has run out shows the death sooner. */
export async function freeAbandonedJobs({ pool }: Database): Promise<void> {
  await pool.query(
    `SELECT graphile_worker.force_unlock_workers(array_agg(locked_by))
     FROM graphile_worker.jobs AS job
     WHERE task_identifier = $1 AND locked_at < now() - ${LEASE_LENGTH}
       AND NOT EXISTS (SELECT FROM "Replay" WHERE id::text = job.key AND NOT ${UNATTENDED})`,
    [REPLAY_TASK],
  );
}
