import { defaultSessionDay } from '@crossbook/calendar';
import { readDefinitions, type DbnDefinition, type DbnFile, type MarketData } from '@crossbook/market-data';
import type { InstrumentRecord } from './instrument-map';
import type { WantedInstruments } from './wanted-instruments';

function toRecord({ instrumentId, symbol, displayFactor, activation, expiration }: DbnDefinition): InstrumentRecord {
  const [from, to] = [activation && defaultSessionDay(activation), expiration && defaultSessionDay(expiration)];
  return { securityId: String(instrumentId), symbol, displayFactor, from, to };
}

/** The symbol mappings of any of Databento's files, and its definitions if it has them. Its ids are Globex's. */
export async function readDatabentoInstruments(data: MarketData | DbnFile, wanted: WantedInstruments): Promise<void> {
  const hasDefinitions = data.schema === 'definition' || data.schema === 'mixed';
  // A spread's records come together, one for each leg.
  let legs: string[] = [];
  for await (const { records, mappings } of data.batches) {
    for (const { instrumentId, symbol, from, to } of mappings)
      wanted.offer({ securityId: String(instrumentId), symbol, from, to, hasUtcDates: true });
    if (!('version' in data)) continue;
    if (!hasDefinitions) return;
    for (const definition of readDefinitions(records, data.version)) {
      const { leg } = definition;
      legs = leg ? [...(leg.index > 0 ? legs : []), leg.symbol] : [];
      wanted.offer({ ...toRecord(definition), legs: legs.length === leg?.count ? legs : undefined });
    }
  }
}
