// A program of its own, started by `Supervisor`. Its input closes when its parent ends, and it then stops the server.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { tryLockFile, type FileLock } from './file-lock';
import type { ServerCommand, SupervisorOptions } from './supervisor';

const RETRY_MS = 250;

let server: ChildProcess | undefined;
let restartsEnabled = false;
let stopping = false;

/** PostgreSQL would refuse to start if the process id in a stale lock file has been reused. */
function removeStaleLockFiles(dataDirectory: string): void {
  for (const name of readdirSync(dataDirectory))
    if (name === 'postmaster.pid' || name.startsWith('.s.PGSQL.')) rmSync(join(dataDirectory, name));
}

/** Every process of the server inherits the lock, so holding it proves that none from an earlier run is left. */
async function runServer({ file, args, options }: ServerCommand, lock: FileLock): Promise<void> {
  try {
    removeStaleLockFiles(options.cwd);
    server = spawn(file, args, { ...options, stdio: ['ignore', 'inherit', 'inherit', lock.descriptor] });
    await once(server, 'exit');
  } catch (error) {
    console.error((error as Error).message);
  } finally {
    server = undefined;
    lock.release();
  }
}

async function supervise({ command, serverLockFile }: SupervisorOptions): Promise<void> {
  while (!stopping) {
    const lock = tryLockFile(serverLockFile);
    if (lock) await runServer(command, lock);
    if (stopping || (lock && !restartsEnabled)) break;
    await sleep(RETRY_MS);
  }
  process.exit();
}

function stop(): void {
  stopping = true;
  // PostgreSQL's fast shutdown.
  server?.kill('SIGINT');
}

process.stdin.on('data', () => (restartsEnabled = true)).on('close', stop);
process.on('SIGTERM', stop);
void supervise(JSON.parse(process.argv[2] ?? '') as SupervisorOptions);
