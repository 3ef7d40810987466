export { Block, type ResultFilter } from './block';
export { deleteUnusedFiles, readReplayFile, storeReplayFile, type StoredFile } from './files';
export { Lease, countUnfinished } from './lease';
export { REPLAY_TASK, enqueueReplays, freeAbandonedJobs, listenForJobs } from './queue';
export { findResults } from './results';
