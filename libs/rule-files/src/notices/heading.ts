import { readWrittenDate } from '@crossbook/calendar';

/** The fields of a notice's heading. One that is absent or ambiguous in the text is left out. */
export interface NoticeHeading {
  advisory?: string;
  issuedDate?: string;
  effectiveDate?: string;
  supersedes?: string;
}

const ADVISORY_NUMBER = /RA ?(\d{4}R{0,2}) ?[-–] ?(\d(?:R(?!A ?\d)){0,3})(?!\d)/g;
const DATE =
  /\b(?:[a-z]{3,9}\.?\s\d{1,2}(?:st|nd|rd|th)?,?\s\d{4}|\d{1,2}[\s-][a-z]{3,9},?[\s-]\d{4}|\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4})\b/gi;
const LABELS = 'Advisory Date|Advisory Number|Effective Dates?|Exchanges?|Subject|Rule References?';
const LABELLED_LINE = new RegExp(`^[| ]*(${LABELS})(?![a-z])[\\s:|]*(.*)`, 'i');
const TITLE = /^(?:Exhibit [A-Z]\W{1,3})?MARKET REGULATION ADVISORY NOTICE$/i;
/** How far the heading's lines may lie from its Advisory Number. */
const HEADING_LINES = 16;
const MAX_VALUE_LENGTH = 60;
const OPENING_CHARACTERS = 2500;

function onlyOne(values: string[]): string | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

function findNumbers(text: string): string[] {
  return [...text.matchAll(ADVISORY_NUMBER)].map(([, serial, chapter]) => `RA${serial}-${chapter}`);
}

function findDates(text: string): string[] {
  return [...text.matchAll(DATE)].flatMap(([written]) => readWrittenDate(written));
}

const isNumberLine = (line: string): boolean => /^advisory number$/i.test(LABELLED_LINE.exec(line)?.[1] ?? '');

/** The line at which the notice itself starts, after any cover letter and other exhibits. */
export function findNoticeStart(lines: string[]): number {
  const number = lines.findIndex(isNumberLine);
  const title = lines.findLastIndex((line, index) => (number < 0 || index < number) && TITLE.test(line));
  if (title >= 0 && (number < 0 || number - title <= HEADING_LINES)) return title;
  const isInHeading = (line: string, index: number): boolean =>
    number >= 0 && index >= number - HEADING_LINES && LABELLED_LINE.test(line);
  return Math.max(0, lines.findIndex(isInHeading));
}

/** Each label's value, which may be on the next line. Labels that are stacked above their values give nothing. */
function readLabels(lines: string[]): Map<string, string> {
  const filled = lines.filter(Boolean);
  const values = new Map<string, string>();
  for (const [index, line] of filled.entries()) {
    const [, label, value] = LABELLED_LINE.exec(line) ?? [];
    if (!label) continue;
    const [previous = '', next = ''] = [filled[index - 1], filled[index + 1]];
    const isStacked = LABELLED_LINE.test(next) || LABELLED_LINE.exec(previous)?.[2] === '';
    const key = label.toLowerCase().replace(/s$/, '');
    if (!values.has(key)) values.set(key, value || (isStacked || next.length > MAX_VALUE_LENGTH ? '' : next));
  }
  return values;
}

/** Reads the notice's own heading and opening, never the cover letter, which has dates and numbers of its own. */
export function readHeading(text: string): NoticeHeading & { rules?: string } {
  const lines = text.split('\n');
  if (new Set(lines.filter(isNumberLine).flatMap(findNumbers)).size > 1) return {};
  const start = findNoticeStart(lines);
  if (!lines.some(isNumberLine) && !TITLE.test(lines[start] ?? '')) return {};

  const labels = readLabels(lines.slice(start, start + 2 * HEADING_LINES));
  const labelled = (label: string): string => labels.get(label) ?? '';
  const opening = lines.slice(start).join(' ').slice(0, OPENING_CHARACTERS).replace(/\s+/g, ' ');
  const advisory = onlyOne(findNumbers(labelled('advisory number')));
  const [, tradeDate = ''] = /\bEffective (?:on |for )?trade date (?:[a-z]+day,? )?(.{8,18})/i.exec(opening) ?? [];
  // Two dates in the heading, or a trade date that differs from it, leave the choice to a person.
  const effectiveDate = onlyOne([...findDates(labelled('effective date')), ...findDates(tradeDate)]);
  const [, superseded = ''] = /\bsupersed(?:es?|ing)\b([^.]{0,120})/i.exec(opening) ?? [];
  return {
    advisory,
    issuedDate: onlyOne(findDates(labelled('advisory date'))),
    effectiveDate,
    supersedes: findNumbers(superseded).find((number) => number !== advisory),
    rules: labels.get('rule reference'),
  };
}
