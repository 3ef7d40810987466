export { CROSS_FORMATS, DATE_ORDERS, DECIMAL_MARKS, REPLAY_LIMITS, type SkippedLineCounts } from './reading';
export type { GivenFile } from './given-files';
export { checkReplayOptions, replayFiles, type FileReplayOptions, type ReplayStep } from './replay-files';
export type { ReplaySummary } from './replay-summary';
export { resultRows } from './result-rows';
