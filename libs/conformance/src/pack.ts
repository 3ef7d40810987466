import { check } from '@crossbook/conduct';
import { match } from '@crossbook/matching';
import { Problem } from '@crossbook/problems';
import { byProtocol, lookUp, type Rulebook } from '@crossbook/rulebook';
import { questionsOf, type Asked } from './questions';

function noClock(): never {
  throw new Error('Every conformance question gives its own time.');
}

/** The part of an answer that another implementation must reproduce: its values, and none of its sentences. */
function expectationOf(rulebook: Rulebook, asked: Asked): object {
  if (asked.route === 'checks') {
    const { advisory, verdict, findings } = check(rulebook, asked.request, noClock);
    return { advisory, verdict, findings: findings.map(({ code }) => ({ code })) };
  }
  if (asked.route === 'match') {
    const { advisory, allocationQuantity, crossedQuantity, buy, sell } = match(rulebook, asked.request, noClock);
    return { advisory, allocationQuantity, crossedQuantity, buy, sell };
  }
  const { advisory, tradeDate, preExecution, permitted, protocols } = lookUp(rulebook, asked.request, noClock);
  const values = byProtocol((protocol) => {
    const { reason, sources, ...rest } = protocols[protocol];
    return rest;
  });
  return { advisory, tradeDate, preExecution, permitted, protocols: values };
}

/** A revision's dated questions and answers, as JSON Lines. */
export function* conformanceLines(rulebook: Rulebook): Generator<string> {
  let id = 0;
  for (const asked of questionsOf(rulebook)) {
    let expect: object;
    try {
      expect = expectationOf(rulebook, asked);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      expect = { code: error.code };
    }
    yield `${JSON.stringify({ id: ++id, revision: rulebook.revision, ...asked, expect })}\n`;
  }
}
