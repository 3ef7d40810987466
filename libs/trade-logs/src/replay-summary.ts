import { Problem, formatCount } from '@crossbook/problems';
import type { LineCounts, ReplayedFile, SourcesSummary, TotalsData } from '@crossbook/replay';
import type { ClassifiedFile } from './given-files';
import { UNKNOWN_ID_REMEDY } from './instruments/instrument-map';
import type { FileReadState, ReplayState, SkippedLineCounts } from './reading';

export interface ReplaySummary extends TotalsData, SourcesSummary {
  /** Of the first file of crosses. */
  format: FileReadState['format'];
  skipped: SkippedLineCounts;
  /** Absent from replays that were stored before lines were counted. */
  lines?: LineCounts;
  /** What in these files was not read, and what files of their kind cannot show. */
  notes: string[];
}

const IDS_IN_A_NOTE = 10;

function describeLogs({ lines, matchedOrders }: ReplayState, files: ClassifiedFile[]): string[] {
  const sent = lines.crosses + lines.unreadable + lines.rfqs + lines.rejected + lines.cancelled + lines.unpairedOrders;
  const notes = [
    sent === 0 &&
      'The log holds no RFQ, RFC or order that the firm sent. Check that it is not only the incoming half of a session.',
    !files.some(({ role }) => role === 'market-data') &&
      'A log holds no order book, so its crosses are checked but not matched. Add market data to match them.',
    "A log cannot show the communication, the customer's consent, disclosure, hedges, or who the initiator was.",
    'Unless tag 549 names it, the protocol is inferred from the messages and the rules of their date.',
    !matchedOrders &&
      'Two orders count as a G- or A-Cross only if something links them. Turn on matched orders to examine the rest.',
    !!matchedOrders?.entryUnseen &&
      `The files do not show when ${formatCount(matchedOrders.entryUnseen)} of the pairs of matched orders were entered, so those were not examined.`,
    'An RFQ sent through a session that is not in these files is not seen, so its cross shows rfq-missing.',
  ];
  return notes.filter((note) => note !== false);
}

function describeUnknownIds(ids: string[]): string[] {
  const more = ids.length > IDS_IN_A_NOTE ? ', and more' : '';
  const list = `Security ids that no file explains: ${ids.slice(0, IDS_IN_A_NOTE).join(', ')}${more}.`;
  return ids.length > 0 ? [`${list} ${UNKNOWN_ID_REMEDY}`] : [];
}

function describeFile(
  { name, size, role, description, lineOffset }: ClassifiedFile,
  reading?: FileReadState,
): ReplayedFile {
  return {
    name,
    bytes: size,
    role,
    description: reading?.description ?? description,
    lineOffset: reading && lineOffset,
  };
}

export function summarize(
  totals: TotalsData,
  state: ReplayState,
  files: ClassifiedFile[],
  readings: Map<ClassifiedFile, FileReadState>,
): ReplaySummary {
  const { lines, rejectedMessages, unknownIds, matchedOrders } = state;
  const notes = [...readings].flatMap(([{ name, progress }, { fileNotes = [], notes, understood }]) => {
    if (readings.size === 1) return [...fileNotes, ...notes];
    const nothing = progress === 1 && !understood ? ['It holds no message or cross that we understood.'] : [];
    return [...fileNotes, ...notes, ...nothing].map((note) => `${name}: ${note}`);
  });
  notes.push(...describeUnknownIds([...unknownIds.keys()]));
  const formats = [...readings.values()].map(({ format }) => format);
  if (formats.includes('fix') || formats.includes('audit-trail')) notes.push(...describeLogs(state, files));
  const skipped = {
    rejected: rejectedMessages,
    repeated: lines.repeated,
    unpairedOrders: lines.unpairedOrders + lines.cancelled,
    other: lines.other + lines.orderChanges + lines.hidden + Math.max(0, lines.headers - readings.size),
  };
  return {
    ...totals,
    format: formats[0] ?? 'csv',
    skipped,
    lines,
    notes,
    files: files.length > 1 ? files.map((file) => describeFile(file, readings.get(file))) : undefined,
    unknownSecurityIds: [...unknownIds].map(([securityId, crosses]) => ({ securityId, crosses })),
    matchedOrders,
  };
}

/** The error for a file with no readable line, which must not be reported as having no violations. */
export function nothingUnderstood({ firstUnreadable: [first] }: TotalsData): Problem {
  const cause = first ? `Line ${first.line}: ${first.unreadable}` : 'Check that the export is complete.';
  return new Problem('unreadable-file', `The file holds no message or cross that we understood. ${cause}`);
}
