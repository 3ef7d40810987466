import { joinWords } from '@crossbook/problems';
import {
  PROTOCOLS,
  describeAlternatives,
  joinWarnings,
  type Change,
  type Protocol,
  type RuleContext,
} from '@crossbook/rulebook';
import { assessCertainty } from './certainty';
import { CheckContext, type CheckSetting } from './check-context';
import { checkCommunication } from './communication';
import { checkConsent, checkDisclosure, checkOrdersOnInformation } from './consent-and-disclosure';
import { showsCommunication, type Cross } from './cross';
import { checkExposure } from './exposure';
import { checkHedges } from './hedges';
import { judgeMostFavourably, possibleProtocols } from './infer-protocol';
import { PROTOCOL_CHECKS, checkProtocol } from './protocol-checks';
import { admissions } from './read-cross';
import type { CheckResult, Verdict } from './result';
import { offerNoWindow } from './send-window';
import { checkSolicitations } from './solicitations';
import { checkVenue, type OffGlobexVenue } from './venue';

const NO_SETTING: CheckSetting = Object.freeze({});

/** The rules that bind the parties to any pre-execution communication. */
function checkParties(context: CheckContext): void {
  const { protocol, cross, ruleContext } = context;
  // Before any message is sent, the cross may yet be a committed one if such a protocol is open.
  const committed = protocol
    ? PROTOCOL_CHECKS[protocol].committed
    : (cross.facts.venue ?? 'globex') === 'globex' &&
      ruleContext.rulingInHours.permitted.some((open) => PROTOCOL_CHECKS[open].committed);
  checkConsent(context);
  checkDisclosure(context);
  checkOrdersOnInformation(context, committed);
  checkHedges(context, committed);
  if (cross.facts.venue === undefined) context.markNotChecked('venue');
}

function checkOffGlobex(context: CheckContext, venue: OffGlobexVenue): void {
  const { facts, protocol } = context.cross;
  if (venue === 'pit' && facts.preExecutionCommunication === false) return checkWithoutCommunication(context);
  checkVenue(context, venue);
  if (context.exemption ?? context.uncertain) {
    const given = [
      ...admissions(facts),
      ...(protocol ? ['protocol'] : []),
      ...(facts.relationship ? ['relationship'] : []),
    ];
    if (context.exemption && given.length > 0)
      context.markNotApplicable(joinWords(given, 'or'), "the trade is exempt, and its venue's own rule is not checked");
    return;
  }
  checkSolicitations(context);
  checkParties(context);
}

function checkWithoutCommunication(context: CheckContext): void {
  checkSolicitations(context);
  checkExposure(context);
}

/** The parties discussed a trade, and have sent nothing that shows a protocol. */
function checkCommunicationAlone(context: CheckContext): void {
  checkSolicitations(context);
  checkCommunication(context, context.cross.rfqs.at(-1));
  checkParties(context);
  const next = describeAlternatives(context.ruleContext.rulingInHours);
  offerNoWindow(context, `No message of a cross has been sent yet. ${next}`);
}

/** RFQs and solicitations that lead to no cross. Nothing shows a communication, but an admitted breach still counts. */
function checkQuoteRequests(context: CheckContext): void {
  const { cross, ruleContext } = context;
  checkSolicitations(context);
  if (admissions(cross.facts).length > 0) checkParties(context);
  if (cross.solicitations.length > 0) return;
  const { preExecution, preExecutionDetail } = ruleContext.ruling;
  const reason =
    preExecution === 'prohibited' ? preExecutionDetail.reason : 'No protocol is permitted in this product.';
  context.markNotChecked('preExecutionCommunication');
  context.warnings.push({ code: 'no-window', message: `The RFQ is lawful, but no cross may follow it. ${reason}` });
}

/** Chooses the checks to run when no crossing protocol applies. Undefined if the events are or may begin a cross. */
function checksWithoutProtocol(ruleContext: RuleContext, cross: Cross): ((context: CheckContext) => void) | undefined {
  const { venue = 'globex', preExecutionCommunication } = cross.facts;
  if (venue !== 'globex') return (context) => checkOffGlobex(context, venue);
  if (preExecutionCommunication === false) return checkWithoutCommunication;
  if (cross.entries.length > 0 || cross.protocol) return undefined;

  const { protocols } = ruleContext.ruling;
  const canCross = PROTOCOLS.some((protocol) => protocols[protocol].status !== 'not-permitted');
  if (showsCommunication(cross)) return canCross && cross.rfqs.length > 0 ? undefined : checkCommunicationAlone;
  return canCross && cross.solicitations.length === 0 ? undefined : checkQuoteRequests;
}

function checkAs(ruleContext: RuleContext, cross: Cross, protocol: Protocol, setting: CheckSetting): CheckContext {
  const context = new CheckContext(ruleContext, cross, protocol, setting);
  checkSolicitations(context);
  checkProtocol(context, protocol);
  checkParties(context);
  return context;
}

const changesConduct = ({ conduct }: Change): boolean => conduct !== undefined;

function toResult(context: CheckContext, strictVerdict: () => Verdict): CheckResult {
  const { ruleContext, protocol, cross } = context;
  const verdict = context.verdict();
  const { ruling } = ruleContext;
  const result: CheckResult = {
    verdict,
    certainty: assessCertainty(context, verdict, strictVerdict),
    protocol,
    product: ruleContext.instrument.product,
    tradeDate: ruleContext.tradeDate.text,
    advisory: ruleContext.ruleset.advisory,
    revision: ruleContext.rulebook.revision,
    permitted: ruling.permitted,
    amendments: ruleContext.amendmentsFor(ruling, changesConduct),
    findings: context.findings,
    notChecked: context.notChecked,
    warnings: joinWarnings(ruleContext.warningsFor(ruling), context.warnings),
  };
  if (ruleContext.instrument.resolution) result.resolution = ruleContext.instrument.resolution;
  if (protocol && !cross.protocol) result.protocolInferred = true;
  if (context.window && verdict === 'pending') result.window = context.window;
  if (context.exemption && verdict === 'exempt') result.exemption = context.exemption;
  return result;
}

function examine(
  ruleContext: RuleContext,
  cross: Cross,
  among: Protocol[] | undefined,
  setting: CheckSetting,
): CheckContext {
  const checks = checksWithoutProtocol(ruleContext, cross);
  if (checks) {
    const context = new CheckContext(ruleContext, cross, null, setting);
    checks(context);
    return context;
  }
  if (cross.protocol) return checkAs(ruleContext, cross, cross.protocol, setting);
  const protocols = among ?? possibleProtocols(cross, ruleContext.lenientRuling);
  return judgeMostFavourably(protocols, (protocol) => checkAs(ruleContext, cross, protocol, setting));
}

/**
 * Judges a cross. The rule context's instant should be that of the first order or the RFC. If the cross names no
 * protocol, it is judged as each of `among`, which by default is all that its messages could be.
 */
export function judge(ruleContext: RuleContext, cross: Cross, among?: Protocol[], setting = NO_SETTING): CheckResult {
  for (const { at } of cross.rfqs) ruleContext.warnIfClosed(at);
  for (const { at } of cross.entries) ruleContext.warnIfClosed(at);
  return toResult(examine(ruleContext, cross, among, setting), () => {
    const { rulesAt, askedAt } = setting;
    const strictSetting: CheckSetting = { askedAt, rulesAt: rulesAt && ((at) => rulesAt(at)?.asStrict()) };
    return examine(ruleContext.asStrict(), cross, among, strictSetting).verdict();
  });
}
