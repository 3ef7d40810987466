import type { Instant } from '@crossbook/calendar';
import { BOOK_SCHEMAS, isDbn, openDbn, openMarketDataCsv, type MarketData } from '@crossbook/market-data';
import { Problem, formatCount, quote } from '@crossbook/problems';
import type { FileRole } from '@crossbook/replay';
import { countLines, listArchive, openUnpacked, readRows, unpack, withPlainSoh } from '@crossbook/tables';
import type { FileLimits, NamedFile, OpenedFile, SeekableFile } from '@crossbook/tables';
import { isAuditHeader } from './audit-columns';
import { isInstrumentHeader } from './instruments/instrument-table';
import { ifReadable, logTimes } from './log-fields';
import { isOwnHeader } from './own-table';
import { MAX_TITLE_ROWS } from './read-tables';
import { REPLAY_LIMITS } from './reading';

export interface GivenFile extends SeekableFile {
  /** The role that the user gave it. If absent, the role is detected from its content. */
  role?: Exclude<FileRole, 'crosses'>;
}

export type FileContent =
  | { kind: 'databento'; data: MarketData }
  | { kind: 'security-definitions' | 'instrument-table' | 'crosses'; file: OpenedFile };

/** One file of a replay, or of a zip, with its detected role. */
export interface ClassifiedFile {
  name: string;
  size: number;
  role: FileRole;
  /** The kind of file, in words. For a file of crosses it is refined once the file has been read. */
  description: string;
  /** Of Databento's files. */
  span?: Pick<MarketData, 'schema' | 'start' | 'end'>;
  /** The first time that a log shows. */
  startsAt?: Instant;
  /** The total lines of the cross files before this one. It is added to this file's line numbers. */
  lineOffset: number;
  /** How far its latest reading has got, from 0 to 1. */
  progress: number;
  /** Reopens the file for `use`, and then closes it. With several files, a problem is prefixed with the file's name. */
  read<Item>(use: (content: FileContent) => AsyncIterable<Item>): AsyncGenerator<Item>;
}

interface FileOptions {
  limits: FileLimits;
  encoding?: string;
  /** With several files, a problem must say which is at fault. */
  isOneOfMany?: boolean;
  onProgress?(progress: number): void;
}

const LOG_TIME = /\b\d{8}-\d\d:\d\d:\d\d|(?<=\b5297=)1\d{18}/;

function withName(name: string, error: unknown): unknown {
  return error instanceof Problem
    ? new Problem(error.code, `${name}: ${error.message}`, { ...error.extras, file: name })
    : error;
}

/** A secdef.dat holds definitions and nothing else. A log that defines a spread holds other messages too. */
function holdsOnlyDefinitions(head: string): boolean {
  const types = [...withPlainSoh(head).matchAll(/(?<![\w.])35=(\w+)(?=\W)/g)];
  return types.length > 0 && types.every(([, type]) => type === 'd') && !/(?<![\w.])(583|54)=/.test(withPlainSoh(head));
}

async function isInstrumentTable(file: OpenedFile): Promise<boolean> {
  // Parse only the head, so that the file's stream is not consumed.
  const start = file.kind === 'text' ? { ...file, text: [file.head] } : file;
  let seen = 0;
  for await (const rows of readRows(start)) {
    for (const { cells } of rows) {
      if (seen++ > MAX_TITLE_ROWS || isOwnHeader(cells) || isAuditHeader(cells)) return false;
      if (isInstrumentHeader(cells)) return true;
    }
  }
  return false;
}

async function open(bytes: AsyncIterable<Buffer>, { limits, encoding }: FileOptions): Promise<FileContent> {
  const unpacked = await unpack(bytes, limits.unpackedBytes);
  if (isDbn(unpacked.head)) return { kind: 'databento', data: await openDbn(unpacked.bytes) };
  const file = await openUnpacked(unpacked, limits, encoding);
  const data = file.kind === 'text' && openMarketDataCsv(file);
  if (data) return { kind: 'databento', data };
  if (file.kind === 'text' && holdsOnlyDefinitions(file.head)) return { kind: 'security-definitions', file };
  return { kind: (await isInstrumentTable(file)) ? 'instrument-table' : 'crosses', file };
}

