import { dayFromParts, type Day } from './day';

const FIRST_DAY = dayFromParts(2010, 1, 1);
const DAYS = dayFromParts(2050, 1, 1) - FIRST_DAY;

/** Computes a value once for each day, and keeps it in an array. Days outside 2010 to 2049 are computed each time. */
export class DayCache<Value> {
  private readonly values = new Array<Value | undefined>(DAYS);

  constructor(private readonly compute: (day: Day) => Value) {}

  get(day: Day): Value {
    const index = day - FIRST_DAY;
    if (index < 0 || index >= DAYS) return this.compute(day);
    const known = this.values[index];
    return known === undefined ? (this.values[index] = this.compute(day)) : known;
  }
}
