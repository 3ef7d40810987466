import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Settings } from './settings';

/** Reads a list of cores as Linux writes it, such as `0-3,8`. */
export function parseCoreList(list: string): number[] {
  return list.split(',').flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

function findBackgroundCores(): string | undefined {
  try {
    const [, allowed = ''] = /^Cpus_allowed_list:\s*(\S+)/m.exec(readFileSync('/proc/self/status', 'utf8')) ?? [];
    const cores = parseCoreList(allowed).slice(1).join(',');
    return cores && spawnSync('taskset', ['-c', cores, 'true']).status === 0 ? cores : undefined;
  } catch {
    return undefined;
  }
}

let found: { cores?: string } | undefined;

/**
 * Every core but the first, which is left to lookups. A low priority is not enough: Linux lets any task run for a
 * millisecond or more before it gives way. There are none with one core, or without Linux's `taskset` command.
 */
function backgroundCores({ CROSSBOOK_RESERVE_CORE }: Settings): string | undefined {
  return CROSSBOOK_RESERVE_CORE ? (found ??= { cores: findBackgroundCores() }).cores : undefined;
}

/** The command that runs Node, with all that it starts, on the background cores. */
export function backgroundNode(settings: Settings): [file: string, ...args: string[]] {
  const cores = backgroundCores(settings);
  return cores ? ['taskset', '-c', cores, process.execPath] : [process.execPath];
}

export function moveToBackgroundCores(threads: number[], settings: Settings): void {
  const cores = backgroundCores(settings);
  if (!cores) return;
  // One shell for them all, because starting a program holds up every thread of a large process.
  const script = 'for thread; do taskset -pc "$0" "$thread"; done';
  execFileSync('sh', ['-c', script, cores, ...threads.map(String)], { stdio: 'ignore' });
}
