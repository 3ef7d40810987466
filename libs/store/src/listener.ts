import { Client } from 'pg';
import { CONNECT_TIMEOUT_MS } from './database';

const RECONNECT_MS = 500;

/** Hears NOTIFY on one channel. After each (re)connection it calls back too, since it may have missed something. */
export class Listener {
  private client?: Client;
  private retry?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly url: string,
    private readonly channel: string,
    private readonly onNotice: () => void,
  ) {
    void this.connect();
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retry);
    await this.client?.end();
  }

  private async connect(): Promise<void> {
    const client = new Client({
      connectionString: this.url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
    });
    this.client = client;
    const reconnect = (): void => {
      if (this.closed || this.client !== client) return;
      this.client = undefined;
      void client.end();
      this.retry = setTimeout(() => void this.connect(), RECONNECT_MS);
    };
    client.on('error', reconnect).on('end', reconnect).on('notification', this.onNotice);
    try {
      await client.connect();
      await client.query(`LISTEN ${client.escapeIdentifier(this.channel)}`);
      if (!this.closed) this.onNotice();
    } catch {
      reconnect();
    }
  }
}
