import { Client, DatabaseError, type ClientConfig, type QueryConfig, type QueryResult, type Submittable } from 'pg';
import { ConnectionError } from './errors';

export interface ConfiguredClientConfig extends ClientConfig {
  /** SQL to run at the start of every transaction. */
  transactionSettings: string;
}

type Callback = (error: unknown, result?: QueryResult) => void;

const BEGIN = 'BEGIN ISOLATION LEVEL READ COMMITTED';
/** A process that freezes before its COMMIT would otherwise keep the statement's row locks from everyone else. */
export const MAX_IDLE_SECONDS = 15;
const STARTS_TRANSACTION = /^\s*begin\b(.*)$/is;
const ENDS_TRANSACTION = /^\s*(commit|rollback)\s*;?\s*$/i;

export const limitIdleTime = (seconds: number): string =>
  `SET LOCAL idle_in_transaction_session_timeout = '${seconds}s'`;

/**
 * The client under Prisma, the job queue and our raw SQL. It applies our settings to every transaction, and gives a
 * statement that is outside one a transaction of its own. It reports a lost connection as a `ConnectionError`.
 */
export class ConfiguredClient extends Client {
  inTransaction = false;
  private isLost = false;
  private readonly transactionSettings: string;

  constructor(config?: ClientConfig) {
    super(config);
    this.transactionSettings = (config as ConfiguredClientConfig).transactionSettings;
    // Without a listener, the error event would also end the process.
    this.on('error', () => (this.isLost = true)).on('end', () => (this.isLost = true));
  }

  /** Takes the same arguments as any of the overloads of `Client.query`. */
  override query(...args: unknown[]): never {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as Callback) : undefined;
    const [query, values] = args as [string | QueryConfig | Submittable, unknown[]?];
    if (typeof query === 'object' && 'submit' in query) {
      if (!this.inTransaction) throw new Error('A COPY or a cursor must run inside a transaction.');
      return super.query(query) as never;
    }
    // A named prepared statement belongs to a session, which a pooler may swap.
    const config = {
      ...(typeof query === 'string' ? { text: query } : query),
      ...(values && { values }),
      name: undefined,
    };
    const result = this.run(config).catch((error: unknown) => {
      throw this.isLost && !(error instanceof DatabaseError) ? new ConnectionError(error) : error;
    });
    return (callback ? void result.then((rows) => callback(undefined, rows), callback) : result) as never;
  }

  private run(config: QueryConfig): Promise<QueryResult> {
    if (this.inTransaction) {
      this.inTransaction = !ENDS_TRANSACTION.test(config.text);
      return super.query(config);
    }
    const modes = STARTS_TRANSACTION.exec(config.text)?.[1];
    if (modes === undefined) return this.runInOwnTransaction(config);
    this.inTransaction = true;
    // Of two isolation levels, PostgreSQL uses the later.
    return super
      .query(`${BEGIN}${modes}; ${this.transactionSettings}`)
      .then((results) => [results].flat()[0] as QueryResult);
  }

  private async runInOwnTransaction(config: QueryConfig): Promise<QueryResult> {
    let result: QueryResult;
    try {
      await super.query(`${BEGIN}; ${this.transactionSettings}; ${limitIdleTime(MAX_IDLE_SECONDS)}`);
      result = await super.query(config);
    } catch (error) {
      await super.query('ROLLBACK').catch(() => undefined);
      throw error;
    }
    await super.query('COMMIT');
    return result;
  }
}
