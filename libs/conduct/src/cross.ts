import { compareInstants, type Instant } from '@crossbook/calendar';
import { invalid } from '@crossbook/problems';
import { PROTOCOL_DEFINITIONS, inFull, protocolName, type ProductSelector, type Protocol } from '@crossbook/rulebook';
import type { CrossEvent, Facts } from './request';

export interface Message extends Omit<CrossEvent, 'at' | 'amendedAt'> {
  at: Instant;
  amendedAt?: Instant;
  /** Why this may not be an RFQ for the cross at all: "Line 7 could not be read". */
  doubt?: string;
}

/** What a file or log says about its own completeness, and about the firm's other crosses. */
export interface RecordContext {
  /** Why an RFQ may exist that the record does not show: "The file has no rfq_time column". */
  rfqUnseen?: string;
  /** The record shows only the last message, so a first order may have come before it. */
  firstOrderUnseen?: boolean;
  /** When the firm's earlier crosses in this instrument were entered, in order. Each may have used up an RFQ. */
  earlierCrosses?: Instant[];
}

/** The messages of one cross, in time order and grouped by role. */
export interface Cross {
  selector: ProductSelector;
  facts: Facts;
  protocol?: Protocol;
  record: RecordContext;
  messages: Message[];
  /** The RFC, or the one or two orders. */
  entries: Message[];
  rfqs: Message[];
  solicitations: Message[];
  communication?: Message;
  agreement?: Message;
}

const COMPLETE_RECORD: RecordContext = Object.freeze({});

function refuse(reason: string): never {
  throw invalid('events', `cannot be one cross: ${reason}`);
}

function validateEntries({ entries, protocol, facts }: Cross): void {
  const [first, second] = entries;
  if (!first) return;
  if (entries.some(({ type }) => type !== first.type)) refuse('they mix an RFC with orders. An RFC holds both sides.');
  if (first.type === 'rfc' && second) refuse('there is more than one RFC. Check each on its own.');
  if (entries.length > 2)
    refuse(`there are ${entries.length} orders, and a cross has two. Check each pair on its own.`);
  if (first.party && first.party === second?.party)
    refuse(`both orders are the ${first.party}'s. One must be the other party's.`);
  if (first.side && first.side === second?.side) refuse(`both orders ${first.side}. One must buy and the other sell.`);
  if (first.type === 'rfc' && facts.preExecutionCommunication === false) {
    refuse('an RFC follows a pre-execution communication, but preExecutionCommunication is false.');
  }
  if (protocol && (PROTOCOL_DEFINITIONS[protocol].enteredAs === 'rfc') !== (first.type === 'rfc')) {
    const uses = first.type === 'rfc' ? 'two orders, not an RFC' : 'an RFC, not orders';
    refuse(`${protocolName(protocol)} is entered with ${uses}. Correct protocol or the events.`);
  }
  if (second?.amendedAt) refuse('only the first order can have amendedAt. Give the time at which the second went in.');
  const { amendedAt } = first;
  if (
    amendedAt &&
    (compareInstants(amendedAt, first.at) < 0 || (second && compareInstants(amendedAt, second.at) > 0))
  ) {
    refuse('amendedAt must lie between the first order and the second.');
  }
}

function validateCommunication({ messages, entries: [first], communication, agreement, facts, protocol }: Cross): void {
  for (const event of [communication, agreement]) {
    if (!event) continue;
    if (facts.preExecutionCommunication === false)
      refuse(`preExecutionCommunication is false, yet they hold the ${event.type}.`);
    if (first && messages.indexOf(event) > messages.indexOf(first))
      refuse(`the ${event.type} comes after the cross was entered.`);
  }
  if (communication && agreement && compareInstants(agreement.at, communication.at) < 0)
    refuse('the agreement comes before the communication. Give the time at which the communication began.');
  if (protocol && facts.preExecutionCommunication === false) {
    throw invalid('protocol', 'applies only after a pre-execution communication. Leave it out.');
  }
}

/** Messages nearly always come in order, and V8's sort is costly to start. */
function inTimeOrder(messages: Message[]): Message[] {
  const byTime = (a: Message, b: Message): number => compareInstants(a.at, b.at);
  const isSorted = messages.every(
    (message, index) => index === 0 || byTime(messages[index - 1] as Message, message) <= 0,
  );
  return isSorted ? messages : messages.toSorted(byTime);
}

/** Sorts messages, keeping the given order of ties, and refuses those that cannot be one cross. */
export function arrangeCross(
  question: ProductSelector & Facts & { protocol?: Protocol; record?: RecordContext },
  given: Message[],
): Cross {
  const messages = inTimeOrder(given);
  const cross: Cross = {
    selector: question,
    facts: question,
    protocol: question.protocol,
    record: question.record ?? COMPLETE_RECORD,
    messages,
    entries: [],
    rfqs: [],
    solicitations: [],
  };
  for (const message of messages) {
    const { type } = message;
    if (type === 'rfq') cross.rfqs.push(message);
    else if (type === 'rfc' || type === 'order') cross.entries.push(message);
    else if (type === 'solicitation') cross.solicitations.push(message);
    else if (cross[type]) refuse(`there is more than one ${type}. Give the first only.`);
    else cross[type] = message;
  }
  validateEntries(cross);
  validateCommunication(cross);
  return cross;
}

/** The message whose time chooses the ruleset: the first order or the RFC, or else the latest there is. */
export function decidingMessage({ entries, messages }: Cross): Message | undefined {
  return entries[0] ?? messages.at(-1);
}

/** Whether anything shows that the parties discussed the trade. An RFQ or a solicitation alone does not. */
export function showsCommunication({ entries, communication, agreement, protocol, facts }: Cross): boolean {
  return facts.preExecutionCommunication ?? (entries.length > 0 || !!(communication ?? agreement ?? protocol));
}

/** How a finding names a message, when the cross is judged as `protocol`. */
export function messageName({ entries, record }: Cross, protocol: Protocol | null, message: Message): string {
  const asOrders = protocol !== null && PROTOCOL_DEFINITIONS[protocol].enteredAs === 'orders';
  if (asOrders && record.firstOrderUnseen && message === entries[0]) return 'second order';
  if (message.type === 'order') return message === entries[0] ? 'first order' : 'second order';
  return message.type === 'rfq' ? inFull('RFQ') : message.type === 'rfc' ? inFull('RFC') : message.type;
}
