import { nanosBetween, secondsToNanos } from '@crossbook/calendar';
import { isOpen, type Protocol, type Ruling } from '@crossbook/rulebook';
import type { Cross } from './cross';

/** The protocol that the messages most likely meant. */
export function inferProtocol({ entries, rfqs }: Cross, { protocols: { G, A, C, R } }: Ruling): Protocol {
  const [first, second] = entries;
  const quoted = rfqs.length > 0;
  if (!first) {
    if (isOpen(R)) return 'R';
    if (isOpen(A)) return 'A';
    return isOpen(C) ? 'C' : 'R';
  }
  // With no RFQ, an RFC can only be lawful as a C-Cross, so where that may exist we do not call it a faulty R-Cross.
  if (first.type === 'rfc') return isOpen(C) || (C.status === 'unknown' && !quoted) ? 'C' : 'R';
  if (!second) return quoted && A.status !== 'not-permitted' ? 'A' : 'G';

  const waited = G.minSeconds !== undefined && nanosBetween(first.at, second.at) >= secondsToNanos(G.minSeconds);
  const signsOfAgency = [quoted, entries.some(({ timeInForce }) => timeInForce === 'fak'), !waited];
  return signsOfAgency.filter(Boolean).length >= 2 ? 'A' : 'G';
}
