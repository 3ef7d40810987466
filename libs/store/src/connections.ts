import type { Socket } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { Client, DatabaseError, type ClientConfig, type Pool } from 'pg';

const CONNECT_TIMEOUT_MS = 3000;
const WATCH_EVERY_MS = 1000;

type WatchedClient = Client & { readyForQuery?: boolean };

export function connectionSettings(url: string): ClientConfig {
  return {
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

const socketOf = (client: Client): Socket => client.connection.stream as Socket;

/** Says goodbye without waiting for a reply, which a hung server never sends. */
export function hangUp(client: Client): void {
  void client.end();
  socketOf(client).destroy();
}

async function answersNewConnections(url: string): Promise<boolean> {
  const client = new Client(connectionSettings(url)).on('error', () => undefined);
  try {
    await client.connect();
    return true;
  } catch (error) {
    return error instanceof DatabaseError;
  } finally {
    hangUp(client);
  }
}

/**
 * Cuts a pool's connections when the server hangs, so that their queries fail instead of waiting for ever.
 * A time limit on queries would end long imports too, so a silent query is only a reason to try a new connection.
 * Returns the way to stop watching, which cuts any that are left.
 */
export function watchForHangs(pool: Pool, url: string): () => void {
  const bytesHeard = new Map<WatchedClient, number>();
  pool.on('connect', (client) => bytesHeard.set(client as Client, -1));
  pool.on('remove', (client) => bytesHeard.delete(client as Client));
  const isSilent = ([client, heard]: [WatchedClient, number]): boolean =>
    !client.readyForQuery && socketOf(client).bytesRead === heard;
  const cutAll = (): void => bytesHeard.forEach((_, client) => socketOf(client).destroy());

  async function watch(): Promise<void> {
    if ([...bytesHeard].some(isSilent) && !(await answersNewConnections(url))) {
      // If it was this process that stalled, replies are waiting to be read.
      await setImmediate();
      if ([...bytesHeard].some(isSilent)) cutAll();
    }
    for (const client of bytesHeard.keys())
      bytesHeard.set(client, client.readyForQuery ? -1 : socketOf(client).bytesRead);
    timer.refresh();
  }
  const timer = setTimeout(() => void watch(), WATCH_EVERY_MS).unref();
  return () => {
    clearTimeout(timer);
    cutAll();
  };
}
