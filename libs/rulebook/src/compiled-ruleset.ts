import { isWithinHours, type Instant } from '@crossbook/calendar';
import type { Instrument } from '@crossbook/products';
import type { Ruling } from './answer';
import { place, type Placement } from './entries';
import { explain, type Clock, type Strictness } from './explain';
import type { ConductRule, ConductRuleName, Entry, Ruleset } from './model';

/** The rulings on one entry, each worked out when first asked for. */
export class Rulings {
  private readonly known: Record<Strictness, Partial<Record<Clock, Ruling>>> = {
    lenient: {},
    strict: {},
    'strict-in-gap': {},
  };
  /** The answer to most lookups, kept one step away: in a large rulebook, each further step misses the CPU's cache. */
  private atAnyHour: Ruling | undefined = undefined;

  constructor(
    private readonly ruleset: Ruleset,
    private readonly placement: Placement,
  ) {}

  at(instant: Instant | undefined, strictness: Strictness): Ruling {
    if (strictness === 'lenient' && this.atAnyHour) return this.atAnyHour;
    const { hours } = this.placement.entry.preExecution;
    if (!hours && strictness === 'lenient') return (this.atAnyHour = this.when('undecided', strictness));
    if (!hours || !instant) return this.when('undecided', strictness);
    return this.when(isWithinHours(instant, hours) ? 'inside' : 'outside', strictness);
  }

  when(clock: Clock, strictness: Strictness): Ruling {
    return (this.known[strictness][clock] ??= explain(this.ruleset, this.placement, clock, strictness));
  }
}

/** A ruleset made ready for lookups. */
export class CompiledRuleset {
  readonly conduct: ReadonlyMap<ConductRuleName, ConductRule>;
  private readonly byEntry = new WeakMap<Entry, Rulings>();
  private readonly byInstrument = new WeakMap<object, Rulings>();

  constructor(readonly source: Ruleset) {
    this.conduct = new Map(source.conduct.map((rule) => [rule.rule, rule]));
  }

  rulingsFor(instrument: Instrument): Rulings {
    const key = instrument.legs ?? instrument.product;
    let rulings = this.byInstrument.get(key);
    if (!rulings) {
      const placement = place(this.source, instrument);
      // Products of one row share their rulings. A strategy across rows is worded for itself.
      const shared = placement.warning ? undefined : placement.entry;
      rulings = (shared && this.byEntry.get(shared)) ?? new Rulings(this.source, placement);
      if (shared) this.byEntry.set(shared, rulings);
      this.byInstrument.set(key, rulings);
    }
    return rulings;
  }
}
