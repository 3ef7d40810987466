import { joinWords } from '@crossbook/problems';
import { describeAlternatives, protocolName, type Protocol } from '@crossbook/rulebook';
import { citation, type CheckContext } from './check-context';

/** Checks that the product may be crossed by this protocol. `checkCommunication` reports a ban on communication. */
export function checkEligibility(context: CheckContext, protocol: Protocol): void {
  const ruling = context.ruleContext.rulingInHours;
  const terms = ruling.protocols[protocol];
  if (terms.status === 'permitted' || ruling.preExecution === 'prohibited') return;
  if (terms.status === 'not-permitted') {
    const article = /^[AEFHILMNORSX]/.test(protocol) ? 'an' : 'a';
    const message = `The cross was entered as ${article} ${protocolName(protocol)}. Under ${citation(terms)}, ${terms.reason}`;
    const open = joinWords(ruling.permitted.map(protocolName), 'or');
    const instead = open && `It could have been entered as ${open}.`;
    context.report('protocol-not-permitted', terms, message + context.advise(describeAlternatives(ruling), instead));
  } else if (terms.status === 'unknown') {
    context.uncertain = true;
    context.warnings.push({ code: 'unknown-protocol', message: terms.reason });
  } else {
    context.conditional = true;
    context.warnings.push({ code: 'conditional-protocol', message: terms.reason });
  }
}
