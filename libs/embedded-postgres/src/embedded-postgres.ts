import { StartupError } from '@crossbook/problems';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Cluster } from './cluster';
import { lockDataFolder } from './data-folder';
import { tryLockFile, type FileLock } from './file-lock';
import { canHoldSocket, freePort } from './listen-addresses';
import { findRunningServer, hasServerProcess, requestShutdown, tryQuery } from './running-server';
import { Supervisor, type Command } from './supervisor';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

const POLL_MS = 40;
/** Recovery after a crash can be long. A server that fails to start is reported at once. */
const START_TIMEOUT_MS = 600_000;
const ORPHAN_TIMEOUT_MS = 30_000;
const UNLOCKED_SERVER_TIMEOUT_MS = 3000;

/** Resolves to the first truthy result, or to nothing once the time is up. */
async function poll<Result>(timeoutMs: number, attempt: () => Promise<Result>): Promise<Result | undefined> {
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(POLL_MS)) {
    const result = await attempt();
    if (result) return result;
  }
  return undefined;
}

const stillRunning = ({ folder }: Cluster): StartupError =>
  new StartupError(
    `A PostgreSQL is still running on ${folder}. Stop it, and any Crossbook that uses it, and try again.`,
  );

/** Takes the server lock. The caller holds the data folder's lock, so any server still running is an orphan. */
async function stopOrphanAndLock(cluster: Cluster): Promise<FileLock> {
  const lock = await poll(ORPHAN_TIMEOUT_MS, async () => {
    const taken = tryLockFile(cluster.serverLockFile);
    if (!taken) await requestShutdown(cluster);
    return taken;
  });
  if (!lock) throw stillRunning(cluster);
  return lock;
}

/** A server that Crossbook 0.1.0 or `pg_ctl` started holds no lock. It is given a moment, in case it is stopping. */
async function requireNoUnlockedServer(cluster: Cluster): Promise<void> {
  const isAbsent = async (): Promise<boolean> => !hasServerProcess(cluster) && !(await findRunningServer(cluster));
  if (!(await poll(UNLOCKED_SERVER_TIMEOUT_MS, isAbsent))) throw stillRunning(cluster);
}

async function prepareCluster(cluster: Cluster): Promise<void> {
  const serverLock = await stopOrphanAndLock(cluster);
  try {
    if (!cluster.exists()) return cluster.create(serverLock);
    cluster.requireMatchingVersion();
    await requireNoUnlockedServer(cluster);
  } finally {
    serverLock.release();
  }
}

async function waitUntilReady(url: string, supervisor: Supervisor, { logFile }: Cluster): Promise<void> {
  const ended = await poll(START_TIMEOUT_MS, async () => !supervisor.isRunning || tryQuery(url, 'SELECT'));
  if (ended && supervisor.isRunning) return;
  const lines = readFileSync(logFile, 'utf8').trim().split('\n');
  const cause =
    lines.find((line) => /FATAL|PANIC/.test(line) && !line.includes('the database system is')) ?? lines.at(-1);
  throw new StartupError(`The embedded database did not start: ${cause} (see ${logFile}).`);
}

/**
 * Runs PostgreSQL on a free loopback port, with its files in `dataFolder`, for as long as this process lives.
 * `node` is the command that runs its supervisor.
 */
export async function startEmbeddedPostgres(dataFolder: string, node?: Command): Promise<EmbeddedPostgres> {
  const { folder, lock } = lockDataFolder(dataFolder);
  const cluster = new Cluster(folder);
  let supervisor: Supervisor | undefined;
  let stopped: Promise<void> | undefined;
  async function stopOnce(): Promise<void> {
    await supervisor?.stop();
    // If the supervisor was killed, the server is still running.
    if (supervisor) (await stopOrphanAndLock(cluster)).release();
    lock.release();
  }
  const stop = (): Promise<void> => (stopped ??= stopOnce());
  try {
    await prepareCluster(cluster);
    const port = await freePort();
    const url = cluster.url(port);
    const command = cluster.serverCommand(port, await canHoldSocket(cluster.path));
    supervisor = new Supervisor({ command, serverLockFile: cluster.serverLockFile }, cluster.logFile, node);
    await waitUntilReady(url, supervisor, cluster);
    supervisor.enableRestarts();
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** For a command: the database of the service that is running on this folder, or else one started for the purpose. */
export async function joinEmbeddedPostgres(dataFolder: string): Promise<EmbeddedPostgres> {
  const url = await findRunningServer(new Cluster(resolve(dataFolder)));
  return url ? { url, stop: () => Promise.resolve() } : startEmbeddedPostgres(dataFolder);
}

export function hasEmbeddedDatabase(dataFolder: string): boolean {
  return new Cluster(dataFolder).exists();
}
