import { parseDay, defaultSessionDay, type Day } from '@crossbook/calendar';
import { parsePrice } from '@crossbook/matching';
import { Problem } from '@crossbook/problems';
import { parseSecurityDefinition } from '@crossbook/products';
import { fixFields, readLines, withPlainSoh, type FixField, type TextFile } from '@crossbook/tables';
import type { InstrumentRecord } from './instrument-map';
import type { WantedInstruments } from './wanted-instruments';

const TAGS = { eventType: 865, eventDate: 866, eventTime: 1145, legSymbol: 620 };
/** The trade date, its form before 2016, and the times of sending and of the last update. */
const STATED_TAGS = [75, 5796, 52, 5297, 779];
const EVENTS = { activation: '5', lastTrade: '7' };
const SECURITY_ID = /(?<![\w.])48=(\d+)/;
const SYMBOLS = /(?<![\w.])(?:55|107)=([\w :$.+-]+)/g;

/** From a date or timestamp that begins YYYYMMDD, or from nanoseconds since 1970. */
function readDay(text = ''): Day | undefined {
  if (/^1\d{18}$/.test(text)) return defaultSessionDay({ seconds: Number(text.slice(0, 10)), nanos: 0 });
  return parseDay(text.replace(/^(\d{4})-?(\d\d)-?(\d\d).*/, '$1-$2-$3'));
}

/** Before 2016 an event has a date and a time of day, and since then one timestamp. */
function readEventDay(fields: FixField[], event: string): Day | undefined {
  const index = fields.findIndex(([tag, value]) => tag === TAGS.eventType && value === event);
  const [tag, value] = (index >= 0 && fields[index + 1]) || [];
  return tag === TAGS.eventDate || tag === TAGS.eventTime ? readDay(value) : undefined;
}

/** A Security Definition (35=d), from secdef.dat or from a log. */
export function readSecurityDefinition(fields: FixField[]): InstrumentRecord | undefined {
  const { securityId, symbol, displayFactor, legIds = [] } = parseSecurityDefinition(fields) ?? {};
  if (!securityId) return undefined;
  const legs = legIds.length > 0 ? legIds : fields.flatMap(([tag, leg]) => (tag === TAGS.legSymbol ? leg.trim() : []));
  return {
    securityId,
    symbol,
    legs: legs.length > 0 ? legs : undefined,
    displayFactor: (parsePrice(displayFactor ?? '') ?? 0n) > 0n ? displayFactor : undefined,
    from: readEventDay(fields, EVENTS.activation),
    to: readEventDay(fields, EVENTS.lastTrade),
    statedOn: STATED_TAGS.map((wanted) => readDay(fields.find(([tag]) => tag === wanted)?.[1])).find(Boolean),
  };
}

/** The file has a million lines, so only those that name a wanted id or symbol are split into fields. */
export async function readSecurityDefinitions(file: TextFile, wanted: WantedInstruments): Promise<void> {
  const isWanted = (text: string): boolean =>
    wanted.hasId(SECURITY_ID.exec(text)?.[1] ?? '') ||
    (wanted.hasSymbols && [...text.matchAll(SYMBOLS)].some(([, symbol = '']) => wanted.hasSymbol(symbol)));
  for await (const lines of readLines(file)) {
    for (const { line, text, fault } of lines) {
      if (fault) throw new Problem('unreadable-file', `Line ${line}: ${fault}`, { line });
      const record = isWanted(withPlainSoh(text)) && readSecurityDefinition(fixFields(text));
      if (record) wanted.offer(record);
    }
  }
}
