import { formatSeconds, isWithinHours, nanosBetween, sessionOf } from '@crossbook/calendar';
import { Problem } from '@crossbook/problems';
import { protocolName, type Protocol } from '@crossbook/rulebook';
import { nameOf, type Message } from './cross';
import { authority, type Inquiry } from './inquiry';
import { agree, contractsIn, contractsOf } from './same-instrument';
import type { Wait } from './waits';

/** An RFQ that names no instrument is taken to be the cross's own. */
export function isForThisInstrument({ situation, cross }: Inquiry, { instrument }: Message): boolean {
  if (instrument === undefined || instrument === cross.naming.product) return true;
  const { catalogue } = situation.rulebook;
  const crossed = contractsOf(catalogue, cross.naming);
  if (crossed.length === 0) return true;
  try {
    const quoted = contractsIn(catalogue, instrument, 'instrument', cross.naming.legs ? undefined : cross.naming.type);
    const found = quoted.every((leg) => crossed.some((other) => agree(leg, other, ['right', 'strike']) !== false));
    return found && (quoted.length === crossed.length || crossed[0]?.expiry === undefined);
  } catch (error) {
    // What the catalogue cannot resolve is not the cross's product, which it did.
    if (error instanceof Problem) return false;
    throw error;
  }
}

/** The RFQs that could serve: for this instrument, after the communication and before the cross. */
export function usableRfqs(inquiry: Inquiry): Message[] {
  const { messages, communication, entries, rfqs } = inquiry.cross;
  if (!communication) inquiry.lacks('communication');
  const start = communication ? messages.indexOf(communication) : -1;
  const end = entries[0] ? messages.indexOf(entries[0]) : messages.length;
  const between = rfqs.length > 0 ? messages.slice(start + 1, end) : [];
  return between.filter((message) => message.type === 'rfq' && isForThisInstrument(inquiry, message));
}

export function reportMissingRfq(inquiry: Inquiry, protocol: Protocol): void {
  const { situation, cross } = inquiry;
  const cited = situation.ruleset.protocols[protocol] ?? situation.rulingInHours.protocols[protocol];
  const happened =
    cross.rfqs.length > 0
      ? 'No RFQ for this instrument lies between the communication and the cross'
      : 'No RFQ came before the cross';
  const message = `${happened}; ${authority(cited)} requires one for ${protocolName(protocol)}. Send an RFQ after the communication, then cross inside its window.`;
  inquiry.report('rfq-missing', cited, message);
}

/** Any RFQ that makes the cross lawful serves. Failing that, the one that comes closest, and the latest of those. */
export function bestRfq({ situation, cross }: Inquiry, rfqs: Message[], wait: Wait | undefined): Message | undefined {
  if (rfqs.length < 2) return rfqs[0];
  const { hours } = situation.rulingInHours.preExecutionDetail;
  const faults = (rfq: Message): number => {
    const gaps = cross.entries.map((entry) => nanosBetween(rfq.at, entry.at));
    const outsideWindow = gaps.filter((gap) => wait && (gap < wait.least || gap > wait.most)).length;
    const otherSession = cross.entries.some((entry) => sessionOf(entry.at) !== sessionOf(rfq.at));
    return 3 * outsideWindow + Number(otherSession) + Number(!!hours && !isWithinHours(rfq.at, hours));
  };
  return rfqs.reduce((best, rfq) => (faults(rfq) <= faults(best) ? rfq : best));
}

export function checkRfqWindow(inquiry: Inquiry, rfq: Message, wait: Wait | undefined): void {
  const { cross } = inquiry;
  const gapTo = (entry: Message): number => nanosBetween(rfq.at, entry.at);
  if (wait) {
    const happened = (entry: Message): string =>
      `The ${nameOf(cross, entry)} came ${formatSeconds(gapTo(entry))} s after the RFQ; ${wait.requirement}.`;
    const early = cross.entries.find((entry) => gapTo(entry) < wait.least);
    const late = cross.entries.find((entry) => gapTo(entry) > wait.most);
    if (early)
      inquiry.report(
        'too-early',
        wait,
        `${happened(early)} Wait ${formatSeconds(wait.least - gapTo(early))} s longer.`,
      );
    if (late) inquiry.report('too-late', wait, `${happened(late)} Send a new RFQ and wait again.`);
  }

  const rule = inquiry.rule('same-session');
  const stray = rule && cross.entries.find((entry) => sessionOf(entry.at) !== sessionOf(rfq.at));
  if (rule && stray) {
    const message = `The session rolled between the RFQ and the ${nameOf(cross, stray)}; ${authority(rule)} requires both in one session. Send a new RFQ in the new session.`;
    inquiry.report('different-session', rule, message);
  }
}
