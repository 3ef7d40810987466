import { TradingCalendar, readDay, type Day, type TradeDate } from '@crossbook/calendar';
import { Problem, closest, joinWords, quote } from '@crossbook/problems';
import { Catalogue } from '@crossbook/products';
import type { Warning } from './answer';
import { CompiledRuleset } from './compiled-ruleset';
import type { RulebookData, Ruleset } from './model';
import { rulesetPeriods, type Period } from './periods';
import { missingAdvisoryWarning } from './warnings';
import { WhatIfRulesets } from './what-if-rulesets';

/** Marks a rulebook as a draft's. `against=draft:<id>` then means `advisory`, or, without one, the rules of the date. */
export interface DraftView {
  id: string;
  advisory?: string;
}

/** A run of trade dates with one ruleset and the same missing advisories. */
export interface Stretch {
  firstDay: Day;
  ruleset: CompiledRuleset;
  gaps: Warning[];
}

const DRAFT_PREFIX = 'draft:';

export function draftIdOf(against: string | undefined): string | undefined {
  return against?.startsWith(DRAFT_PREFIX) ? against.slice(DRAFT_PREFIX.length) : undefined;
}

/** One revision, compiled. It never changes, and answers without any input or output. */
export class Rulebook {
  readonly revision: number;
  readonly catalogue: Catalogue;
  readonly calendar: TradingCalendar;
  readonly periods: Period[];
  readonly whatIfs: WhatIfRulesets;
  private readonly stretches: Stretch[] = [];
  private readonly byAdvisory = new Map<string, Stretch>();

  constructor(
    readonly data: RulebookData,
    readonly draft?: DraftView,
  ) {
    this.revision = data.revision;
    this.catalogue = new Catalogue(data.products);
    this.calendar = new TradingCalendar(data.holidays);
    this.periods = rulesetPeriods(data);
    this.whatIfs = new WhatIfRulesets(data);
    for (const { ruleset, missing } of this.periods) {
      let stretch: Stretch = {
        firstDay: readDay(ruleset.effectiveDate, 'effectiveDate'),
        ruleset: new CompiledRuleset(ruleset),
        gaps: [],
      };
      this.byAdvisory.set(ruleset.advisory.toUpperCase(), stretch);
      this.stretches.push(stretch);
      for (const notice of missing) {
        const gaps = [...stretch.gaps, missingAdvisoryWarning(notice)];
        stretch = { firstDay: readDay(notice.date, 'date'), ruleset: stretch.ruleset, gaps };
        this.stretches.push(stretch);
      }
    }
  }

  /** The ruleset of an advisory, named in any case. */
  ruleset(advisory: string, field = 'advisory'): Ruleset {
    return this.named(advisory, field).ruleset.source;
  }

  /** What governs a trade date, or, for a what-if, the advisory or draft named in `against`. */
  stretchFor(tradeDate: TradeDate, against?: string): Stretch {
    if (against === undefined) return this.inForce(tradeDate);
    if (!this.draft || draftIdOf(against) !== this.draft.id) return this.named(against, 'against');
    return this.draft.advisory ? this.named(this.draft.advisory, 'against') : this.inForce(tradeDate);
  }

  private inForce({ day, text }: TradeDate): Stretch {
    let low = 0;
    let high = this.stretches.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.stretches[middle] as Stretch).firstDay <= day) low = middle + 1;
      else high = middle;
    }
    const stretch = this.stretches[low - 1];
    if (stretch) return stretch;
    const first = this.periods[0]?.ruleset;
    const mend = first ? ` The first, ${first.advisory}, starts on ${first.effectiveDate}.` : '';
    throw new Problem('no-ruleset', `We hold no ruleset for trade date ${text}.${mend}`, { field: 'date' });
  }

  private named(advisory: string, field: string): Stretch {
    const stretch = this.byAdvisory.get(advisory.trim().toUpperCase());
    if (stretch) return stretch;
    const held = this.periods.map(({ ruleset }) => ruleset.advisory);
    const detail = `We hold no ruleset ${quote(advisory)}. Choose ${joinWords(held, 'or')}.`;
    throw new Problem('no-ruleset', detail, { field, suggestions: closest(advisory, held) });
  }
}
