import { compareInstants, type Instant } from '@crossbook/calendar';
import { Heap } from 'heap-js';

export interface TimedSource<Item> {
  /** No item is earlier than this. The source is not opened until the others have reached it. */
  opensAt: Instant;
  open(): AsyncIterator<Item[]>;
}

interface Cursor<Item> {
  batches: AsyncIterator<Item[]>;
  rank: number;
  items: Item[];
  index: number;
  /** The time of the next item, or of the last one that had a time. */
  at: Instant;
}

const BATCH_ITEMS = 200;

/**
 * Merges sources that are each in time order, or nearly so. An item with no time stays behind the one before it. Only
 * the sources that overlap in time are open at once.
 */
export async function* mergeByTime<Item>(
  sources: TimedSource<Item>[],
  readTime: (item: Item) => Instant | undefined,
): AsyncGenerator<Item[]> {
  const waiting = sources.toSorted((a, b) => compareInstants(a.opensAt, b.opensAt));
  const cursors = new Heap<Cursor<Item>>((a, b) => compareInstants(a.at, b.at) || a.rank - b.rank);
  let merged: Item[] = [];
  try {
    for (let rank = 0; ;) {
      const [cursor, next] = [cursors.peek(), waiting[rank]];
      if (next && (!cursor || compareInstants(next.opensAt, cursor.at) < 0)) {
        cursors.push({ batches: next.open(), rank: rank++, items: [], index: 0, at: next.opensAt });
        continue;
      }
      if (!cursor) break;
      if (cursor.index < cursor.items.length) merged.push(cursor.items[cursor.index++] as Item);
      if (cursor.index === cursor.items.length) {
        const { done, value } = await cursor.batches.next();
        if (done) {
          cursors.pop();
          continue;
        }
        [cursor.items, cursor.index] = [value, 0];
      }
      const item = cursor.items[cursor.index];
      cursor.at = (item && readTime(item)) ?? cursor.at;
      cursors.replace(cursor);
      if (merged.length < BATCH_ITEMS) continue;
      yield merged;
      merged = [];
    }
    yield merged;
  } finally {
    for (const { batches } of cursors.heapArray) await batches.return?.();
  }
}
