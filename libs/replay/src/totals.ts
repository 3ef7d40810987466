import type { FindingCode } from '@crossbook/conduct';
import type { UnreadableRow } from './recorded-cross';
import {
  baselineAdvisory,
  differ,
  isWeak,
  tradeMonth,
  type Outcome,
  type ReplayVerdict,
  type ReplayedCross,
} from './result';

const MAX_UNREADABLE_SHOWN = 10;
const MAX_NAMES_LISTED = 200;

/** The counts and quantities of some crosses under one set of rules. */
export interface Tally extends Record<ReplayVerdict, number> {
  /** How many verdicts, undetermined ones aside, rest on a weak value. An earlier release did not count them. */
  probable?: number;
  /** How many crosses the quantities cover. */
  matched: number;
  allocationQuantity: number;
  crossedQuantity: number;
  /** How many crosses have each finding. */
  findings: Partial<Record<FindingCode, number>>;
}

interface Comparison {
  crosses: number;
  changed: number;
  baseline: Tally;
  scenario: Tally;
}

export interface Group extends Comparison {
  key: string;
}

export interface SweepPoint extends Tally {
  value: number;
  /** How many crosses have another outcome than in the baseline. */
  changed: number;
}

export interface TotalsData extends Comparison {
  unreadableRows: number;
  byProductClass: Group[];
  byAdvisory: Group[];
  byMonth: Group[];
  sweep?: SweepPoint[];
  firstUnreadable: UnreadableRow[];
  /** For each fact that the file did not give, how many crosses needed it on their own date. */
  notChecked?: Record<string, number>;
  /** The first that the files name, to choose from in a filter. */
  operators?: string[];
  accounts?: string[];
}

const emptyTally = (): Tally => ({
  compliant: 0,
  violation: 0,
  undetermined: 0,
  exempt: 0,
  probable: 0,
  matched: 0,
  allocationQuantity: 0,
  crossedQuantity: 0,
  findings: {},
});

const emptyComparison = (): Comparison => ({ crosses: 0, changed: 0, baseline: emptyTally(), scenario: emptyTally() });

/** Counts each finding code once for a cross, which can have it twice, as when both its product and its hour are prohibited. */
function count(tally: Tally, outcome: Outcome): void {
  const { verdict, findings, allocationQuantity = 0, crossedQuantity } = outcome;
  tally[verdict]++;
  if (isWeak(outcome)) tally.probable = (tally.probable ?? 0) + 1;
  if (crossedQuantity !== undefined) {
    tally.matched++;
    tally.allocationQuantity += allocationQuantity;
    tally.crossedQuantity += crossedQuantity;
  }
  findings.forEach(({ code }, index) => {
    if (findings.findIndex((other) => other.code === code) === index)
      tally.findings[code] = (tally.findings[code] ?? 0) + 1;
  });
}

function compare(comparison: Comparison, { changed, baseline, scenario }: ReplayedCross): void {
  comparison.crosses++;
  if (changed) comparison.changed++;
  count(comparison.baseline, baseline);
  count(comparison.scenario, scenario);
}

function addNames(names: Set<string>, more: string[]): void {
  for (const name of more) if (names.size < MAX_NAMES_LISTED) names.add(name);
}

class Groups {
  private readonly byKey: Map<string, Group>;

  constructor(groups: Group[] = []) {
    this.byKey = new Map(groups.map((group) => [group.key, group]));
  }

  add(key: string, result: ReplayedCross): void {
    let group = this.byKey.get(key);
    if (!group) this.byKey.set(key, (group = { key, ...emptyComparison() }));
    compare(group, result);
  }

  sorted(): Group[] {
    return [...this.byKey.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
  }
}

export class Totals {
  private readonly all: Comparison;
  private readonly classes: Groups;
  private readonly advisories: Groups;
  private readonly months: Groups;
  private readonly points: SweepPoint[];
  private readonly firstUnreadable: UnreadableRow[];
  private readonly notChecked: Map<string, { crosses: number }>;
  private readonly operators: Set<string>;
  private readonly accounts: Set<string>;
  private unreadableRows: number;

  constructor(sweepValues: number[], savedTotals?: TotalsData) {
    const { crosses, changed, baseline, scenario } = savedTotals ?? emptyComparison();
    this.all = { crosses, changed, baseline, scenario };
    this.classes = new Groups(savedTotals?.byProductClass);
    this.advisories = new Groups(savedTotals?.byAdvisory);
    this.months = new Groups(savedTotals?.byMonth);
    this.points = savedTotals?.sweep ?? sweepValues.map((value) => ({ value, changed: 0, ...emptyTally() }));
    this.firstUnreadable = savedTotals?.firstUnreadable ?? [];
    this.notChecked = new Map(
      Object.entries(savedTotals?.notChecked ?? {}).map(([fact, crosses]) => [fact, { crosses }]),
    );
    this.operators = new Set(savedTotals?.operators);
    this.accounts = new Set(savedTotals?.accounts);
    this.unreadableRows = savedTotals?.unreadableRows ?? 0;
  }

  /** `swept` has the cross's outcome at each point of the sweep. */
  add(result: ReplayedCross, swept: Outcome[]): void {
    compare(this.all, result);
    this.classes.add(result.productClass, result);
    this.advisories.add(baselineAdvisory(result), result);
    this.months.add(tradeMonth(result), result);
    if (result.operators) addNames(this.operators, result.operators);
    if (result.accounts) addNames(this.accounts, result.accounts);
    for (const fact of result.baseline.notChecked) {
      const counter = this.notChecked.get(fact);
      if (counter) counter.crosses++;
      else this.notChecked.set(fact, { crosses: 1 });
    }
    swept.forEach((outcome, index) => {
      const point = this.points[index] as SweepPoint;
      count(point, outcome);
      if (differ(result.baseline, outcome)) point.changed++;
    });
  }

  addUnreadable(row: UnreadableRow): void {
    if (++this.unreadableRows <= MAX_UNREADABLE_SHOWN) this.firstUnreadable.push(row);
  }

  /** Not a copy: adding more crosses changes it. */
  get data(): TotalsData {
    const { crosses, changed, baseline, scenario } = this.all;
    return {
      crosses,
      unreadableRows: this.unreadableRows,
      changed,
      baseline,
      scenario,
      byProductClass: this.classes.sorted(),
      byAdvisory: this.advisories.sorted(),
      byMonth: this.months.sorted(),
      ...(this.points.length > 0 && { sweep: this.points }),
      firstUnreadable: this.firstUnreadable,
      notChecked: Object.fromEntries([...this.notChecked].map(([fact, { crosses }]) => [fact, crosses])),
      operators: [...this.operators].sort(),
      accounts: [...this.accounts].sort(),
    };
  }
}
