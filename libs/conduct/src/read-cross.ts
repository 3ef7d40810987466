import { readInstant } from '@crossbook/calendar';
import { invalid, joinWords } from '@crossbook/problems';
import { arrangeCross, type Cross, type Message } from './cross';
import type { CheckQuestion, CrossEvent, Facts } from './request';

type EventField = Exclude<keyof CrossEvent, 'type' | 'at'>;

/** The kinds of event that each field can describe. */
const FIELD_OWNERS: Record<string, CrossEvent['type'][] | undefined> = {
  party: ['order'],
  side: ['order'],
  timeInForce: ['order'],
  orderType: ['order'],
  customer: ['order'],
  amendedAt: ['order'],
  instrument: ['rfq', 'rfc', 'order', 'solicitation'],
  beyondTerms: ['solicitation'],
  restingOrder: ['solicitation'],
} satisfies Record<EventField, CrossEvent['type'][]>;

function readEvent(event: CrossEvent, index: number): Message {
  for (const field in event) {
    const owners = FIELD_OWNERS[field];
    if (!owners || owners.includes(event.type) || event[field as EventField] === undefined) continue;
    const message = `belongs on an event of type ${joinWords(owners, 'or')}, not ${event.type}. Move it, or leave it out.`;
    throw invalid(`events[${index}].${field}`, message);
  }
  const message = { ...event, at: readInstant(event.at, `events[${index}].at`) } as Message;
  if (event.amendedAt !== undefined) message.amendedAt = readInstant(event.amendedAt, `events[${index}].amendedAt`);
  return message;
}

/** The facts given that can be a breach only where the parties discussed the trade. */
export function admissions({ consent, disclosure, orderOnInformation = 'none', hedges }: Facts): string[] {
  const admitted = {
    consent: consent === false,
    disclosure,
    orderOnInformation: orderOnInformation !== 'none',
    hedges: hedges?.length,
  };
  return Object.entries(admitted).flatMap(([field, given]) => (given ? field : []));
}

/** Refuses a fact that no rule could use, given the others. */
function validateFacts(facts: Facts): void {
  const { preExecutionCommunication, relationship, enteredOnReceipt } = facts;
  if (preExecutionCommunication === false) {
    const [field] = admissions(facts);
    if (field) {
      const reason = 'concerns a pre-execution communication, but preExecutionCommunication is false.';
      throw invalid(field, `${reason} Leave one of them out.`);
    }
    if (enteredOnReceipt === false && !relationship)
      throw invalid('relationship', 'is needed to judge an order that was not entered on receipt. Give it.');
  } else if (relationship !== undefined || enteredOnReceipt !== undefined) {
    throw invalid(
      relationship === undefined ? 'enteredOnReceipt' : 'relationship',
      'is for orders that met with no pre-execution communication. Set preExecutionCommunication to false, or leave it out.',
    );
  }
}

/** Builds the cross from a request. It refuses a fact that no rule could use, so that none is silently ignored. */
export function readCross(question: CheckQuestion): Cross {
  const { events = [], hedges = [], venue = 'globex', preExecutionCommunication } = question;
  if (events.length === 0 && venue === 'globex' && !preExecutionCommunication)
    throw invalid('events', 'must hold an RFQ, an RFC, an order, a solicitation or a communication.');
  validateFacts(question);
  hedges.forEach(({ at }, index) => readInstant(at, `hedges[${index}].at`));
  return arrangeCross(question, events.map(readEvent));
}
