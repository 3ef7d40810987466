import type { RulebookContent, Ruleset } from '../model';
import { unsoundConduct } from './conduct';
import { optionsOnTwoLists, uncoveredProducts, unknownListedCodes } from './coverage';
import { invertedWindow, missingFigure, negativeWait, percentRange, strayFigure } from './figures';
import type { Lint } from './lint';
import { overlappingRows, unsoundLists } from './overlap';
import { clashingRulesets, duplicateProducts, malformedHolidays } from './rulebook-wide';
import { noSource } from './sources';
import { gCrossOnOptions, openButBarred, senselessHours } from './statuses';

export type { Lint };

const RULESET_LINTS = [
  overlappingRows,
  unsoundLists,
  gCrossOnOptions,
  openButBarred,
  senselessHours,
  missingFigure,
  strayFigure,
  invertedWindow,
  negativeWait,
  percentRange,
  noSource,
  unsoundConduct,
];

/** What is wrong within one ruleset. */
export function lintRuleset(ruleset: Ruleset): Lint[] {
  return RULESET_LINTS.flatMap((lint) => lint(ruleset));
}

/** What is wrong in each ruleset, and between the rulesets, the catalogue and the holidays. */
export function lintRulebook(content: RulebookContent): Lint[] {
  const { rulesets, products } = content;
  const isNewest = ({ effectiveDate }: Ruleset): boolean =>
    rulesets.every((other) => other.effectiveDate <= effectiveDate);
  return [
    ...[clashingRulesets, duplicateProducts, malformedHolidays].flatMap((lint) => lint(content)),
    ...rulesets.flatMap((ruleset) => [
      ...lintRuleset(ruleset),
      ...optionsOnTwoLists(ruleset, products),
      ...uncoveredProducts(ruleset, products, isNewest(ruleset) ? 'error' : 'warning'),
      ...unknownListedCodes(ruleset, products),
    ]),
  ];
}
