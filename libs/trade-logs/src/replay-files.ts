import { Problem, formatCount } from '@crossbook/problems';
import { Replayer, checkScenario, longestExposureSeconds, noLines } from '@crossbook/replay';
import type { ReplayInput, ReplayResult, Scenario, ScenarioOptions } from '@crossbook/replay';
import type { Rulebook } from '@crossbook/rulebook';
import { checkEncoding } from '@crossbook/tables';
import { CrossCompleter } from './complete-crosses';
import { classifyFiles, type GivenFile, type ClassifiedFile } from './given-files';
import { InstrumentMap } from './instruments/instrument-map';
import { LineFinder } from './line-finder';
import { notationFinder } from './notation-finder';
import { OwnOrderIds } from './own-order-ids';
import { readCrosses } from './read-crosses';
import { REPLAY_LIMITS, type ReadOptions, type FileReadState, type ReplayState } from './reading';
import { nothingUnderstood, summarize, type ReplaySummary } from './replay-summary';
import { TimeZone } from './time-zone';

/** Small, so that results are freed by the young-generation collector, which halves the time spent on garbage. */
const RESULTS_PER_STEP = 100;

export interface FileReplayOptions extends ScenarioOptions, ReadOptions {}

export interface ReplayStep {
  /** The results since the last step: RESULTS_PER_STEP of them, or fewer in the final step. */
  results: ReplayResult[];
  /** The summary of all results so far. It is valid only until the step's callback ends. */
  summary: ReplaySummary;
  /** From 0 to 1. */
  progress: number;
}

interface FilesReplay extends Scenario {
  options: FileReplayOptions;
  files: GivenFile[];
  /** Lifts the limits on size that protect a shared service. */
  unlimited?: boolean;
  /** A step's summary from an earlier run on the same files. The rows that it counts are not judged again. */
  resumeFrom?: ReplaySummary;
  onStep?(step: ReplayStep): void | Promise<void>;
  /** From 0 to 1, as the files are read. A log may be read to its end before its first step. */
  onProgress?(progress: number): void;
}

/** Refuses options that no file could be replayed with. */
export function checkReplayOptions(scenarioRulebook: Rulebook, options: FileReplayOptions): void {
  if (options.timeZone !== undefined) new TimeZone(options.timeZone);
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  checkScenario(scenarioRulebook, options);
}

function createState(replay: FilesReplay, files: ClassifiedFile[], finder: LineFinder): ReplayState {
  const { options, baselineRulebook, scenarioRulebook, resumeFrom } = replay;
  const lines = noLines();
  // The rows that an earlier run judged are read again, but not judged, so their lines are counted from its summary.
  lines.crosses = resumeFrom?.lines?.crosses ?? resumeFrom?.crosses ?? 0;
  lines.unreadable = resumeFrom?.lines?.unreadable ?? resumeFrom?.unreadableRows ?? 0;
  return {
    options,
    lines,
    rejectedMessages: 0,
    catalogue: baselineRulebook.catalogue,
    calendar: baselineRulebook.calendar,
    describeLine: (line) => finder.describe(line),
    instruments: new InstrumentMap(),
    unknownIds: new Map(),
    matchedOrders: options.matchedOrders ? { tooSoon: 0, rested: 0, entryUnseen: 0 } : undefined,
    longestWaitSeconds: longestExposureSeconds([baselineRulebook, scenarioRulebook]),
    ownOrderIds: files.some(({ role }) => role === 'market-data') ? new OwnOrderIds() : undefined,
  };
}

/**
 * How many lines an input adds to the line counts. Matched orders add none: they stay counted as unpaired orders, since
 * one order may be in several pairs.
 */
function countLines(input: ReplayInput): number {
  if ('unreadable' in input) return 1;
  return input.areMatchedOrders ? 0 : (input.logged?.entries.length ?? 1);
}

/** Replays files of any formats that we read, in steps, holding only a bounded part of them. It needs no database. */
export async function replayFiles(replay: FilesReplay): Promise<ReplaySummary> {
  const { options, resumeFrom, onStep, onProgress, unlimited } = replay;
  checkReplayOptions(replay.scenarioRulebook, options);
  const limits = unlimited ? { ...REPLAY_LIMITS, unpackedBytes: Infinity, rows: Infinity } : REPLAY_LIMITS;
  const { files, progress } = await classifyFiles(replay.files, { limits, encoding: options.encoding, onProgress });
  const crossFiles = files.filter(({ role }) => role === 'crosses');
  const finder = new LineFinder(crossFiles);
  const state = createState(replay, files, finder);
  const { lines, matchedOrders } = state;
  const priceNotation = notationFinder(replay);
  const readings = new Map<ClassifiedFile, FileReadState>(
    crossFiles.map((file) => [file, { options, lines, priceNotation, format: 'csv', understood: false, notes: [] }]),
  );

  const replayer = new Replayer(replay, resumeFrom);
  const summarySoFar = (): ReplaySummary => summarize(replayer.totals.data, state, files, readings);
  const results: ReplayResult[] = [];
  async function step(): Promise<void> {
    const taken = results.splice(0);
    await onStep?.({
      results: taken,
      progress: progress(),
      get summary() {
        return summarySoFar();
      },
    });
  }

  const alreadyDone = resumeFrom ? resumeFrom.crosses + resumeFrom.unreadableRows : 0;
  let rows = 0;
  for await (const inputs of new CrossCompleter(files, state, replayer).complete(readCrosses(readings, state))) {
    for (const input of inputs) {
      if (matchedOrders && 'areMatchedOrders' in input) {
        const hasRested = replayer.hasRested(input);
        matchedOrders[hasRested ? 'rested' : 'tooSoon']++;
        if (hasRested) continue;
      }
      if (++rows <= alreadyDone) continue;
      if (rows > limits.rows)
        throw new Problem('too-large', `The files hold over ${formatCount(limits.rows)} crosses. Split them.`);
      const result = replayer.replay(finder.locate(input));
      lines['unreadable' in result ? 'unreadable' : 'crosses'] += countLines(input);
      if (results.push(result) === RESULTS_PER_STEP) await step();
    }
  }
  if (![...readings.values()].some(({ understood }) => understood)) throw nothingUnderstood(replayer.totals.data);
  if (results.length > 0) await step();
  return summarySoFar();
}
