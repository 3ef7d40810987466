import { nanosBetween, secondsToNanos } from '@crossbook/calendar';
import { PROTOCOLS, PROTOCOL_DEFINITIONS, isOpen, protocolName, type Protocol, type Ruling } from '@crossbook/rulebook';
import type { CheckContext } from './check-context';
import type { Cross } from './cross';
import type { Verdict } from './result';

/** Two orders look like an A-Cross if two of these hold: an RFQ, a fill-and-kill, and no G-Cross wait between them. */
function looksLikeAgencyCross({ entries, rfqs }: Cross, { protocols: { G } }: Ruling): boolean {
  const [first, second] = entries;
  if (!first || !second) return rfqs.length > 0;
  const waited = G.minSeconds !== undefined && nanosBetween(first.at, second.at) >= secondsToNanos(G.minSeconds);
  const killed = first.timeInForce === 'fak' || second.timeInForce === 'fak';
  return Number(rfqs.length > 0) + Number(killed) + Number(!waited) >= 2;
}

/** How much the messages look like each protocol. It orders the attempts and breaks ties, and rules nothing out. */
const RESEMBLANCE: Record<Protocol, (cross: Cross, ruling: Ruling) => number> = {
  G: () => 1,
  A: (cross, ruling) => (looksLikeAgencyCross(cross, ruling) ? 2.5 : 0),
  C: ({ entries, rfqs }, { protocols: { C } }) => (entries.length > 0 && (isOpen(C) || rfqs.length === 0) ? 4 : 2),
  R: (_, { protocols: { C, R } }) => (isOpen(R) && !isOpen(C) ? 5 : 3),
};

/** The protocols that the messages could be, the most likely first. */
export function possibleProtocols(cross: Cross, ruling: Ruling): Protocol[] {
  const [first] = cross.entries;
  const enteredAs = first?.type === 'rfc' ? 'rfc' : 'orders';
  const anyKind = !first || (cross.record.firstOrderUnseen && first.type === 'rfc');
  const possible: Protocol[] = [];
  const scores: number[] = [];
  for (const protocol of PROTOCOLS) {
    if (!anyKind && PROTOCOL_DEFINITIONS[protocol].enteredAs !== enteredAs) continue;
    const notPermitted = ruling.protocols[protocol].status === 'not-permitted';
    const score = RESEMBLANCE[protocol](cross, ruling) - (notPermitted ? 10 : 0);
    // An insertion sort: replays come here for every row, and `sort` costs several times as much.
    let place = scores.length;
    for (; place > 0 && (scores[place - 1] as number) < score; place--) {
      scores[place] = scores[place - 1] as number;
      possible[place] = possible[place - 1] as Protocol;
    }
    scores[place] = score;
    possible[place] = protocol;
  }
  return possible;
}

const VERDICT_RANK: Record<Verdict, number> = { compliant: 0, exempt: 0, pending: 1, undetermined: 2, violation: 3 };

const countViolations = ({ findings }: CheckContext): number =>
  findings.filter(({ severity }) => severity === 'violation').length;

function isMoreFavourable(one: CheckContext, other: CheckContext): boolean {
  return (
    (VERDICT_RANK[one.verdict()] - VERDICT_RANK[other.verdict()] || countViolations(one) - countViolations(other)) < 0
  );
}

/** Judges the cross as each protocol in turn, and keeps the most favourable. The first wins a tie. */
export function judgeMostFavourably(
  protocols: Protocol[],
  judgeAs: (protocol: Protocol) => CheckContext,
): CheckContext {
  const likeliest = judgeAs(protocols[0] as Protocol);
  const { protocols: answers } = likeliest.ruleContext.rulingInHours;
  let best = likeliest;
  for (let index = 1; index < protocols.length && VERDICT_RANK[best.verdict()] > VERDICT_RANK.pending; index++) {
    const protocol = protocols[index] as Protocol;
    // A protocol that is not permitted can only be a violation.
    if (answers[protocol].status === 'not-permitted') continue;
    const attempt = judgeAs(protocol);
    if (isMoreFavourable(attempt, best)) best = attempt;
  }
  if (likeliest.verdict() === 'violation' && best.verdict() === 'undetermined') {
    const codes = likeliest.findings.map(({ code }) => code).join(', ');
    const message = `As ${protocolName(protocols[0] as Protocol)} this would be a violation (${codes}). Give the protocol to settle it.`;
    best.warnings.push({ code: 'other-protocol', message });
  }
  return best;
}
