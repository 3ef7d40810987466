import type { Instant } from '@crossbook/calendar';
import { validate, type Dto, type RevisionQuery } from '@crossbook/contract';
import { Problem } from '@crossbook/problems';
import { draftIdOf, type Rulebook } from '@crossbook/rulebook';
import { Readable } from 'node:stream';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Actor } from '../auth/permissions';
import { now } from '../clock';
import { toProblem } from '../http/problems';
import { choosesRulebook, type RulebookChoice, type Rulebooks } from './rulebooks';

interface Batch<Item extends object> extends RevisionQuery {
  items: unknown[];
  dto: Dto<Item>;
  actor?: Actor;
  /** One item's result, as JSON. */
  answer(rulebook: Rulebook, item: Item, now: () => Instant): string;
}

const MOST_RULEBOOKS = 8;
const LONGEST_TURN_MS = 4;

/** The rulebook of each item that names its own, loaded once a batch. */
function ownRulebooks(rulebooks: Rulebooks, actor?: Actor): (item: RulebookChoice) => Promise<Rulebook> {
  const chosen = new Map<string, Promise<Rulebook>>();
  return (item) => {
    const key = `${rulebooks.revisionNamed(item)} ${draftIdOf(item.against)}`;
    if (!chosen.has(key)) {
      if (chosen.size >= MOST_RULEBOOKS) {
        throw new Problem('too-large', `One batch may name at most ${MOST_RULEBOOKS} revisions and drafts. Split it.`);
      }
      chosen.set(key, rulebooks.choose(item, actor));
    }
    return chosen.get(key) as Promise<Rulebook>;
  };
}

async function* chunksOf<Item extends RulebookChoice>(
  rulebooks: Rulebooks,
  pinned: Rulebook,
  batch: Batch<Item>,
): AsyncGenerator<string> {
  const ownRulebook = ownRulebooks(rulebooks, batch.actor);
  const startedAt = now();
  const clock = (): Instant => startedAt;
  let chunk = `{"revision":${pinned.revision},"results":[`;
  let turnEnds = performance.now() + LONGEST_TURN_MS;
  for (const [index, input] of batch.items.entries()) {
    if (index > 0) chunk += ',';
    try {
      const item = validate(batch.dto, input);
      chunk += batch.answer(choosesRulebook(item) ? await ownRulebook(item) : pinned, item, clock);
    } catch (error) {
      const problem = toProblem(error);
      if (problem.code === 'internal-error') throw error;
      chunk += JSON.stringify({ error: problem });
    }
    if (performance.now() < turnEnds) continue;
    yield chunk;
    chunk = '';
    await yieldToOthers();
    turnEnds = performance.now() + LONGEST_TURN_MS;
  }
  yield `${chunk}]}`;
}

/**
 * Answers a batch in order, from one revision and one clock reading, with a problem in place of each item that fails.
 * It is sent as it is worked out, in short turns, so that it neither fills memory nor holds up other requests.
 */
export async function answerBatch<Item extends RulebookChoice>(
  rulebooks: Rulebooks,
  batch: Batch<Item>,
): Promise<Readable> {
  return Readable.from(chunksOf(rulebooks, await rulebooks.choose(batch), batch), { objectMode: false });
}
