import { secondsToNanos } from '@crossbook/calendar';
import type { Cited, Protocol, ProtocolAnswer, RuleContext } from '@crossbook/rulebook';

/** The minimum and maximum time between two messages, in nanoseconds. Both limits are inclusive. */
export interface Wait extends Cited {
  min: number;
  max: number;
  /** "RA… §3.D requires 15 to 30 s". */
  requirement: string;
}

function describeWait(minSeconds: number | undefined, maxSeconds: number | undefined): string {
  if (maxSeconds === undefined) return `at least ${minSeconds} s`;
  return minSeconds === undefined ? `at most ${maxSeconds} s` : `${minSeconds} to ${maxSeconds} s`;
}

/**
 * The wait that a protocol requires here. Where we do not know whether the protocol is open, the advisory's general
 * window still binds: a cross outside it is wrong either way.
 */
function findWait(ruleContext: RuleContext, protocol: Protocol): Wait | undefined {
  const answer = ruleContext.rulingInHours.protocols[protocol];
  const terms = ruleContext.ruleset.protocols[protocol];
  const own = ruleContext.lenientRuling.protocols[protocol];
  const hasOwnWindow =
    own.minSeconds !== undefined && (own.minSeconds !== terms?.minSeconds || own.maxSeconds !== terms.maxSeconds);
  const general =
    answer.status === 'unknown' && terms?.basis === 'stated' && !ruleContext.withholds(terms) && !hasOwnWindow;
  const { minSeconds, maxSeconds, basis, sources } = general ? terms : answer;
  if (minSeconds === undefined && maxSeconds === undefined) return undefined;

  // Cite the advisory's section on the protocol, which states its window. Cite the table's cell instead if it has a
  // different window, from a newer source or on a different basis.
  const fromThisAdvisory = (cited: string[] = []): boolean => !!cited[0]?.startsWith(ruleContext.ruleset.advisory);
  const citesItself =
    hasOwnWindow && (terms?.basis !== basis || (fromThisAdvisory(sources) && !fromThisAdvisory(terms.sources)));
  const section = citesItself ? undefined : terms?.sources[0];
  return {
    min: secondsToNanos(minSeconds ?? 0),
    max: maxSeconds === undefined ? Infinity : secondsToNanos(maxSeconds),
    requirement: `${section ?? sources[0]} requires ${describeWait(minSeconds, maxSeconds)}`,
    basis,
    sources,
  };
}

/** Cached by answer object, since each answer is specific to one ruleset, row and strictness, as its wait is. */
const waitsByAnswer = new WeakMap<ProtocolAnswer, { wait: Wait | undefined }>();

export function requiredWait(ruleContext: RuleContext, protocol: Protocol): Wait | undefined {
  const answer = ruleContext.rulingInHours.protocols[protocol];
  let known = waitsByAnswer.get(answer);
  if (!known) waitsByAnswer.set(answer, (known = { wait: findWait(ruleContext, protocol) }));
  return known.wait;
}
