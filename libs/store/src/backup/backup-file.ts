import { escapeIdentifier } from 'pg';

// A backup is gzipped JSON Lines: a header; for each table a `TableStart` and then `Rows`; and an `End`.

export const BACKUP_FORMAT = 1;

export interface Header {
  crossbookBackup: number;
  createdAt: string;
  /** The checksum of each migration that shaped these tables. */
  migrations: Record<string, string>;
}

export interface TableStart {
  table: string;
  columns: string[];
}

/** A piece of PostgreSQL's COPY text. It need not end where a row does. */
export interface Rows {
  rows: string;
}

export type RowCounts = Record<string, number>;

export interface End {
  rowCounts: RowCounts;
}

export function copyTarget({ table, columns }: TableStart): string {
  return `${escapeIdentifier(table)} (${columns.map((column) => escapeIdentifier(column)).join(', ')})`;
}
