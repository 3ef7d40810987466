import { Problem, invalid } from '@crossbook/problems';
import { applyChanges, requireSelection, type Change } from '../changes';
import { lintRulebook, type Lint } from '../lints';
import type { RulebookContent, Ruleset } from '../model';
import { applyEdits, changesNothing, editsBetween, findRuleset, sameAdvisory } from './edits';

export const DRAFT_KINDS = [
  'new-advisory',
  'correction',
  'withdrawal',
  'revert',
  'reference-data',
  'seed-upgrade',
] as const;

/** The rulebook as a draft would leave it. */
export interface Proposal {
  kind: (typeof DRAFT_KINDS)[number];
  /** The ruleset that it adds, corrects or withdraws. */
  advisory?: string | null;
  content: RulebookContent;
}

/** Each part given replaces the draft's own. `changes` then apply to its ruleset. */
export interface Amendment extends Partial<Omit<RulebookContent, 'rulesets'>> {
  ruleset?: Ruleset;
  changes?: Change[];
}

export function ownRuleset({ advisory, content }: Proposal): Ruleset | undefined {
  return advisory ? findRuleset(content, advisory) : undefined;
}

function withRuleset(proposal: Proposal, ruleset: Ruleset): Proposal {
  const own = ownRuleset(proposal);
  const { advisory } = ruleset;
  if (own && !sameAdvisory(own.advisory, advisory) && findRuleset(proposal.content, advisory)) {
    const detail = `This draft is of ${own.advisory}, and ${advisory} is another ruleset. Start a correction of that one.`;
    throw new Problem('conflict', detail, { field: 'ruleset.advisory' });
  }
  const content = applyEdits(proposal.content, { rulesets: [ruleset], withdrawn: own ? [own.advisory] : [] });
  return { ...proposal, ...(own && { advisory }), content };
}

function withChanges(proposal: Proposal, changes: Change[]): Proposal {
  const ruleset = ownRuleset(proposal);
  if (!ruleset) throw invalid('changes', 'need a ruleset to change. Start a draft that names one in from.');
  const { products } = proposal.content;
  requireSelection([ruleset], changes, products);
  const cited = { basis: 'stated' as const, sources: [ruleset.advisory] };
  return withRuleset(proposal, applyChanges(ruleset, changes, { cited, products }));
}

export function amend(proposal: Proposal, amendment: Amendment): Proposal {
  const { ruleset, changes, products, holidays, missingAdvisories } = amendment;
  let amended = { ...proposal, content: applyEdits(proposal.content, { products, holidays, missingAdvisories }) };
  if (ruleset) amended = withRuleset(amended, ruleset);
  return changes?.length ? withChanges(amended, changes) : amended;
}

/** Every error, first, and the warnings that are the draft's own doing or concern its ruleset. */
export function lintProposal(base: RulebookContent, { advisory, content }: Proposal): Lint[] {
  const old = new Set(lintRulebook(base).map(({ message }) => message));
  const lints = lintRulebook(content);
  const warnings = lints.filter(
    (lint) => lint.severity === 'warning' && (!old.has(lint.message) || (advisory && lint.advisory === advisory)),
  );
  if (changesNothing(editsBetween(base, content))) {
    warnings.push({ code: 'no-change', severity: 'warning', message: 'The draft changes nothing yet.' });
  }
  return [...lints.filter(({ severity }) => severity === 'error'), ...warnings];
}

export function requireValidRules(content: RulebookContent): void {
  const lints = lintRulebook(content).filter(({ severity }) => severity === 'error');
  if (lints[0]) throw new Problem('invalid-rules', lints[0].message, { lints });
}
