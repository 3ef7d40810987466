import { Client } from 'pg';
import { connectionSettings, hangUp } from './connections';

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

  close(): void {
    this.closed = true;
    clearTimeout(this.retry);
    if (this.client) hangUp(this.client);
  }

  private async connect(): Promise<void> {
    const client = new Client(connectionSettings(this.url));
    this.client = client;
    const reconnect = (): void => {
      if (this.closed || this.client !== client) return;
      this.client = undefined;
      hangUp(client);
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
