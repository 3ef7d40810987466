import { Problem } from '@crossbook/problems';
import type { ReplayInput } from '@crossbook/replay';
import type { TableRow } from '@crossbook/tables';
import { NUMBER_COLUMNS, columnNamed, filled, unreadColumnsNote, type Column } from './columns';
import { CrossRowReader } from './cross-row';
import { NumberReader } from './numbers';
import type { FileReadState } from './reading';
import { TimeReader } from './times';

const PRODUCT_COLUMNS: Column[] = ['product', 'legs', 'product_class'];
const ROWS_SAMPLED = 200;

export function isOwnHeader(cells: string[]): boolean {
  const columns = cells.map(columnNamed);
  return columns.includes('cross_time') && PRODUCT_COLUMNS.some((column) => columns.includes(column));
}

/** Rows in our own columns. Columns of any other name are passed over. */
export class OwnTable {
  private readonly positions = new Map<Column, number>();
  private readonly numbers: NumberReader;
  private readonly rowReader: CrossRowReader;
  private readonly hasColumn = (column: Column): boolean => this.positions.has(column);
  private sampledRows = 0;

  constructor(
    private readonly header: TableRow,
    private readonly reading: FileReadState,
    { semicolons, from1904 }: { semicolons: boolean; from1904?: boolean },
  ) {
    header.cells.map(columnNamed).forEach((column, position) => {
      if (column && this.positions.has(column))
        throw new Problem(
          'unreadable-file',
          `Line ${header.line} has two columns named ${column}. Remove or rename one.`,
        );
      if (column) this.positions.set(column, position);
    });
    const { options, format, notes } = reading;
    const unread = header.cells.filter((name) => name.trim() !== '' && !columnNamed(name));
    if (unread.length > 0 && !notes.includes(unreadColumnsNote(unread))) notes.push(unreadColumnsNote(unread));
    this.numbers = new NumberReader(options.decimalMark, semicolons ? undefined : 'point');
    // A workbook stores its numbers with a point, whatever it shows.
    if (format === 'xlsx') this.numbers = new NumberReader(undefined, 'point');
    this.rowReader = new CrossRowReader(new TimeReader(options, from1904), this.numbers, reading.priceNotation);
  }

  read(rows: TableRow[]): ReplayInput[] {
    if (this.sampledRows < ROWS_SAMPLED && this.reading.format === 'csv')
      this.sampleNumbers(rows.slice(0, ROWS_SAMPLED));
    const inputs: ReplayInput[] = [];
    for (const row of rows) {
      const input = this.readRow(row);
      // Files that were joined end to end repeat their header.
      if ('unreadable' in input && this.repeatsHeader(row)) this.reading.lines.headers++;
      else inputs.push(input);
    }
    this.reading.understood ||= inputs.length > 0;
    return inputs;
  }

  private readRow({ line, sheet, cells, text, fault }: TableRow): ReplayInput {
    if (fault) return { line, sheet, unreadable: fault };
    const width = this.header.cells.length;
    if (sheet === undefined && cells.length > width && cells.slice(width).some((cell) => cell.trim() !== '')) {
      const remedy = 'Put quotation marks around any cell that holds the separator.';
      return { line, unreadable: `The row has ${cells.length} cells, and the header has ${width}. ${remedy}` };
    }
    const { positions } = this;
    const cell = (column: Column): string | undefined => {
      const position = positions.get(column);
      return position === undefined ? undefined : filled(cells[position]);
    };
    return this.rowReader.read(cell, this.hasColumn, line, text ?? cells.join(','), sheet);
  }

  private repeatsHeader({ cells }: TableRow): boolean {
    return [...this.positions].every(([column, position]) => columnNamed(cells[position] ?? '') === column);
  }

  private sampleNumbers(rows: TableRow[]): void {
    const positions = NUMBER_COLUMNS.flatMap((column) => this.positions.get(column) ?? []);
    this.numbers.detectDecimalMark(
      rows.flatMap(({ cells }) => positions.flatMap((position) => filled(cells[position]) ?? [])),
    );
    this.sampledRows += rows.length;
  }
}