function describe(
  content: FileContent,
  asked?: FileRole,
): Pick<ClassifiedFile, 'role' | 'description' | 'span' | 'startsAt'> {
  if (content.kind === 'databento') {
    const { format, schema, start, end } = content.data;
    const hasBooks = schema === 'mixed' || BOOK_SCHEMAS.some((name) => name === schema);
    const role = hasBooks && asked !== 'instruments' ? 'market-data' : 'instruments';
    if (asked === 'market-data' && !hasBooks && schema !== 'definition')
      throw new Problem('unreadable-file', `The file holds no book. Download the schema ${BOOK_SCHEMAS.join(', ')}.`);
    const holds = role === 'market-data' || schema === 'definition' ? schema : 'symbol mappings';
    return { role, description: `Databento ${holds} (${format.toUpperCase()})`, span: { schema, start, end } };
  }
  if (asked === 'market-data')
    throw new Problem(
      'unreadable-file',
      "The file is not market data. Send Databento's mbo, mbp-1 or mbp-10, as DBN or CSV.",
    );
  const head = content.file.kind === 'text' ? withPlainSoh(content.file.head) : '';
  if (content.kind === 'instrument-table') return { role: 'instruments', description: 'Table of security ids' };
  if (content.kind === 'security-definitions' || (asked && /\b35=d\b/.test(head)))
    return { role: 'instruments', description: 'Security definitions' };
  if (asked) {
    const remedy = "Send a secdef.dat, Databento's definitions, or columns named security_id and symbol.";
    throw new Problem('unreadable-file', `The file names no instruments that we recognise. ${remedy}`);
  }
  const time = LOG_TIME.exec(head)?.[0];
  return {
    role: 'crosses',
    description: 'Crosses',
    startsAt: time ? ifReadable(() => logTimes.read(time, '')) : undefined,
  };
}

async function classifyFile(
  file: NamedFile,
  asked: FileRole | undefined,
  options: FileOptions,
): Promise<ClassifiedFile> {
  const { name, size } = file;
  const classified: ClassifiedFile = { name, size, role: 'crosses', description: '', lineOffset: 0, progress: 0, read };

  async function* read<Item>(use: (content: FileContent) => AsyncIterable<Item>): AsyncGenerator<Item> {
    async function* counted(): AsyncGenerator<Buffer> {
      let bytesRead = 0;
      for await (const chunk of file.read()) {
        yield chunk;
        classified.progress = (bytesRead += chunk.length) / size;
        options.onProgress?.(classified.progress);
      }
    }
    const bytes = counted();
    try {
      yield* use(await open(bytes, options));
    } catch (error) {
      throw options.isOneOfMany ? withName(name, error) : error;
    } finally {
      await bytes.return(undefined);
    }
  }

  return Object.assign(classified, await readOnce(classified, async (content) => describe(content, asked)), {
    progress: 0,
  });
}

/** Opens a file for a use that gives one result. */
export async function readOnce<Result>(
  file: ClassifiedFile,
  use: (content: FileContent) => Promise<Result>,
): Promise<Result> {
  let result;
  for await (result of file.read(async function* (content) {
    yield await use(content);
  }));
  return result as Result;
}

/** Unpacks zips, and detects each file's role from its content. Line numbers run on across the files of crosses. */
export async function classifyFiles(
  given: GivenFile[],
  options: FileOptions,
): Promise<{ files: ClassifiedFile[]; progress(): number }> {
  const files: ClassifiedFile[] = [];
  let [totalBytes, highest] = [0, 0];
  // Some files are read twice, and progress never goes back.
  const progress = (): number =>
    (highest =
      totalBytes && Math.max(highest, files.reduce((sum, file) => sum + file.progress * file.size, 0) / totalBytes));
  const onProgress = (): void => options.onProgress?.(progress());
  for (const file of given) {
    const members = await listArchive(file, REPLAY_LIMITS.files).catch((error: unknown) => {
      throw given.length > 1 ? withName(file.name, error) : error;
    });
    if (files.length + members.length > REPLAY_LIMITS.files)
      throw new Problem('too-large', `A replay takes ${formatCount(REPLAY_LIMITS.files)} files at most. Split them.`);
    const isOneOfMany = given.length > 1 || members[0] !== file;
    for (const member of members)
      files.push(await classifyFile(member, file.role, { ...options, onProgress, isOneOfMany }));
  }

  const [first, ...others] = files.filter(({ role }) => role === 'crosses');
  if (!first) {
    const taken = files.slice(0, 5).map(({ name, description }) => `${quote(name)} (${description})`);
    throw new Problem(
      'unreadable-file',
      `There are no crosses in ${taken.join(', ')}. Add a log, or a table of crosses.`,
    );
  }
  let previous = first;
  for (const file of others) {
    const lines = await readOnce(previous, async (content) => ('file' in content ? countLines(content.file) : 0));
    [file.lineOffset, previous.progress] = [previous.lineOffset + lines, 0];
    previous = file;
  }
  totalBytes = files.reduce((sum, { size }) => sum + size, 0);
  return { files, progress };
}
