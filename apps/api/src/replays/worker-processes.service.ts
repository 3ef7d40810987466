import { Settings, backgroundNode, packageFile, type Logger } from '@crossbook/runtime';
import { Database } from '@crossbook/store';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { fork, type ChildProcess } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { LOGGER } from '../logging';
import { LookupActivity } from '../rulebook/lookup-activity.service';

const POLL_MS = 3000;
const STOP_LIMIT_MS = 5000;
/** A young generation just large enough for a block's results to die in, and one glibc heap for all threads. */
const SMALL_MEMORY = { execArgv: ['--max-semi-space-size=16'], env: { MALLOC_ARENA_MAX: '1' } };

/**
 * The service's own workers. Each is a process of low priority, so that a replay takes neither the event loop nor the
 * processor from lookups. One is started only when there is work, and ends when idle or when the service does.
 */
@Injectable()
export class WorkerProcessesService implements OnApplicationBootstrap, OnModuleDestroy {
  /** Each worker, with a promise that resolves when it exits. */
  private readonly children = new Map<ChildProcess, Promise<void>>();
  private maxWorkers: number;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly lookups: LookupActivity,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    this.maxWorkers = settings.CROSSBOOK_REPLAY_WORKERS;
  }

  onApplicationBootstrap(): void {
    if (this.maxWorkers > 0) this.timer = setInterval(() => void this.startIfNeeded(), POLL_MS);
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    this.maxWorkers = 0;
    const signal = (name: NodeJS.Signals): void => this.children.forEach((_, child) => child.kill(name));
    const limit = setTimeout(signal, STOP_LIMIT_MS, 'SIGKILL');
    signal('SIGTERM');
    await Promise.all(this.children.values());
    clearTimeout(limit);
  }

  /** Lets a worker start up while a file is still arriving. */
  prepare(): void {
    this.ensureWorkers(1);
  }

  async startIfNeeded(): Promise<void> {
    const unfinished = await this.database.replayQueue.countUnfinished().catch(() => undefined);
    if (unfinished?.waiting) this.ensureWorkers(unfinished.all);
  }

  private ensureWorkers(wanted: number): void {
    for (let count = this.children.size; count < Math.min(wanted, this.maxWorkers); count++) this.start();
  }

  private start(): void {
    const { CROSSBOOK_LOG_LEVEL, CROSSBOOK_DATA_DIR } = this.settings;
    const env = { DATABASE_URL: this.database.url, CROSSBOOK_LOG_LEVEL, CROSSBOOK_DATA_DIR };
    // An instance that is used only for replays has no lookups to leave a core to.
    const [execPath, ...args] = this.lookups.isRecent ? backgroundNode(this.settings) : [process.execPath];
    const child = fork(packageFile('dist', 'server', 'worker.js'), ['--in-service'], {
      env: { ...SMALL_MEMORY.env, ...process.env, ...env },
      execPath,
      execArgv: [...args, ...SMALL_MEMORY.execArgv],
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    const ended = new Promise<unknown>((resolve) => child.on('exit', resolve).on('error', resolve)).then((cause) => {
      this.children.delete(child);
      if (cause !== 0 && this.maxWorkers > 0) this.logger.warn({ cause: String(cause) }, 'a replay worker ended early');
    });
    this.children.set(child, ended);
    try {
      if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
    } catch (err) {
      this.logger.debug({ err }, 'the replay worker keeps its priority');
    }
  }
}
