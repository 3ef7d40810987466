import { stringify } from 'csv-stringify/sync';
import { once } from 'node:events';
import { PassThrough, Readable, type Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';

export const CSV_TYPE = 'text/csv; charset=utf-8';
export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export type CellValue = string | number | boolean | null | undefined;
type Rows = AsyncIterable<CellValue[]> | Iterable<CellValue[]>;

export interface OutputSheet {
  name: string;
  /** The first row is the header. */
  rows: Rows;
  /** Column widths, in characters. */
  widths?: number[];
  /** Gives each column that has a width a filter button. */
  hasFilter?: boolean;
  /** Rows besides the first that are headings. */
  headings?: Set<CellValue[]>;
}

/** Writing yields to the event loop after this many rows. */
const ROWS_PER_TURN = 100;
/** Text that a spreadsheet would run as a formula, with or without apostrophes before it. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

function escapeCell(cell: CellValue): CellValue {
  if (typeof cell === 'boolean') return String(cell);
  return typeof cell === 'string' && FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
}

/** Undoes the apostrophe with which `writeCsv` keeps a cell from being run as a formula. */
export function unescapeCell(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** Writes UTF-8. The byte-order mark is optional: Excel needs it for accents, but many programs misread it. */
export function writeCsv(rows: Rows, { bom = false } = {}): Readable {
  async function* pieces(): AsyncGenerator<string> {
    // Where semicolons or tabs separate cells, a spreadsheet would otherwise start a new cell at one.
    const options = { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ } as const;
    const batch: CellValue[][] = [];
    if (bom) yield '\ufeff';
    for await (const row of rows) {
      if (batch.push(row.map(escapeCell)) < ROWS_PER_TURN) continue;
      yield stringify(batch.splice(0), options);
      await setImmediate();
    }
    yield stringify(batch, options);
  }
  return Readable.from(pieces(), { objectMode: false });
}

/** Resolves once the sheet's XML so far has been zipped. exceljs has no backpressure, and would buffer all of it. */
function zipped(sheet: object): Promise<unknown> {
  const [toZip] = (sheet as { stream: { pipes: [Writable] } }).stream.pipes;
  return new Promise((resolve) => toZip.write(Buffer.alloc(0), resolve));
}

async function fillWorkbook(sheets: OutputSheet[], output: PassThrough): Promise<void> {
  const { default: excel } = await import('exceljs');
  const closed = once(output, 'close').catch(() => undefined);
  const workbook = new excel.stream.xlsx.WorkbookWriter({ stream: output, useStyles: true });
  for (const { name, rows, widths = [], hasFilter, headings } of sheets) {
    const sheet = workbook.addWorksheet(name, { views: [{ state: 'frozen', ySplit: 1 }] });
    sheet.columns = widths.map((width) => ({ width }));
    if (hasFilter) sheet.autoFilter = { from: 'A1', to: { row: 1, column: widths.length } };
    let count = 0;
    for await (const cells of rows) {
      const row = sheet.addRow(cells);
      if (count === 0 || headings?.has(cells)) row.font = { bold: true };
      row.commit();
      if (++count % ROWS_PER_TURN > 0) continue;
      await Promise.race([zipped(sheet), closed]);
      await setImmediate();
      if (output.destroyed) return;
    }
    sheet.commit();
  }
  await workbook.commit();
}

/** A workbook stores text as text, so no cell needs escaping, and none is unescaped when read. */
export function writeXlsx(sheets: OutputSheet[]): Readable {
  const output = new PassThrough();
  fillWorkbook(sheets, output).catch((error: Error) => output.destroy(error));
  return output;
}
