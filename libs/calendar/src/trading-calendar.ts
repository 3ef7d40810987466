import { DayCache } from './day-cache';
import { chicagoClock, chicagoTimeOn } from './chicago';
import { formatDay, readDay, weekdayOf, yearOf, type Day } from './day';
import { holidayDay, type Holiday } from './holidays';
import { compareInstants, type Instant } from './instant';
import { TradingWeek, type Schedule } from './schedule';

export interface TradeDate {
  readonly day: Day;
  readonly text: string;
}

/** A trade date, or an instant in it. */
export interface TradingTime {
  readonly tradeDate: TradeDate;
  readonly instant?: Instant;
  /** Whether the instant falls in a break of the weekly schedule. */
  readonly isClosed?: boolean;
}

/** What decides a product's schedule. */
export interface ScheduleKey {
  exchange: string;
  productClass: string;
}

interface DatedWeek {
  schedule: Schedule;
  week: TradingWeek;
  /** In epoch seconds; `end` is not included. */
  start: number;
  end: number;
}

/** Applies where no schedule does, as in a revision that was stored without any. */
const DEFAULT_WEEK = new TradingWeek({ roll: '17:00', breaks: [] });

/** The calendar day on which the instant's session ends, by the usual 17:00 roll. For readers that have no rulebook. */
export function defaultSessionDay(instant: Instant): Day {
  return DEFAULT_WEEK.nextRollDay(chicagoClock(instant));
}

const specificity = ({ exchange, productClass }: Schedule): number => (productClass ? 2 : 0) + (exchange ? 1 : 0);

/** Trade dates, sessions and trading hours. Without a `product`, a method uses the schedule for all products. */
export class TradingCalendar {
  private readonly tradeDates = new DayCache((day): TradeDate => this.findTradeDate(day));
  private readonly closures = new DayCache((day): string | null => this.findClosure(day) ?? null);
  /** The most specific first, and of those the latest. */
  private readonly weeks: DatedWeek[];

  constructor(
    private readonly holidays: readonly Holiday[],
    schedules: readonly Schedule[] = [],
  ) {
    this.weeks = schedules
      .map((schedule) => {
        const { effectiveDate, until } = schedule;
        const week = new TradingWeek(schedule);
        const start = this.rollInto(readDay(effectiveDate, 'effectiveDate'), week).seconds;
        const end = until ? this.rollInto(readDay(until, 'until') + 1, week).seconds : Infinity;
        return { schedule, week, start, end };
      })
      .sort((a, b) => specificity(b.schedule) - specificity(a.schedule) || b.start - a.start);
  }

  /** The day itself if it is a business day, else the next one. */
  onOrAfter(day: Day): TradeDate {
    return this.tradeDates.get(day);
  }

  tradeDateOf(instant: Instant, product?: ScheduleKey): TradeDate {
    return this.onOrAfter(this.weekAt(instant, product).nextRollDay(chicagoClock(instant)));
  }

  timeAt(instant: Instant, product: ScheduleKey): TradingTime {
    const week = this.weekAt(instant, product);
    const clock = chicagoClock(instant);
    return { tradeDate: this.onOrAfter(week.nextRollDay(clock)), instant, isClosed: !week.isOpen(clock) };
  }

  /** The calendar day on which the instant's session ends. It is equal for two instants of one session. */
  sessionOf(instant: Instant, product?: ScheduleKey): Day {
    const week = this.weekAt(instant, product);
    const day = week.nextRollDay(chicagoClock(instant));
    return week.oneSessionPerTradeDate ? this.onOrAfter(day).day : day;
  }

  /** Whether Globex trades at the instant, by the weekly schedule. Holiday hours are not modelled. */
  isOpen(instant: Instant, product?: ScheduleKey): boolean {
    return this.weekAt(instant, product).isOpen(chicagoClock(instant));
  }

  /** The next close or the end of the session, whichever is first. While Globex is closed, the instant itself. */
  tradingEndAfter(instant: Instant, product?: ScheduleKey): Instant {
    const week = this.weekAt(instant, product);
    const clock = chicagoClock(instant);
    if (!week.isOpen(clock)) return instant;
    const sessionEnd = chicagoTimeOn(this.sessionOf(instant, product), week.roll);
    const close = week.nextBreakAfter(clock);
    return close && compareInstants(close, sessionEnd) < 0 ? close : sessionEnd;
  }

  /** The last business day before `day`. */
  before(day: Day): TradeDate {
    let open = day - 1;
    while (this.closure(open)) open--;
    return this.onOrAfter(open);
  }

  /** The first instant whose trade date is `day` or later. */
  tradeDateStart(day: Day, product?: ScheduleKey): Instant {
    return this.rollInto(day, this.weekAt(chicagoTimeOn(this.onOrAfter(day).day, 0), product));
  }

  /** Why the day is no trade date ("a Saturday", "Labor Day"), or nothing if it is one. */
  closure(day: Day): string | undefined {
    return this.closures.get(day) ?? undefined;
  }

  private findTradeDate(day: Day): TradeDate {
    let open = day;
    while (this.closure(open)) open++;
    return { day: open, text: formatDay(open) };
  }

  private findClosure(day: Day): string | undefined {
    const weekday = weekdayOf(day);
    if (weekday === 0 || weekday === 6) return weekday === 0 ? 'a Sunday' : 'a Saturday';
    // A holiday at the turn of the year can be observed in the neighbouring one.
    const years = [...new Set([yearOf(day - 1), yearOf(day + 1)])];
    return this.holidays.find((holiday) => years.some((year) => holidayDay(holiday, year) === day))?.name;
  }

  private rollInto(day: Day, week: TradingWeek): Instant {
    return chicagoTimeOn(this.before(day).day, week.roll);
  }

  private weekAt({ seconds }: Instant, product: ScheduleKey | undefined): TradingWeek {
    for (const { schedule, week, start, end } of this.weeks) {
      if (seconds < start || seconds >= end) continue;
      if (schedule.productClass !== undefined && schedule.productClass !== product?.productClass) continue;
      if (schedule.exchange === undefined || schedule.exchange === product?.exchange) return week;
    }
    return DEFAULT_WEEK;
  }
}
