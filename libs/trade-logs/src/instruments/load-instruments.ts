import { readOnce, type ClassifiedFile } from '../given-files';
import type { ReadOptions } from '../reading';
import { readDatabentoInstruments } from './databento-instruments';
import { MAX_SPREAD_DEPTH, type InstrumentMap } from './instrument-map';
import { readInstrumentTable } from './instrument-table';
import { readSecurityDefinitions } from './security-definitions';
import { WantedInstruments } from './wanted-instruments';

/** Fills the map from a replay's files, with only the instruments that its crosses name. Each is looked for once. */
export class InstrumentLoader {
  private readonly sought = { ids: new Set<string>(), symbols: new Set<string>() };

  constructor(
    private readonly map: InstrumentMap,
    private readonly files: ClassifiedFile[],
    private readonly options: ReadOptions,
  ) {}

  /** A spread's legs take a further pass, since they may come before it in the file. */
  async load(securityIds: string[], symbols: string[]): Promise<void> {
    const { map } = this;
    let ids = securityIds;
    for (let depth = 0; depth <= MAX_SPREAD_DEPTH; depth++) {
      const freshIds = this.takeFresh('ids', ids);
      const freshSymbols = this.takeFresh('symbols', symbols);
      if (freshIds.size + freshSymbols.size > 0)
        await this.readAll('instruments', new WantedInstruments(map, freshIds, freshSymbols));
      // Market data as CSV shows its symbols only row by row, so it is read for them as a last resort.
      const unknown = new Set([...freshIds].filter((id) => !map.has(id)));
      if (unknown.size > 0) await this.readAll('market-data', new WantedInstruments(map, unknown));
      ids = [...new Set(ids.flatMap((id) => map.legIds(id)))];
    }
  }

  private takeFresh(kind: 'ids' | 'symbols', names: string[]): Set<string> {
    const fresh = new Set(names.filter((name) => !this.sought[kind].has(name)));
    for (const name of fresh) this.sought[kind].add(name);
    return fresh;
  }

  private async readAll(role: ClassifiedFile['role'], wanted: WantedInstruments): Promise<void> {
    for (const file of this.files.filter((each) => each.role === role)) {
      await readOnce(file, async (content) => {
        if (content.kind === 'databento') await readDatabentoInstruments(content.data, wanted);
        else if (content.kind === 'instrument-table') await readInstrumentTable(content.file, wanted, this.options);
        else if (content.file.kind === 'text') await readSecurityDefinitions(content.file, wanted);
      });
    }
  }
}
