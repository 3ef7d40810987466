import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';

/** The lower of the limits of Linux and macOS. */
const MAX_SOCKET_PATH_BYTES = 103;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Some file systems cannot hold a socket, and PostgreSQL will not start if it fails to create one. */
export async function canHoldSocket(folder: string): Promise<boolean> {
  const path = join(folder, '.s.PGSQL.trial');
  if (Buffer.byteLength(path) > MAX_SOCKET_PATH_BYTES) return false;
  try {
    rmSync(path, { force: true });
    const server = createServer().listen(path);
    await once(server, 'listening');
    await once(server.close(), 'close');
    return true;
  } catch {
    return false;
  }
}
