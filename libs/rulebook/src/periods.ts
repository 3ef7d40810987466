import { formatDay, readDay } from '@crossbook/calendar';
import type { MissingAdvisory, RulebookContent, Ruleset } from './model';

/** The dates on which a ruleset binds, and the notices from that time that we lack. */
export interface Period {
  ruleset: Ruleset;
  /** Its last day; absent for the newest ruleset. */
  until?: string;
  missing: MissingAdvisory[];
}

export function rulesetPeriods(content: Pick<RulebookContent, 'rulesets' | 'missingAdvisories'>): Period[] {
  const rulesets = content.rulesets.toSorted((a, b) => (a.effectiveDate < b.effectiveDate ? -1 : 1));
  const held = new Set(rulesets.map(({ advisory }) => advisory.toUpperCase()));
  const notHeld = content.missingAdvisories
    .filter(({ advisory }) => !held.has(advisory.toUpperCase()))
    .sort((a, b) => (a.date < b.date ? -1 : 1));

  return rulesets.map((ruleset, index) => {
    const next = rulesets[index + 1]?.effectiveDate;
    const missing = notHeld.filter(({ date }) => date > ruleset.effectiveDate && (next === undefined || date < next));
    return { ruleset, ...(next && { until: formatDay(readDay(next, 'effectiveDate') - 1) }), missing };
  });
}
