import { dayFromParts, type Day } from './day';

const FIRST_DAY = dayFromParts(2010, 1, 1);
const DAYS = dayFromParts(2050, 1, 1) - FIRST_DAY;

/** A value for each day, in an array, which is quicker than a map. Days outside 2010 to 2049 are not kept. */
export class DayCache<Value> {
  private readonly values = new Array<Value | undefined>(DAYS);

  get(day: Day): Value | undefined {
    return day >= FIRST_DAY && day < FIRST_DAY + DAYS ? this.values[day - FIRST_DAY] : undefined;
  }

  set(day: Day, value: Value): void {
    if (day >= FIRST_DAY && day < FIRST_DAY + DAYS) this.values[day - FIRST_DAY] = value;
  }
}
