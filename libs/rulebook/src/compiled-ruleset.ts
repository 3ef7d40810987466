import { isWithinHours, type Hours, type Instant } from '@crossbook/calendar';
import type { Instrument } from '@crossbook/products';
import { amendmentsBearingOn, summariseAmendment, type AmendmentStep } from './amendments';
import type { AmendmentSummary, Ruling } from './answer';
import { resolveEntry, type ResolvedEntry } from './entries';
import { explain, type HoursPosition } from './explain';
import type { ConductRule, ConductRuleName, Entry, Ruleset } from './model';

/** The rulings on one entry, each computed when first asked for. */
export class Rulings {
  /** The hours to which pre-execution communication is limited, if it is. */
  readonly hours: Hours | undefined;
  private readonly lenient: Partial<Record<HoursPosition, Ruling>> = {};
  private readonly strict: Partial<Record<HoursPosition, Ruling>> = {};
  /** The answer to most lookups. It has a field of its own, which saves a CPU cache miss in a large rulebook. */
  private atAnyHour: Ruling | undefined = undefined;

  constructor(
    private readonly ruleset: CompiledRuleset,
    private readonly resolved: ResolvedEntry,
    private readonly amendments: AmendmentSummary[],
  ) {
    this.hours = resolved.entry.preExecution.hours;
  }

  at(instant: Instant | undefined, strict: boolean): Ruling {
    if (!strict && this.atAnyHour) return this.atAnyHour;
    const { hours } = this;
    if (!hours && !strict) return (this.atAnyHour = this.when('undecided', strict));
    if (!hours || !instant) return this.when('undecided', strict);
    return this.when(isWithinHours(instant, hours) ? 'inside' : 'outside', strict);
  }

  when(position: HoursPosition, strict: boolean): Ruling {
    const { ruleset, resolved, amendments } = this;
    const known = strict ? this.strict : this.lenient;
    return (known[position] ??= explain(ruleset.source, resolved, {
      position,
      strict,
      doubt: ruleset.doubt,
      amendments,
    }));
  }
}

/** A ruleset made ready for lookups of one catalogue's instruments. */
export class CompiledRuleset {
  readonly conduct: ReadonlyMap<ConductRuleName, ConductRule>;
  private readonly byEntry = new WeakMap<Entry, Rulings>();
  private readonly byProductIndex: (Rulings | undefined)[] = [];
  private readonly byOtherInstrument = new WeakMap<object, Rulings>();

  constructor(
    readonly source: Ruleset,
    /** How `source` came from the advisory as issued. */
    readonly steps: readonly AmendmentStep[] = [],
    /** Why none of its values is confirmed, if none is. */
    readonly doubt?: string,
  ) {
    this.conduct = new Map(source.conduct.map((rule) => [rule.rule, rule]));
  }

  rulingsFor(instrument: Instrument): Rulings {
    const { index } = instrument;
    if (index === undefined) return this.rulingsForOther(instrument);
    // With no gaps, V8 keeps an array as an array.
    while (this.byProductIndex.length <= index) this.byProductIndex.push(undefined);
    return (this.byProductIndex[index] ??= this.rulingsOn(resolveEntry(this.source, instrument), instrument));
  }

  /** For a strategy or a class. */
  private rulingsForOther(instrument: Instrument): Rulings {
    const key = instrument.legs ?? instrument.product;
    let rulings = this.byOtherInstrument.get(key);
    if (!rulings) {
      const resolved = resolveEntry(this.source, instrument);
      rulings = this.rulingsOn(resolved, instrument);
      // Callers can name any number of strategies across rows, so keeping their rulings would be unbounded.
      if (!resolved.warning || !instrument.legs) this.byOtherInstrument.set(key, rulings);
    }
    return rulings;
  }

  /** Products of one row share their rulings. One with no row, or a strategy across rows, has its own wording. */
  private rulingsOn(resolved: ResolvedEntry, instrument: Instrument): Rulings {
    let rulings = resolved.warning ? undefined : this.byEntry.get(resolved.entry);
    if (!rulings) {
      rulings = new Rulings(this, resolved, amendmentsBearingOn(this.steps, instrument).map(summariseAmendment));
      if (!resolved.warning) this.byEntry.set(resolved.entry, rulings);
    }
    return rulings;
  }
}
