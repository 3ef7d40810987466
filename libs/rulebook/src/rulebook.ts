import { DayCache, TradingCalendar, readDay, type Day, type TradeDate } from '@crossbook/calendar';
import { Problem, closest, joinWords, quote } from '@crossbook/problems';
import { Catalogue } from '@crossbook/products';
import type { Warning } from './answer';
import type { RulebookData } from './content';
import type { Ruleset } from './model';
import { rulesetPeriods, type Period } from './periods';
import { sameValue } from './same-value';
import { spanAsIssued, splitPeriod, type EffectiveSpan } from './spans';
import { dateRolledWarning } from './warnings';
import { WhatIfRulesets } from './what-if-rulesets';

/** Marks a rulebook as a draft's. `against=draft:<id>` then means `advisory`, or, without one, the rules of the date. */
export interface DraftView {
  id: string;
  advisory?: string;
}

const DRAFT_PREFIX = 'draft:';
const LOOKS_LIKE_DATE = /^\d{4}-\d/;

export function parseDraftId(against: string | undefined): string | undefined {
  return against?.startsWith(DRAFT_PREFIX) ? against.slice(DRAFT_PREFIX.length) : undefined;
}

/** One revision, compiled. It never changes, and answers without any input or output. */
export class Rulebook {
  readonly revision: number;
  readonly catalogue: Catalogue;
  readonly calendar: TradingCalendar;
  readonly periods: Period[];
  readonly whatIfs: WhatIfRulesets;
  /** Oldest first, with no day between them. */
  readonly spans: EffectiveSpan[];
  private readonly byAdvisory: Map<string, EffectiveSpan>;
  private readonly spanByDay = new DayCache((day) => this.spans.findLast(({ firstDay }) => firstDay <= day));
  private readonly dateRolledWarnings = new DayCache((day) => dateRolledWarning(this.calendar, day));

  /** What it has in common with `other` is shared, with every answer that was already worked out from it. */
  constructor(
    readonly data: RulebookData,
    readonly draft?: DraftView,
    other?: Rulebook,
  ) {
    // Compiled rules find a product by its index in the catalogue, so they can be shared only together with it.
    const shared = other?.data.products === data.products ? other : undefined;
    this.revision = data.revision;
    this.catalogue = shared?.catalogue ?? new Catalogue(data.products);
    this.calendar = new TradingCalendar(data.holidays, data.tradingHours);
    this.periods = rulesetPeriods(data);
    this.whatIfs = new WhatIfRulesets(data);
    this.spans = this.periods.flatMap((period) => shared?.findSpans(period) ?? splitPeriod(period, data.products));
    this.byAdvisory = new Map(
      this.periods.map((period) => [period.ruleset.advisory.toUpperCase(), spanAsIssued(period)]),
    );
  }

  /** The ruleset of an advisory as issued, named in upper or lower case. */
  ruleset(advisory: string, field = 'advisory'): Ruleset {
    const span = this.byAdvisory.get(advisory.trim().toUpperCase());
    if (!span) throw this.unknownAdvisory(advisory, field);
    return span.ruleset.source;
  }

  /** The rules of an advisory as issued, or those of a date as amended. */
  rulesNamed(advisoryOrDate: string, field: string): Ruleset {
    return this.spanNamed(advisoryOrDate, field).ruleset.source;
  }

  /** What governs a trade date, or, for a what-if, the advisory, date or draft named in `against`. */
  spanFor(tradeDate: TradeDate, against?: string): EffectiveSpan {
    if (against === undefined) return this.inForce(tradeDate, 'date');
    if (!this.draft || parseDraftId(against) !== this.draft.id) return this.spanNamed(against, 'against');
    const { advisory } = this.draft;
    if (!advisory) return this.inForce(tradeDate, 'date');
    // On the ruleset's own dates its amendments apply, as they will once the draft is published.
    const span = this.spanByDay.get(tradeDate.day);
    const isAmended = span?.ruleset.source.advisory === advisory && span.amendments.length > 0;
    return isAmended ? span : this.spanNamed(advisory, 'against');
  }

  /** For a question about a day that is no trade date. */
  dateRolledWarning(day: Day): Warning {
    return this.dateRolledWarnings.get(day);
  }

  /** Its spans for a period, if it has that very period. */
  private findSpans(period: Period): EffectiveSpan[] | undefined {
    if (!this.periods.some((own) => own.ruleset === period.ruleset && sameValue(own, period))) return undefined;
    return this.spans.filter(({ from }) => from >= period.ruleset.effectiveDate && from <= (period.until ?? from));
  }

  private spanNamed(advisoryOrDate: string, field: string): EffectiveSpan {
    const span = this.byAdvisory.get(advisoryOrDate) ?? this.byAdvisory.get(advisoryOrDate.trim().toUpperCase());
    if (span) return span;
    const name = advisoryOrDate.trim();
    if (!LOOKS_LIKE_DATE.test(name)) throw this.unknownAdvisory(advisoryOrDate, field);
    return this.inForce(this.calendar.onOrAfter(readDay(name, field)), field);
  }

  private inForce({ day, text }: TradeDate, field: string): EffectiveSpan {
    const span = this.spanByDay.get(day);
    if (span) return span;
    const first = this.periods[0]?.ruleset;
    const remedy = first ? ` The first, ${first.advisory}, starts on ${first.effectiveDate}.` : '';
    throw new Problem('no-ruleset', `We hold no ruleset for trade date ${text}.${remedy}`, { field });
  }

  private unknownAdvisory(advisory: string, field: string): Problem {
    const held = this.periods.map(({ ruleset }) => ruleset.advisory);
    const detail = `We hold no ruleset ${quote(advisory)}. Choose ${joinWords(held, 'or')}.`;
    return new Problem('no-ruleset', detail, { field, suggestions: closest(advisory, held) });
  }
}
