import { invalid } from '@crossbook/problems';
import { protocolName, type Protocol, type ProtocolAnswer, type Ruleset } from '@crossbook/rulebook';
import { cCross } from './c-cross';
import type { Market } from './market';
import { toMillis } from './milliseconds';
import { rCross } from './r-cross';
import type { CrossOrder, Side } from './request';
import type { Ticket } from './ticket';
import { aCross, gCross } from './two-orders';

type Matcher = (ticket: Ticket, terms: ProtocolAnswer, request: CrossOrder, ruleset: Ruleset) => Market;

function requireInitiator({ protocol, initiator }: CrossOrder): Side {
  if (!initiator) throw invalid('initiator', `is needed for ${protocolName(protocol)}. Give buy or sell.`);
  return initiator;
}

export const MATCHERS: Record<Protocol, Matcher> = {
  G(ticket, { minSeconds = 0 }, request) {
    const initiator = requireInitiator(request);
    const minMs = toMillis(minSeconds);
    const { secondOrderAfterMs = minMs } = request;
    if (secondOrderAfterMs < minMs) throw invalid('secondOrderAfterMs', `must be at least ${minMs}, the minimum wait.`);
    return gCross(ticket, initiator, secondOrderAfterMs);
  },
  A: (ticket, _terms, request) => aCross(ticket, requireInitiator(request)),
  C: (ticket, { preCrossSeconds = 0, allocation }, _request, { allocationRounding }) =>
    cCross(ticket, {
      preCrossSeconds,
      kind: allocation?.kind ?? 'BPM',
      percent: allocation?.percent ?? 0,
      rounding: allocationRounding,
    }),
  R: rCross,
};
