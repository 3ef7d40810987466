import { nanosBetween, type Instant } from '@crossbook/calendar';
import { quote } from '@crossbook/problems';
import type { CheckContext } from './check-context';
import type { Message } from './cross';
import { isCrossInstrument } from './instruments';
import type { Wait } from './waits';

/** An RFQ that may belong to the cross. With `doubt`, the best verdict that it can give is undetermined. */
export interface RfqCandidate {
  rfq: Message;
  doubt?: string;
  /** Its symbol or the cross's lacks a month or strike, so they may not be the same instrument. */
  unproven?: boolean;
}

const ALREADY_USED =
  'An earlier cross already followed the RFQ, and no advisory says whether one RFQ may serve two crosses';

/** Undefined for an RFQ in another instrument. */
export function rfqCandidate({ ruleContext, cross }: CheckContext, rfq: Message): RfqCandidate | undefined {
  const same = isCrossInstrument(ruleContext, cross, rfq.instrument);
  if (same === 'no') return undefined;
  if (same !== 'cannot-tell') return { rfq, doubt: rfq.doubt, unproven: same === 'too-short' };
  return { rfq, doubt: `We cannot tell whether the RFQ in ${quote(rfq.instrument ?? '')} is for this instrument` };
}

/**
 * Marks the RFQs that earlier crosses used. Each cross uses the oldest unused RFQ whose window contains it or, if no
 * window does, the latest RFQ before it.
 */
function markUsed(candidates: RfqCandidate[], earlierCrosses: Instant[], wait: Wait | undefined): void {
  for (const at of earlierCrosses) {
    const before = candidates.filter(({ rfq }) => nanosBetween(rfq.at, at) >= 0);
    const serving = before.filter(({ rfq }) => isInsideWindow(nanosBetween(rfq.at, at), wait));
    const used = serving.length > 0 ? serving.find(({ doubt }) => !doubt) : before.at(-1);
    if (used) used.doubt ??= ALREADY_USED;
  }
}

export function isInsideWindow(gap: number, wait: Wait | undefined): boolean {
  return !wait || (gap >= wait.min && gap <= wait.max);
}

/** The RFQs after the communication and before the cross that are, or may be, for its instrument. */
export function rfqCandidates(context: CheckContext, wait: Wait | undefined): RfqCandidate[] {
  const { messages, communication, entries, record } = context.cross;
  if (!communication) context.markNotChecked('communication');
  const candidates: RfqCandidate[] = [];
  for (let index = communication ? messages.indexOf(communication) + 1 : 0; index < messages.length; index++) {
    const message = messages[index] as Message;
    if (message === entries[0]) break;
    const candidate = message.type === 'rfq' && rfqCandidate(context, message);
    if (candidate) candidates.push(candidate);
  }
  if (record.earlierCrosses) markUsed(candidates, record.earlierCrosses, wait);
  return candidates;
}
