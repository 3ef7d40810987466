import type { RulebookContent, Ruleset } from '../model';
import { sameValue } from './same-value';

/** What a draft changes in its base. Each ruleset and list is whole. */
export interface Edits extends Partial<Omit<RulebookContent, 'rulesets'>> {
  rulesets: Ruleset[];
  withdrawn: string[];
}

export const sameAdvisory = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();

export function findRuleset({ rulesets }: Pick<RulebookContent, 'rulesets'>, advisory: string): Ruleset | undefined {
  return rulesets.find((ruleset) => sameAdvisory(ruleset.advisory, advisory));
}

export function rulesetInForce({ rulesets }: RulebookContent, date: string): Ruleset | undefined {
  return byEffectiveDate(rulesets).findLast(({ effectiveDate }) => effectiveDate <= date);
}

function byEffectiveDate(rulesets: Ruleset[]): Ruleset[] {
  return rulesets.toSorted(
    (a, b) => Number(a.effectiveDate > b.effectiveDate) - Number(a.effectiveDate < b.effectiveDate),
  );
}

export function applyEdits(base: RulebookContent, edits: Partial<Edits>): RulebookContent {
  const { rulesets = [], withdrawn = [] } = edits;
  const gone = [...withdrawn, ...rulesets.map(({ advisory }) => advisory)];
  const kept = base.rulesets.filter(({ advisory }) => !gone.some((name) => sameAdvisory(name, advisory)));
  return {
    rulesets: byEffectiveDate([...kept, ...rulesets]),
    products: edits.products ?? base.products,
    holidays: edits.holidays ?? base.holidays,
    missingAdvisories: edits.missingAdvisories ?? base.missingAdvisories,
  };
}

export function editsBetween(base: RulebookContent, content: RulebookContent): Edits {
  const { products, holidays, missingAdvisories } = content;
  return {
    rulesets: content.rulesets.filter((ruleset) => !sameValue(ruleset, findRuleset(base, ruleset.advisory))),
    withdrawn: base.rulesets.map(({ advisory }) => advisory).filter((advisory) => !findRuleset(content, advisory)),
    ...(!sameValue(products, base.products) && { products }),
    ...(!sameValue(holidays, base.holidays) && { holidays }),
    ...(!sameValue(missingAdvisories, base.missingAdvisories) && { missingAdvisories }),
  };
}

export function changesNothing(edits: Edits): boolean {
  return sameValue(edits, { rulesets: [], withdrawn: [] });
}
