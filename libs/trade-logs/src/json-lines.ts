import type { ReplayInput } from '@crossbook/replay';
import { readLines, type Line, type TextFile } from '@crossbook/tables';
import { columnNamed, filled, unreadColumnsNote, type Column } from './columns';
import { CrossRowReader } from './cross-row';
import { NumberReader } from './numbers';
import type { FileReadState } from './reading';
import { TimeReader } from './times';

const MAX_REMEMBERED_KEYS = 1000;

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value && !Array.isArray(value) ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if the value is nested, or a number too long to have survived JSON. */
function asText(value: unknown): string | undefined {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value.join(',');
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return undefined;
  return typeof value === 'object' && value ? undefined : String(value ?? '');
}

/** One object a line, with our own columns as its keys. */
export async function* readJsonLines(file: TextFile, reading: FileReadState): AsyncGenerator<ReplayInput[]> {
  const { options, priceNotation } = reading;
  const reader = new CrossRowReader(new TimeReader(options), new NumberReader(undefined, 'point'), priceNotation);
  const columns = new Map<string, Column | undefined>();
  const unreadKeys = new Set<string>();

  function readLine({ line, text, fault }: Line): ReplayInput {
    const object = fault ? undefined : parseObject(text);
    if (!object)
      return { line, unreadable: fault ?? 'The line is not a JSON object. Write each cross whole on one line.' };
    const cells = new Map<Column, string>();
    for (const key in object) {
      if (!columns.has(key)) {
        if (columns.size >= MAX_REMEMBERED_KEYS) columns.clear();
        columns.set(key, columnNamed(key));
        if (!columns.get(key) && unreadKeys.size < MAX_REMEMBERED_KEYS) unreadKeys.add(key);
      }
      const column = columns.get(key);
      reading.understood ||= column !== undefined;
      const cell = column && asText(object[key]);
      if (column && cell === undefined)
        return { line, unreadable: `${column} cannot be read exactly. Give it as text.` };
      if (column) cells.set(column, cell || (cells.get(column) ?? ''));
    }
    return reader.read(
      (column) => filled(cells.get(column)),
      (column) => cells.has(column),
      line,
      text,
    );
  }

  for await (const lines of readLines(file)) {
    const filledLines = lines.filter(({ text }) => text.trim() !== '');
    reading.lines.blank += lines.length - filledLines.length;
    yield filledLines.map(readLine);
  }
  if (unreadKeys.size > 0) reading.notes.push(unreadColumnsNote([...unreadKeys]));
}
