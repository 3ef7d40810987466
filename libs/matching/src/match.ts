import type { Instant } from '@crossbook/calendar';
import { Problem } from '@crossbook/problems';
import {
  describeAlternatives,
  resolveRuleContext,
  type Change,
  type RuleContext,
  type Rulebook,
} from '@crossbook/rulebook';
import type { Market } from './market';
import { MATCHERS } from './matchers';
import type { CrossOrder, MatchQuestion } from './request';
import type { MatchQuantities, MatchResult } from './result';
import { readTicket } from './ticket';

const changesRounding = ({ set }: Change): boolean => set.allocationRounding !== undefined;

/** Plays a cross out with the figures of the ruleset in force. */
function play(ruleContext: RuleContext, request: CrossOrder): Market {
  const ticket = readTicket(request, ruleContext.rulebook.catalogue.priceNotation(ruleContext.instrument));
  const { protocol } = request;
  const { ruling, ruleset } = ruleContext;
  const terms = ruling.protocols[protocol];
  if (terms.status === 'not-permitted' || terms.status === 'unknown') {
    const code = terms.status === 'unknown' ? 'protocol-unknown' : 'protocol-not-permitted';
    const extras = {
      field: 'protocol',
      advisory: ruleset.advisory,
      permitted: ruling.permitted,
      sources: terms.sources,
    };
    throw new Problem(code, `${terms.reason} ${describeAlternatives(ruling)}`, extras);
  }
  return MATCHERS[protocol](ticket, terms, request, ruleset);
}

/** What each side would get, with only the warnings that the match itself gives rise to. */
export function matchQuantities(ruleContext: RuleContext, request: CrossOrder): MatchQuantities {
  return play(ruleContext, request).quantities();
}

/** How a cross would match. */
export function match(rulebook: Rulebook, question: MatchQuestion, now: () => Instant): MatchResult {
  const ruleContext = resolveRuleContext(rulebook, question, now);
  const outcome = play(ruleContext, question).outcome();
  const { protocol } = question;
  const { ruling, ruleset } = ruleContext;
  const terms = ruling.protocols[protocol];
  if (terms.status === 'conditional') outcome.warnings.unshift({ code: 'conditional-protocol', message: terms.reason });
  outcome.warnings.unshift(...ruleContext.warningsFor(ruling));
  const { product, resolution } = ruleContext.instrument;
  return {
    product,
    ...(resolution && { resolution }),
    tradeDate: ruleContext.tradeDate.text,
    advisory: ruleset.advisory,
    revision: rulebook.revision,
    amendments: ruleContext.amendmentsFor(ruling, changesRounding),
    protocol,
    sources: terms.sources,
    ...outcome,
  };
}
