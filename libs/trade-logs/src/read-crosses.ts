import type { Instant } from '@crossbook/calendar';
import { Problem, formatCount } from '@crossbook/problems';
import type { ReplayInput } from '@crossbook/replay';
import { findFix, headerKey, type OpenedFile, type TextFile } from '@crossbook/tables';
import { readFixLog } from './fix-log';
import type { ClassifiedFile } from './given-files';
import { readJsonLines } from './json-lines';
import { LogAssembler } from './log-assembler';
import type { LogItem } from './order-line';
import { ifReadable } from './log-fields';
import { mergeByTime } from './merge-by-time';
import { readTables } from './read-tables';
import type { FileReadState, ReplayState } from './reading';

/** A table's row is a whole cross. A log's line must be joined to others. */
type Item = ReplayInput | LogItem;

const BEFORE_ANY_LOG: Instant = { seconds: 0, nanos: 0 };
/** Open a log this long before its first timestamp, which may be the logger's local time in any zone. */
const OPENING_LEAD_SECONDS = 15 * 3600;
const DESCRIPTIONS = { csv: 'Crosses (CSV)', xlsx: 'Crosses (workbook)', jsonl: 'Crosses (JSON Lines)', fix: '' };

function textFormat({ head, limits: { lineLength } }: TextFile): 'fix' | 'jsonl' | 'csv' {
  if (/^\s*\[\s*\{/.test(head))
    throw new Problem('unreadable-file', 'The file is one JSON list. Write it as JSON Lines: one object a line.');
  if (head.length >= lineLength && !/[\r\n]/.test(head))
    throw new Problem('too-large', `Line 1 is over ${formatCount(lineLength)} characters long. Add the line breaks.`);
  const fixAt = findFix(head);
  // A table may quote FIX messages in a column, but its header comes first.
  if (fixAt >= 0 && !/crosstime|messagedirection/.test(headerKey(head.slice(0, fixAt)))) return 'fix';
  return /^\s*\{/.test(head) || /^\{"/m.test(head.slice(0, 2000)) ? 'jsonl' : 'csv';
}

function readContent(file: OpenedFile, reading: FileReadState): AsyncGenerator<Item[]> {
  const format = file.kind === 'text' ? textFormat(file) : 'xlsx';
  Object.assign(reading, { format, description: DESCRIPTIONS[format], fileNotes: file.notes });
  if (file.kind === 'text' && format === 'fix') return readFixLog(file, reading);
  if (file.kind === 'text' && format === 'jsonl') return readJsonLines(file, reading);
  return readTables(file, reading);
}

function readFile(file: ClassifiedFile, reading: FileReadState): AsyncGenerator<Item[]> {
  return file.read(async function* (content) {
    if (content.kind !== 'crosses') return;
    for await (const items of readContent(content.file, reading)) {
      if (file.lineOffset > 0) for (const item of items) item.line += file.lineOffset;
      // A workbook is taken in whole before its first row is read.
      if (content.file.kind === 'workbook') file.progress = content.file.progress;
      yield items;
    }
  });
}

const readTime = (item: Item): Instant | undefined => ('at' in item ? ifReadable(() => item.at) : undefined);

/** The crosses and unreadable rows of all the files, in batches. Logs are read side by side, as if they were one. */
export async function* readCrosses(
  files: Map<ClassifiedFile, FileReadState>,
  state: ReplayState,
): AsyncGenerator<ReplayInput[]> {
  const sources = [...files].map(([file, reading]) => ({
    opensAt: file.startsAt ? { seconds: file.startsAt.seconds - OPENING_LEAD_SECONDS, nanos: 0 } : BEFORE_ANY_LOG,
    open: () => readFile(file, reading),
  }));
  const logs = new LogAssembler(state);
  for await (const items of sources.length === 1 && sources[0] ? sources[0].open() : mergeByTime(sources, readTime)) {
    const rows: ReplayInput[] = [];
    for (const item of items) {
      if ('kind' in item) logs.add(item);
      else rows.push(item);
    }
    yield rows.concat(logs.take());
  }
  yield logs.finish();
}
