import type { Actor } from '@crossbook/access';
import type { Instant } from '@crossbook/calendar';
import { validate, type Dto, type RevisionQuery } from '@crossbook/contract';
import { Problem } from '@crossbook/problems';
import { parseDraftId, type Rulebook } from '@crossbook/rulebook';
import type { FastifyReply } from 'fastify';
import { now } from '../clock';
import { streamJsonBytes, toByteString, type ByteString } from '../http/byte-string';
import { toProblem } from '../http/problems';
import { timeSlicedChunks } from '../http/time-slices';
import { choosesRulebook, type RulebookChoice, type RulebookResolver } from './rulebook-resolver.service';

interface Batch<Item extends object> extends RevisionQuery {
  items: unknown[];
  dto: Dto<Item>;
  actor?: Actor;
  /** One item's result, as JSON. */
  answer(rulebook: Rulebook, item: Item, now: () => Instant): ByteString;
}

const MAX_RULEBOOKS = 8;

/** Loads the rulebook for an item that names its own revision or draft. Each is loaded once a batch. */
function itemRulebookLoader(rulebooks: RulebookResolver, actor?: Actor): (item: RulebookChoice) => Promise<Rulebook> {
  const chosen = new Map<string, Promise<Rulebook>>();
  return (item) => {
    const key = `${rulebooks.revisionNamed(item)} ${parseDraftId(item.against)}`;
    if (!chosen.has(key)) {
      if (chosen.size >= MAX_RULEBOOKS) {
        throw new Problem('too-large', `One batch may name at most ${MAX_RULEBOOKS} revisions and drafts. Split it.`);
      }
      chosen.set(key, rulebooks.choose(item, actor));
    }
    return chosen.get(key) as Promise<Rulebook>;
  };
}

function errorJson(error: unknown): ByteString {
  const problem = toProblem(error);
  if (problem.code === 'internal-error') throw error;
  return toByteString(JSON.stringify({ error: problem }));
}

function* responseParts<Item extends RulebookChoice>(
  rulebooks: RulebookResolver,
  pinned: Rulebook,
  batch: Batch<Item>,
): Generator<ByteString | Promise<ByteString>> {
  const loadItemRulebook = itemRulebookLoader(rulebooks, batch.actor);
  const startedAt = now();
  const clock = (): Instant => startedAt;
  const answerItem = (input: unknown): ByteString | Promise<ByteString> => {
    try {
      const item = validate(batch.dto, input);
      if (!choosesRulebook(item)) return batch.answer(pinned, item, clock);
      return loadItemRulebook(item)
        .then((rulebook) => batch.answer(rulebook, item, clock))
        .catch(errorJson);
    } catch (error) {
      return errorJson(error);
    }
  };

  yield toByteString(`{"revision":${pinned.revision},"results":[`);
  let separator = '';
  for (const input of batch.items) {
    const result = answerItem(input);
    if (typeof result === 'string') yield (separator + result) as ByteString;
    else yield* [toByteString(separator), result];
    separator = ',';
  }
  yield toByteString(']}');
}

/** Answers a batch in order, from one revision and one clock reading, with a problem in place of each item that fails. */
export async function answerBatch<Item extends RulebookChoice>(
  reply: FastifyReply,
  rulebooks: RulebookResolver,
  batch: Batch<Item>,
): Promise<void> {
  const parts = responseParts(rulebooks, await rulebooks.choose(batch), batch);
  await streamJsonBytes(reply, timeSlicedChunks(parts));
}
