import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import type { Cluster } from './cluster';

/** Resolves to how many rows the query gave, or 0 if it failed. */
export async function tryQuery(url: string, sql: string): Promise<number> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 3000 }).on('error', () => undefined);
  try {
    await client.connect();
    return (await client.query(sql)).rowCount ?? 0;
  } catch {
    return 0;
  } finally {
    await client.end();
  }
}

/**
 * Whether the server at `url` runs on this cluster's files. A copy of a data folder has the same password and port, so
 * this writes a marker file and asks the server whether it sees it.
 */
async function servesCluster(url: string, cluster: Cluster): Promise<boolean> {
  const name = `crossbook-${randomUUID()}`;
  try {
    writeFileSync(join(cluster.path, name), '');
    return (await tryQuery(url, `SELECT FROM pg_stat_file('${name}')`)) > 0;
  } catch {
    return false;
  } finally {
    if (existsSync(join(cluster.path, name))) rmSync(join(cluster.path, name));
  }
}

/** The URL of a server that runs on these files. From another container, only the socket in the folder reaches it. */
export async function findRunningServer(cluster: Cluster): Promise<string | undefined> {
  const port = cluster.recordedServer()?.port;
  if (!port) return undefined;
  const socketUrl = cluster.url(port, cluster.path);
  if (await tryQuery(socketUrl, 'SELECT')) return socketUrl;
  return (await servesCluster(cluster.url(port), cluster)) ? cluster.url(port) : undefined;
}

/** Makes the server signal itself. If it is in another container, its process id may be an unrelated process here. */
export async function requestShutdown(cluster: Cluster): Promise<void> {
  const url = await findRunningServer(cluster);
  const pid = cluster.recordedServer()?.pid;
  if (url && pid) await tryQuery(url, `COPY (SELECT WHERE false) TO PROGRAM 'kill -INT ${pid}'`);
}

/** Whether /proc shows a PostgreSQL process that works in the cluster's directory, even one that does not answer. */
export function hasServerProcess(cluster: Cluster): boolean {
  const directory = statSync(cluster.path);
  const processIds = existsSync('/proc') ? readdirSync('/proc').filter(Number) : [];
  return processIds.some((pid) => {
    try {
      if (readFileSync(`/proc/${pid}/comm`, 'utf8') !== 'postgres\n') return false;
      const { dev, ino } = statSync(`/proc/${pid}/cwd`);
      return dev === directory.dev && ino === directory.ino;
    } catch {
      // It has ended, or is another user's.
      return false;
    }
  });
}
