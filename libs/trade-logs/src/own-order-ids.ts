import { symbolKey } from '@crossbook/market-data';

/**
 * Globex's ids of the firm's orders, to find them in order-level market data. A day has millions, so they are stored as
 * numbers.
 */
export class OwnOrderIds {
  /** By the instrument as the log names it. A reply may name none. */
  private readonly lists = new Map<string, number[]>();

  add(instrument = '', globexOrderId?: string): void {
    const id = Number(globexOrderId);
    if (!Number.isSafeInteger(id)) return;
    const list = this.lists.get(instrument);
    if (!list) this.lists.set(structuredClone(instrument), [id]);
    else if (list.at(-1) !== id) list.push(id);
  }

  /** Returns a function that finds an instrument's ids, as they are now, by either of its names. */
  finder(): (securityId?: string, symbol?: string) => ReadonlySet<number> {
    const names = new Map([...this.lists.keys()].map((name) => [symbolKey(name), name]));
    const sets = new Map<string, Set<number>>();
    return (securityId = '', symbol = '') => {
      const key = `${securityId} ${symbol}`;
      const ids = (name: string): number[] => this.lists.get(names.get(symbolKey(name)) ?? '') ?? [];
      if (!sets.has(key)) sets.set(key, new Set([...new Set(['', securityId, symbol])].flatMap(ids)));
      return sets.get(key) as Set<number>;
    };
  }
}
