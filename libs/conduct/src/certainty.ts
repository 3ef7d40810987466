import { PROTOCOLS, PROTOCOL_DEFINITIONS, type Certainty, type Protocol } from '@crossbook/rulebook';
import type { CheckContext } from './check-context';
import type { Verdict } from './result';

/** Whether the protocol was inferred, and strict mode could infer another that is permitted. */
function couldBeAnotherProtocol({ cross, ruleContext, pending }: CheckContext, inferred: Protocol): boolean {
  const { enteredAs } = PROTOCOL_DEFINITIONS[inferred];
  const fits = (other: Protocol): boolean =>
    other !== inferred && (pending || PROTOCOL_DEFINITIONS[other].enteredAs === enteredAs);
  return !cross.protocol && ruleContext.rulingInHours.permitted.some(fits);
}

/**
 * A shortcut: true if every value read for any protocol that the cross could be is confirmed. False if the cross has
 * spoken messages, since they may fall under another date's rules.
 */
function strictChangesNothing({ cross, ruleContext }: CheckContext, protocol: Protocol): boolean {
  const { messages, entries, rfqs, record } = cross;
  if (entries.length === 0 || record.firstOrderUnseen || messages.length > entries.length + rfqs.length) return false;
  const { protocols, preExecutionDetail } = ruleContext.rulingInHours;
  const { enteredAs } = PROTOCOL_DEFINITIONS[protocol];
  const isSettled = (other: Protocol): boolean =>
    PROTOCOL_DEFINITIONS[other].enteredAs !== enteredAs || ruleContext.isConfirmed(protocols[other]);
  return !ruleContext.hasMetUnconfirmed && ruleContext.isConfirmed(preExecutionDetail) && PROTOCOLS.every(isSettled);
}

/**
 * Whether strict mode would give the same verdict. `strictVerdict` judges the cross again, so it is called only where
 * the values that were read do not settle the question.
 */
export function assessCertainty(context: CheckContext, verdict: Verdict, strictVerdict: () => Verdict): Certainty {
  const { ruleContext, protocol } = context;
  if (verdict === 'undetermined' || ruleContext.inDoubt) return 'probable';
  // Skipped for a violation, which may rest on a confirmed rule even if the protocol's own cell is unconfirmed.
  if (verdict !== 'violation' && protocol) {
    const { protocols, preExecutionDetail } = ruleContext.rulingInHours;
    if (context.reliesOnUnconfirmed || !ruleContext.isConfirmed(preExecutionDetail)) return 'probable';
    if (protocols[protocol].certainty === 'confirmed') return 'confirmed';
    if (!couldBeAnotherProtocol(context, protocol)) return 'probable';
  }
  if (protocol && strictChangesNothing(context, protocol)) return 'confirmed';
  return strictVerdict() === verdict ? 'confirmed' : 'probable';
}
