export type { Lease } from './lease';
export { checkQueueAccess, createQueueHistory } from './queue-schema';
export type { StoredFile } from './replay-file.repository';
export { JOB_CHANNEL, REPLAY_TASK } from './replay-queue.repository';
export { UNFINISHED_STATUSES, type ReplayInfo, type ReplayInputFile, type ReplayRules } from './replay.repository';
export { ResultBlock, type PackedBlock, type ResultFilter } from './result-block';
export type { FoundResults, StoredResult } from './replay-result.repository';
