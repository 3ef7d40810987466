import { readInstant } from '@crossbook/calendar';
import { Database, verifyHistory, type AuditRecord, type AuditSearch } from '@crossbook/store';
import { CSV_TYPE, writeCsv, type CellValue } from '@crossbook/tables';
import { Injectable, StreamableFile } from '@nestjs/common';
import { Readable } from 'node:stream';
import type {
  AuditExportQuery,
  AuditFilter,
  AuditPageDto,
  AuditQuery,
  AuditRecordDto,
  VerificationDto,
} from './audit.dto';

export const JSON_LINES_TYPE = 'application/x-ndjson';
const COLUMNS = ['sequence', 'at', 'actor', 'action', 'subject', 'detail', 'previousHash', 'hash'] as const;

/** Records are timed to the millisecond, so a finer bound rounds up. */
function readTimeBound(text: string | undefined, field: string): Date | undefined {
  if (text === undefined) return undefined;
  const { seconds, nanos } = readInstant(text, field);
  return new Date(seconds * 1000 + Math.ceil(nanos / 1e6));
}

function toSearch({ from, to, ...filter }: AuditFilter): AuditSearch {
  return { ...filter, from: readTimeBound(from, 'from'), to: readTimeBound(to, 'to') };
}

const toDto = (record: AuditRecord): AuditRecordDto => ({
  ...record,
  at: record.at.toISOString(),
  detail: record.detail as object,
});

async function* csvRows(records: AsyncIterable<AuditRecord>): AsyncGenerator<CellValue[]> {
  yield [...COLUMNS];
  for await (const record of records) {
    const cells = { ...toDto(record), detail: JSON.stringify(record.detail) };
    yield COLUMNS.map((column) => cells[column]);
  }
}

async function* jsonLines(records: AsyncIterable<AuditRecord>): AsyncGenerator<string> {
  for await (const record of records) yield `${JSON.stringify(toDto(record))}\n`;
}

@Injectable()
export class AuditService {
  constructor(private readonly database: Database) {}

  async page({ before, limit = 100, ...filter }: AuditQuery): Promise<AuditPageDto> {
    const found = await this.database.audit.list({ ...toSearch(filter), before }, limit + 1);
    const records = found.slice(0, limit).map(toDto);
    return { records, next: found.length > limit ? records.at(-1)?.sequence : undefined };
  }

  async export({ format = 'csv', ...filter }: AuditExportQuery): Promise<StreamableFile> {
    // Read before the download starts, so that an unreachable database gives a 503 and not a broken file.
    const last = await this.database.audit.lastSequence();
    const records = this.database.audit.stream({ ...toSearch(filter), before: last + 1 });
    const disposition = `attachment; filename="audit.${format}"`;
    return format === 'csv'
      ? new StreamableFile(writeCsv(csvRows(records), { bom: true }), { type: CSV_TYPE, disposition })
      : new StreamableFile(Readable.from(jsonLines(records), { objectMode: false }), {
          type: JSON_LINES_TYPE,
          disposition,
        });
  }

  verify(knownHash?: string): Promise<VerificationDto> {
    return verifyHistory(this.database, knownHash);
  }
}
