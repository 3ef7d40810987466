import { formatSeconds, nanosBetween, secondsToNanos } from '@crossbook/calendar';
import type { Message } from './cross';
import { authority, type Inquiry } from './inquiry';
import { isForThisInstrument } from './rfq';

function checkActiveRfq(inquiry: Inquiry, solicitation: Message): void {
  const rule = inquiry.rule('active-rfq');
  const { preExecution } = inquiry.situation.rulingAt(solicitation.at);
  if (rule?.seconds === undefined || solicitation.restingOrder || preExecution === 'permitted') return;
  inquiry.relyOn(rule);

  const { messages } = inquiry.cross;
  const earlier = messages.slice(0, messages.indexOf(solicitation));
  const rfq = earlier.findLast((message) => message.type === 'rfq' && isForThisInstrument(inquiry, message));
  const age = rfq ? nanosBetween(rfq.at, solicitation.at) : Infinity;
  if (age <= secondsToNanos(rule.seconds)) return;
  if (preExecution === 'unknown') {
    inquiry.uncertain = true;
    return;
  }
  const happened = `Quotes were solicited ${rfq ? `${formatSeconds(age)} s after the RFQ` : 'with no RFQ'}`;
  const required = `where pre-execution communication is prohibited, ${authority(rule)} allows that only within ${rule.seconds} s of an RFQ`;
  inquiry.report('rfq-not-active', rule, `${happened}; ${required}. Send a new RFQ first.`);
}

/** Asking others to quote is no pre-execution communication while it points only to what the market can see. */
export function checkSolicitations(inquiry: Inquiry): void {
  const rule = inquiry.rule('solicitation-terms');
  for (const solicitation of inquiry.cross.solicitations) {
    checkActiveRfq(inquiry, solicitation);
    if (rule && solicitation.beyondTerms === undefined) inquiry.lacks('beyondTerms');
    if (rule && solicitation.beyondTerms) {
      const shown = solicitation.restingOrder ? 'the displayed order' : 'the RFQ';
      const message = `A solicitation told more than ${shown} shows; ${authority(rule)} allows only its terms. Say nothing that the market cannot see.`;
      inquiry.report('disclosure', rule, message);
    }
  }
}
