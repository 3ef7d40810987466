import { ProductDto, validate } from '@crossbook/contract';
import { invalid } from '@crossbook/problems';
import type { Product } from '@crossbook/products';
import { parse } from 'csv-parse/sync';
import { parseCell } from './product-cells';

/** The file is read at each start, and csv-parse is slow, so only lines with quotation marks go through it. */
const splitLine = (line: string): string[] => (line.includes('"') ? (parse(line)[0] ?? []) : line.split(','));

/** Reads `seeds/products.csv`. It must have exactly an export's columns and values: nothing is guessed. */
export function readSeedCatalogue(csv: string): Product[] {
  const [columns = [], ...rows] = csv.trimEnd().split(/\r?\n/).map(splitLine);
  return rows.map((cells, index) => {
    if (cells.length !== columns.length) throw invalid(`line ${index + 2}`, `must have ${columns.length} cells.`);
    const product: Record<string, unknown> = {};
    columns.forEach((column, position) => {
      const text = cells[position];
      if (text) product[column] = parseCell(column, text);
    });
    return validate(ProductDto, product, `line ${index + 2}`);
  });
}
