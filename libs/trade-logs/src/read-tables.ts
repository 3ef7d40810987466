import { Problem, formatCount, quote } from '@crossbook/problems';
import type { ReplayInput } from '@crossbook/replay';
import { readRows, sniffSeparator, type OpenedFile, type TableRow } from '@crossbook/tables';
import { isAuditHeader, isAuditRow } from './audit-columns';
import { AuditTrail } from './audit-trail';
import type { LogItem } from './order-line';
import { OwnTable, isOwnHeader } from './own-table';
import type { FileReadState } from './reading';

type Items = ReplayInput[] | LogItem[];

/** Rows of a title that may stand above a header. */
export const MAX_TITLE_ROWS = 100;

function noHeader(first: TableRow | undefined, { notes }: FileReadState): Problem {
  const starts = first ? ` It starts ${quote(first.cells.join(', '))}.` : '';
  const formats = 'columns named product and cross_time, a FIX log, Drop Copy, or a Rule 536.B audit trail';
  const message = [`The file holds no crosses that we recognise.${starts} Send ${formats}.`, ...notes].join(' ');
  return new Problem('unreadable-file', message);
}

/** The reader for the table that begins at this row, if one does. */
function readerAt(row: TableRow, file: OpenedFile, reading: FileReadState): OwnTable | AuditTrail | undefined {
  if (isOwnHeader(row.cells)) {
    const semicolons = file.kind === 'text' && sniffSeparator(file.head) === ';';
    return new OwnTable(row, reading, { semicolons, from1904: file.kind === 'workbook' && file.layout?.from1904 });
  }
  if (!isAuditHeader(row.cells) && !isAuditRow(row.cells)) return undefined;
  reading.format = 'audit-trail';
  return new AuditTrail(row.cells, reading);
}

/** One sheet of a workbook, or a whole CSV file: titles, then a header, then its rows. */
class Sheet {
  reader?: OwnTable | AuditTrail;
  private readonly hidden: boolean;
  private skippedRows = 0;

  constructor(
    readonly first: TableRow,
    private readonly file: OpenedFile,
    private readonly reading: FileReadState,
  ) {
    this.hidden = file.kind === 'workbook' && !!file.layout?.hiddenSheets.includes(first.sheet ?? '');
  }

  read(rows: TableRow[]): Items {
    const { file, reading } = this;
    let start = 0;
    for (; !this.reader && start < rows.length; start++) {
      const row = rows[start] as TableRow;
      if (this.skippedRows > MAX_TITLE_ROWS && file.kind === 'text') throw noHeader(this.first, reading);
      if (this.skippedRows <= MAX_TITLE_ROWS && !this.hidden) this.reader = readerAt(row, file, reading);
      if (this.reader && isAuditRow(row.cells)) break;
      if (this.reader) reading.lines.headers++;
      else {
        this.skippedRows++;
        reading.lines[this.hidden ? 'hidden' : 'other']++;
      }
    }
    return this.reader?.read(start === 0 ? rows : rows.slice(start)) ?? [];
  }

  finish(): void {
    const { sheet } = this.first;
    if (!this.reader && sheet !== undefined) {
      const why = this.hidden ? 'is hidden' : 'has no header that we recognise';
      const rows = this.skippedRows === 1 ? 'one row was' : `${formatCount(this.skippedRows)} rows were`;
      this.reading.notes.push(`Sheet ${quote(sheet)} ${why}, so its ${rows} skipped.`);
    }
  }
}

/** Counts the extra lines of multi-line cells, apart from blank lines: stray quotation marks can swallow rows. */
function countContinuedLines(rows: TableRow[]): number {
  const mayContinue = rows.filter(({ line }, index) => rows[index + 1]?.line !== line + 1);
  return mayContinue.reduce((count, { cells }) => count + cells.join().split('\n').length - 1, 0);
}

/** The crosses of a CSV file, or of each visible sheet of a workbook. */
export async function* readTables(file: OpenedFile, reading: FileReadState): AsyncGenerator<Items> {
  const sheets: Sheet[] = [];
  let [rowCount, continued] = [0, 0];
  for await (const rows of readRows(file, { keepText: true })) {
    const [first] = rows;
    if (!first) continue;
    let sheet = sheets.at(-1);
    if (!sheet || first.sheet !== sheet.first.sheet) {
      sheet?.finish();
      sheets.push((sheet = new Sheet(first, file, reading)));
    }
    rowCount += rows.length;
    if (file.kind === 'text') continued += countContinuedLines(rows);
    yield sheet.read(rows);
  }
  sheets.at(-1)?.finish();
  if (!sheets.some(({ reader }) => reader)) throw noHeader(sheets[0]?.first, reading);
  reading.lines.continued += continued;
  if (file.kind === 'text') reading.lines.blank += file.lineCount - rowCount - continued;
}
