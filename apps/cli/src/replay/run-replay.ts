import { ReplayOptionsDto } from '@crossbook/admin-contract';
import { validate } from '@crossbook/contract';
import { invalid, quote } from '@crossbook/problems';
import { tuneGarbageCollector } from '@crossbook/runtime';
import type { ReplaySummary } from '@crossbook/trade-logs';
import { Presets, SingleBar } from 'cli-progress';
import type { ServerOptions } from '../options';
import { replayLocally } from './replay-locally';
import { replayOnServer } from './replay-on-server';

export interface ReplayFlags extends ServerOptions, ReplayOptionsDto {
  out?: string;
  report?: string[];
  instruments?: string[];
  marketData?: string[];
}

export async function runReplay(files: string[], flags: ReplayFlags): Promise<ReplaySummary> {
  const { server, key, json, out, report: reports = [], instruments = [], marketData = [], ...given } = flags;
  const options = validate(ReplayOptionsDto, given);
  const misnamed = reports.find((path) => !/\.(html?|xlsx)$/i.test(path));
  if (misnamed !== undefined) throw invalid('report', `must end in .html or .xlsx, unlike ${quote(misnamed)}.`);
  // It draws on standard error, and only on a terminal.
  const bar = new SingleBar(
    { format: '{bar} {percentage}%, {eta_formatted} left', clearOnComplete: true },
    Presets.shades_classic,
  );
  const paths = { file: files, instruments, marketData };
  const job = {
    paths,
    options,
    out,
    reports,
    onProgress: (progress: number) => bar.update(Math.round(progress * 1000)),
  };
  tuneGarbageCollector();
  bar.start(1000, 0);
  return (server ? replayOnServer(job, server, flags) : replayLocally(job)).finally(() => bar.stop());
}
