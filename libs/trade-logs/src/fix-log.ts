import { invalid, quote } from '@crossbook/problems';
import { findFix, fixMessages, readLines, type Line, type TextFile } from '@crossbook/tables';
import { readFixEvent } from './fix-events';
import { FixMessage, TAG } from './fix-message';
import { FixOrderLine, findOrderStep } from './fix-order-line';
import { ScannedMessage } from './fix-scanner';
import type { LogItem } from './order-line';
import type { FileReadState } from './reading';

/** With fewer `tag=value` pairs, and no other sign of FIX, a line is the logger's own text. */
const MIN_FIELDS = 3;
const [COPY_START, COPY_END] = ['<RTRF>', '</RTRF>'];
const CUT_COPY = `The Drop Copy message has no ${COPY_END}. Check that the line is whole.`;

function describe(head: string): string {
  if (head.includes(COPY_START)) return 'Drop Copy';
  return /\D5297=|\D1505=|\D2422=/.test(head) ? 'iLink 3 log' : 'FIX log';
}

/**
 * What the lines of a tag=value log say, in batches: iLink 2, iLink 3 or Drop Copy. Body lengths and checksums are not
 * tested, since logs mask fields.
 */
export async function* readFixLog(file: TextFile, reading: FileReadState): AsyncGenerator<LogItem[]> {
  const { lines, options } = reading;
  const { link = String(TAG.link) } = options;
  if (!/^\d{1,6}$/.test(link)) throw invalid('link', `must be a tag's number for a FIX log, not ${quote(link)}.`);
  const linkTag = Number(link);
  const items: LogItem[] = [];
  reading.description = describe(file.head);

  function add(item: LogItem | undefined): void {
    if (item) items.push(item);
    else lines.other++;
    reading.understood ||= item?.kind !== 'unreadable';
  }

  function readMessages(text: string, { line, text: raw }: Line, isCopy: boolean): void {
    const scanned = ScannedMessage.scan(text);
    const scannedStep = scanned && findOrderStep(scanned.type, scanned, isCopy);
    if (scannedStep) return add(new FixOrderLine(scanned, scannedStep, line, raw, isCopy, linkTag));
    if (scanned?.type === '0') return add(undefined);

    for (const fields of fixMessages(text)) {
      if (fields.length < MIN_FIELDS && findFix(raw) < 0) return void lines.other++;
      const message = new FixMessage(fields);
      const step = findOrderStep(message.get(TAG.type), message, isCopy);
      if (step) add(new FixOrderLine(message, step, line, raw, isCopy, linkTag));
      else add(readFixEvent(message, { line, raw, isCopy, linkTag }));
    }
  }

  function readLine(given: Line): void {
    const { line, text, fault } = given;
    if (fault) return void items.push({ kind: 'unreadable', line, cause: fault, possibleRfq: {} });
    if (text.trim() === '') return void lines.blank++;
    if (!text.includes(COPY_START)) return readMessages(text, given, false);
    // Drop Copy wraps each of Globex's replies in a message of its own.
    for (const copy of text.split(COPY_START).slice(1)) {
      const end = copy.indexOf(COPY_END);
      if (end >= 0) readMessages(copy.slice(0, end), given, true);
      else add({ kind: 'unreadable', line, cause: CUT_COPY });
    }
  }

  for await (const batch of readLines(file)) {
    batch.forEach(readLine);
    yield items.splice(0);
  }
}
