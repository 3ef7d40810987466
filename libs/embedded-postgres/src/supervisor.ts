import { StartupError } from '@crossbook/problems';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { dirname, join } from 'node:path';

export type Command = [file: string, ...args: string[]];

export interface ServerCommand {
  file: string;
  args: string[];
  /** `cwd` is the data directory. */
  options: { cwd: string; uid?: number; gid?: number };
}

/** The one argument of supervisor-main.ts, as JSON. */
export interface SupervisorOptions {
  command: ServerCommand;
  serverLockFile: string;
}

/** The build of supervisor-main.ts, whether this code runs bundled or from source. */
function findProgram(folder = __dirname): string {
  const program = join(folder, 'dist', 'server', 'postgres-supervisor.js');
  if (existsSync(program)) return program;
  if (folder === dirname(folder))
    throw new StartupError('dist/server/postgres-supervisor.js is missing. Run npm run build.');
  return findProgram(dirname(folder));
}

/** Runs the server through a process that stops it when this one ends, however it ends. */
export class Supervisor {
  private readonly child: ChildProcess;
  private readonly exited: Promise<unknown>;

  constructor(options: SupervisorOptions, logFile: string, [file, ...args]: Command = [process.execPath]) {
    const program = findProgram();
    const log = openSync(logFile, 'w', 0o600);
    // Detached, so that Ctrl-C reaches only the service, which finishes its requests before it stops the database.
    this.child = spawn(file, [...args, program, JSON.stringify(options)], {
      stdio: ['pipe', 'ignore', log],
      detached: true,
      windowsHide: true,
      env: { ...process.env, NODE_OPTIONS: '', LC_ALL: 'C' },
    });
    closeSync(log);
    this.child.stdin?.on('error', () => undefined);
    this.exited = once(this.child, 'exit');
  }

  get isRunning(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  /** Until this is called, the supervisor ends with the server, so that a failure to start shows at once. */
  enableRestarts(): void {
    this.child.stdin?.write('\n');
  }

  async stop(): Promise<void> {
    this.child.stdin?.destroy();
    await this.exited;
  }
}
