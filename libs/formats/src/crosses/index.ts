export { CROSS_FORMATS, DATE_ORDERS, DECIMAL_MARKS, REPLAY_LIMITS, type ReadOptions, type Skipped } from './reading';
export { checkReplayOptions, replayFile, type ReplayOptions, type ReplayStep, type ReplaySummary } from './replay-file';
export { resultRows } from './result-rows';
