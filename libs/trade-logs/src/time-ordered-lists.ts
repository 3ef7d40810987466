import { byTime, type LogMessage } from './log-events';

/** A message older than this has nothing to do with the cross. */
const LOOK_BACK_SECONDS = 600;

type Timed = Pick<LogMessage, 'at' | 'line'>;

function countBefore(sorted: Timed[], moment: Timed): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (byTime(sorted[middle] as Timed, moment) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Lists of messages by key, each in time order whatever the order of the file. */
export class TimeOrderedLists<Item extends Timed> {
  private readonly lists = new Map<string, Item[]>();

  add(key: string, item: Item): void {
    const list = this.lists.get(key);
    if (list) list.splice(countBefore(list, item), 0, item);
    else this.lists.set(key, [item]);
  }

  remove(key: string, item: Item): void {
    const list = this.lists.get(key);
    const index = list ? list.indexOf(item, countBefore(list, item)) : -1;
    if (index >= 0) list?.splice(index, 1);
    if (list?.length === 0) this.lists.delete(key);
  }

  /** The latest that came shortly before `moment`, oldest first. */
  recent(key: string, moment: Timed, limit: number): Item[] {
    const list = this.lists.get(key) ?? [];
    const end = countBefore(list, moment);
    let start = end;
    const isRecent = (item?: Item): boolean => !!item && moment.at.seconds - item.at.seconds <= LOOK_BACK_SECONDS;
    while (end - start < limit && isRecent(list[start - 1])) start--;
    return list.slice(start, end);
  }
}
