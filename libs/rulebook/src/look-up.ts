import type { Instant } from '@crossbook/calendar';
import type { Answer } from './answer';
import type { Question } from './question';
import type { Rulebook } from './rulebook';
import { situate } from './situation';

/** What applies to a product at a time. `now` is asked only when the question gives no time. */
export function lookUp(rulebook: Rulebook, question: Question, now: () => Instant): Answer {
  const situation = situate(rulebook, question, now);
  const { ruling, instrument } = situation;
  const answer: Answer = {
    product: instrument.product,
    tradeDate: situation.tradeDate.text,
    advisory: situation.ruleset.advisory,
    revision: rulebook.revision,
    preExecution: ruling.preExecution,
    preExecutionDetail: ruling.preExecutionDetail,
    permitted: ruling.permitted,
    protocols: ruling.protocols,
    warnings: situation.warningsFor(ruling),
  };
  if (instrument.legs) answer.legs = instrument.legs;
  return answer;
}
