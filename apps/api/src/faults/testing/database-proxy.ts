import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

type Mode = 'open' | 'refusing' | 'hanging' | 'deaf';

/**
 * A loopback proxy in front of the tests' own PostgreSQL. When `deaf`, it drops all that reaches a listening
 * connection. A connection that has hung stays dead after the proxy opens again, as behind a firewall that forgot it.
 */
export async function databaseProxy(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const links = new Set<{ ends: Socket[]; dead: boolean; listens: boolean }>();
  const dropped = { notifications: 0 };
  let mode: Mode = 'open';

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    if (mode === 'refusing') return void client.resetAndDestroy();
    const upstream = connect({ port: Number(target.port || 5432), host: target.hostname, noDelay: true });
    const link = { ends: [client, upstream], dead: mode === 'hanging', listens: false };
    links.add(link);
    client.on('data', (bytes) => {
      link.listens ||= bytes.includes('LISTEN "crossbook_');
      if (!link.dead) upstream.write(bytes);
    });
    upstream.on('data', (bytes) => {
      if (mode === 'deaf' && link.listens) dropped.notifications++;
      else if (!link.dead) client.write(bytes);
    });
    const close = () => link.dead || link.ends.forEach((each) => each.destroy());
    for (const end of link.ends) end.on('error', close).on('end', close);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function set(next: Mode) {
    mode = next;
    for (const link of links) {
      link.dead ||= mode === 'hanging';
      if (mode === 'refusing') link.ends.forEach((end) => end.destroy());
    }
  }
  const url = Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${(server.address() as AddressInfo).port}` }).href;
  const close = () => (set('refusing'), once(server.close(), 'close'));
  return { url, set, close, dropped };
}
