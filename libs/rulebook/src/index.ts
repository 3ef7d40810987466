export * from './model';
export * from './content';
export { ABBREVIATIONS, findAbbreviations, inFull, type Abbreviation } from './abbreviations';
export { applyAmendments, rulesetAsAmended, summariseAmendment } from './amendments';
export type { AmendmentSummary, Answer, ProtocolAnswer, Ruling, Warning } from './answer';
export { applyChanges, requireSelection } from './apply-changes';
export { CERTAINTIES, type Certainty } from './certainty';
export { CHANGE_FILTERS, type Change, type ChangeSet } from './change';
export { CONDUCT_RULE_WORDS } from './conduct-rule-words';
export { diffRulesets, diffValues, type RulesetDiff } from './diff';
export { describeChange, describeSelection } from './describe-change';
export { DIFFERENCE_KINDS, type Difference } from './difference';
export { byProtocol, unknownEntry } from './entries';
export * from './flat-table';
export { toFormat1 } from './format-1/to-format-1';
export { FIGURE_NAMES, formatFigure, openCells, setGeneralFigures } from './general-terms';
export { inheritRuleset } from './inherit';
export { withEveryProtocol } from './later-protocols';
export { lintRulebook, lintRuleset, type Lint } from './lints';
export { tradingHoursName } from './lints/trading-hours';
export { lookUp } from './look-up';
export { describeAlternatives, describeCell, describeScope, protocolName } from './phrases';
export { PROTOCOL_DEFINITIONS, appliesToType, hasFigure, type ProtocolDefinition } from './protocols';
export type { ProductSelector, Question, Timing, WhatIf } from './question';
export { findRow, rowForScope, scopeKey, pickScope } from './rows';
export { Rulebook, parseDraftId, type DraftView } from './rulebook';
export { resolveInstrument } from './product-selector';
export { RuleContext, resolveRuleContext } from './rule-context';
export { byEffectiveDate, rulesetPeriods, type Period } from './periods';
export { sameValue } from './same-value';
export * from './source-report';
export type { EffectiveSpan } from './spans';
export { summariseAnswer } from './summarise-answer';
export { productTimeline, type Timeline, type TimelineEntry } from './timeline';
export * from './editing';
export {
  describeProduct,
  listProductClasses,
  searchProducts,
  type ProductDescription,
  type ProductsFound,
  type ProductsQuestion,
} from './product-queries';
export { joinWarnings } from './warnings';
