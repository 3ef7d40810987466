import { formatDay, type Day, type Instant } from '@crossbook/calendar';
import { LIMITS } from '@crossbook/contract';
import { symbolKey, utcDay } from '@crossbook/market-data';
import { joinWords, quote } from '@crossbook/problems';
import { isUserDefinedSpread } from '@crossbook/products';

/** One source's definition of a security id. It has dates, since an id is reused after its instrument expires. */
export interface InstrumentRecord {
  securityId: string;
  symbol?: string;
  /** Symbols or security ids. */
  legs?: string[];
  /** Globex's prices times this are the prices that people see. */
  displayFactor?: string;
  /** Trade dates, both included. */
  from?: Day;
  to?: Day;
  /** Databento's mappings go by calendar days in UTC instead. */
  hasUtcDates?: boolean;
  /** The date of the source's message. It ranks records that have no `from` date. */
  statedOn?: Day;
}

export interface MappedInstrument {
  securityId: string;
  symbol?: string;
  /** Symbols. Only for a spread whose own symbol does not show them. */
  legs?: string[];
  displayFactor?: string;
}

/** When a cross was entered. */
export interface Moment {
  at: Instant;
  tradeDay: Day;
}

/** The sentence that says why an id has no instrument, with the remedy. */
export interface Unmapped {
  cause: string;
}

/** A spread's leg may be a spread. */
export const MAX_SPREAD_DEPTH = 3;

export const UNKNOWN_ID_REMEDY =
  "Send that week's secdef.dat, Databento definitions, or a table of security_id and symbol as an instrument file, and replay again.";

export const isSecurityId = (text: string): boolean => /^\d{1,10}$/.test(text);

function isInForce({ from = -Infinity, to = Infinity, hasUtcDates }: InstrumentRecord, moment: Moment): boolean {
  const day = hasUtcDates ? utcDay(moment.at) : moment.tradeDay;
  return day >= from && day <= to;
}

function since({ from, statedOn = -Infinity }: InstrumentRecord, { tradeDay }: Moment): Day {
  return from ?? (statedOn <= tradeDay ? statedOn : -Infinity);
}

function describeDates({ symbol = 'a spread', from, to }: InstrumentRecord): string {
  const dates = [from !== undefined && `from ${formatDay(from)}`, to !== undefined && `to ${formatDay(to)}`];
  return [symbol, ...dates.filter(Boolean)].join(' ');
}

const needsLegs = ({ symbol }: Pick<InstrumentRecord, 'symbol'>): boolean => !symbol || isUserDefinedSpread(symbol);

/** What each security id stood for, and when. It holds only the records that it is given. */
export class InstrumentMap {
  /** Each id's distinct records, by their JSON. */
  private readonly records = new Map<string, Map<string, InstrumentRecord>>();
  private readonly idsBySymbol = new Map<string, Set<string>>();

  add(given: InstrumentRecord): void {
    const json = JSON.stringify(given);
    if (this.records.get(given.securityId)?.has(json) || !(given.symbol ?? given.legs)) return;
    // A copy, since a slice of a line would keep the whole chunk in memory.
    const record = JSON.parse(json) as InstrumentRecord;
    const { securityId, symbol } = record;
    this.records.set(securityId, (this.records.get(securityId) ?? new Map()).set(json, record));
    const key = symbol && symbolKey(symbol);
    if (key) this.idsBySymbol.set(key, (this.idsBySymbol.get(key) ?? new Set()).add(securityId));
  }

  has(securityId: string): boolean {
    return this.records.has(securityId);
  }

  /** The ids of the legs that a spread needs for its product to be known. */
  legIds(securityId: string): string[] {
    const records = this.recordsFor(securityId).filter(needsLegs);
    return records.flatMap(({ legs = [] }) => legs.filter(isSecurityId));
  }

  findBySymbol(symbol: string, moment: Moment): MappedInstrument | undefined {
    const key = symbolKey(symbol);
    return [...(this.idsBySymbol.get(key) ?? [])]
      .map((id) => this.find(id, moment))
      .find((found): found is MappedInstrument => 'securityId' in found && symbolKey(found.symbol ?? '') === key);
  }

  /** Where records disagree, the one that began last is taken. */
  find(securityId: string, moment: Moment, depth = 0): MappedInstrument | Unmapped {
    const all = this.recordsFor(securityId);
    const inForce = all.filter((record) => isInForce(record, moment));
    const subject = `Security id ${securityId}`;
    if (inForce.length === 0) {
      const known = all.length > 0 ? `: the files give it only as ${describeDates(all[0] as InstrumentRecord)}` : '';
      return { cause: `${subject} is not known on ${formatDay(moment.tradeDay)}${known}. ${UNKNOWN_ID_REMEDY}` };
    }
    const named = inForce.filter(({ symbol }) => symbol);
    const latest = Math.max(...named.map((record) => since(record, moment)));
    const newest = named.flatMap((record) => (since(record, moment) === latest ? (record.symbol as string) : []));
    const symbols = [...new Map(newest.map((symbol) => [symbolKey(symbol), symbol])).values()];
    if (symbols.length > 1) {
      const choices = joinWords(symbols.slice(0, 3).map(quote));
      return { cause: `${subject} is given as ${choices}. Give each its from and to dates, and replay again.` };
    }

    const [symbol] = symbols;
    const agreeing = inForce.filter((record) => !record.symbol || symbolKey(record.symbol) === symbolKey(symbol ?? ''));
    const displayFactor = agreeing.find((record) => record.displayFactor)?.displayFactor;
    const given = needsLegs({ symbol }) ? agreeing.findLast((record) => record.legs)?.legs : undefined;
    const legs = given && this.findLegs(given, moment, depth);
    if (Array.isArray(legs)) return { securityId, symbol, legs, displayFactor };
    // A user-defined spread's own symbol still gives its class.
    return symbol ? { securityId, symbol, displayFactor } : { cause: `${subject} is a spread. ${legs?.cause}` };
  }

  private findLegs(legs: string[], moment: Moment, depth: number): string[] | Unmapped {
    if (depth >= MAX_SPREAD_DEPTH || legs.length > LIMITS.legs)
      return { cause: 'Its legs are too many, or nested too deeply. Give its symbol.' };
    const symbols = new Set<string>();
    for (const leg of legs) {
      const found = isSecurityId(leg) ? this.find(leg, moment, depth + 1) : { securityId: '', symbol: leg };
      if ('cause' in found) return found;
      for (const symbol of found.legs ?? [found.symbol as string]) symbols.add(symbol);
    }
    return [...symbols];
  }

  private recordsFor(securityId: string): InstrumentRecord[] {
    return [...(this.records.get(securityId)?.values() ?? [])];
  }
}
