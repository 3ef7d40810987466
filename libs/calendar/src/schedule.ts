import { chicagoTimeOn, secondOfDay } from './chicago';
import { SECONDS_PER_DAY, weekdayOf, type Day } from './day';
import { WEEKDAYS, type Weekday } from './holidays';
import { secondsPastMidnight } from './hours';
import type { Instant } from './instant';

/** A weekly break in trading, in Chicago time: on each of `days` from `from`, up to but not including `to`. */
export interface TradingBreak {
  days: Weekday[];
  from: string;
  to: string;
  /** The day on which it ends, for a break of over 24 hours. */
  endsOn?: Weekday;
}

/** Globex's week for some products. An `exchange` or `productClass` that is left out means all. */
export interface Schedule {
  /** The first trade date. */
  effectiveDate: string;
  /** The last trade date. */
  until?: string;
  exchange?: string;
  productClass?: string;
  /** From this Chicago time, an instant belongs to the next trade date. */
  roll: string;
  breaks: TradingBreak[];
  /** A weekend or holiday is part of the next trade date's session. Otherwise every roll starts a session. */
  oneSessionPerTradeDate?: boolean;
}

const SECONDS_PER_WEEK = 7 * SECONDS_PER_DAY;

const withinWeek = (seconds: number): number => (seconds + SECONDS_PER_WEEK) % SECONDS_PER_WEEK;
const secondOfWeek = (weekday: Weekday, time: string): number =>
  WEEKDAYS.indexOf(weekday) * SECONDS_PER_DAY + secondsPastMidnight(time);

/** A schedule made ready for lookups. A `clock` is a reading of `chicagoClock`. */
export class TradingWeek {
  readonly roll: number;
  readonly oneSessionPerTradeDate: boolean;
  /** In seconds from Sunday's midnight. */
  private readonly breaks: { start: number; length: number }[];
  /** 1 for each minute of the week, from Sunday's midnight, that lies in a break. */
  private readonly closedMinutes = new Uint8Array(SECONDS_PER_WEEK / 60);

  constructor({ roll, breaks, oneSessionPerTradeDate }: Pick<Schedule, 'roll' | 'breaks' | 'oneSessionPerTradeDate'>) {
    this.roll = secondsPastMidnight(roll);
    this.oneSessionPerTradeDate = oneSessionPerTradeDate ?? false;
    this.breaks = breaks.flatMap(({ days, from, to, endsOn }) =>
      days.map((day) => {
        const start = secondOfWeek(day, from);
        const length = withinWeek(secondOfWeek(endsOn ?? day, to) - start);
        return { start, length: endsOn ? length : length % SECONDS_PER_DAY };
      }),
    );
    for (const { start, length } of this.breaks) {
      for (let second = start; second < start + length; second += 60) this.closedMinutes[withinWeek(second) / 60] = 1;
    }
  }

  /** The calendar day of the first roll after that time. */
  nextRollDay(clock: number): Day {
    return Math.floor((clock - this.roll) / SECONDS_PER_DAY) + 1;
  }

  isOpen(clock: number): boolean {
    return this.closedMinutes[Math.floor(this.secondInWeek(clock) / 60)] === 0;
  }

  /** When the next break starts, if there are any. */
  nextBreakAfter(clock: number): Instant | undefined {
    if (this.breaks.length === 0) return undefined;
    const second = this.secondInWeek(clock);
    const next = clock + Math.min(...this.breaks.map(({ start }) => withinWeek(start - second) || SECONDS_PER_WEEK));
    return chicagoTimeOn(Math.floor(next / SECONDS_PER_DAY), secondOfDay(next));
  }

  private secondInWeek(clock: number): number {
    return weekdayOf(Math.floor(clock / SECONDS_PER_DAY)) * SECONDS_PER_DAY + secondOfDay(clock);
  }
}
