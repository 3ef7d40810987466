import { compareInstants, formatDay, parseDay, readInstant } from '@crossbook/calendar';
import { HEDGERS, ORDER_TYPES, TIMES_IN_FORCE } from '@crossbook/conduct';
import { PRODUCT_TYPES } from '@crossbook/products';
import { PROTOCOLS } from '@crossbook/rulebook';
import type { Schemas } from '../api/client';
import { instantAt, todayInChicago } from '../design/times';
import { among, readRows, type UrlState } from '../inputs/url-state';
import type { Preset } from '../simulate/simulate-frame';
import { FACTS, toRequestFacts } from './facts';

export type SequenceField =
  'product' | 'type' | 'date' | 'zone' | 'protocol' | 'against' | 'messages' | 'hedges' | keyof typeof FACTS;
export type Sequence = UrlState<SequenceField>;

export interface SequenceProps {
  sequence: Sequence;
  update: (changes: Sequence) => void;
}

export const MESSAGE_FIELDS = ['kind', 'time', 'timeInForce', 'orderType', 'instrument', 'beyondTerms'] as const;
export type MessageRow = Record<(typeof MESSAGE_FIELDS)[number], string>;
export const HEDGE_FIELDS = ['by', 'time', 'product'] as const;

export const MESSAGES = {
  communication: { label: 'Communication', event: { type: 'communication' } },
  agreement: { label: 'Agreement', event: { type: 'agreement' } },
  rfq: { label: 'Request for quote (RFQ)', event: { type: 'rfq' } },
  rfc: { label: 'Request for cross (RFC)', event: { type: 'rfc' } },
  initiator: { label: "Initiator's order", event: { type: 'order', party: 'initiator' } },
  contra: { label: "Other side's order", event: { type: 'order', party: 'contra' } },
  customer: { label: "Customer's order", event: { type: 'order', customer: true } },
  own: { label: "Firm's own order", event: { type: 'order', customer: false } },
  amendment: { label: 'First order changed', event: { type: 'amendment' } },
  solicitation: { label: 'Solicitation on an RFQ', event: { type: 'solicitation' } },
  advertisement: { label: 'Solicitation on an order', event: { type: 'solicitation', restingOrder: true } },
} as const;

export const findMessageKind = (kind: string): (typeof MESSAGES)[keyof typeof MESSAGES] =>
  MESSAGES[among(Object.keys(MESSAGES) as (keyof typeof MESSAGES)[], kind) ?? 'rfq'];

const DAY = { date: '2016-07-12' };
export const DEFAULT_SEQUENCE = { ...DAY, product: 'LO', messages: 'rfq_09:00:00,rfc_09:00:12.5' };
export const EXAMPLES: Preset[] = [
  { label: 'An RFC that comes too soon', state: DEFAULT_SEQUENCE },
  {
    label: 'An RFQ alone: when may the RFC go?',
    state: { ...DAY, product: 'LO', protocol: 'R', messages: 'rfq_09:00:00' },
  },
  { label: 'A G-Cross', state: { ...DAY, product: 'ES', messages: 'initiator_09:00:00_day,contra_09:00:06_day' } },
  {
    label: 'An A-Cross',
    state: { ...DAY, product: '6E', messages: 'rfq_09:00:00,initiator_09:00:18_day,contra_09:00:18.2_fak' },
  },
  {
    label: 'A hedge before the cross is agreed',
    state: {
      ...DAY,
      product: 'LOQ6 C5000',
      messages: 'communication_09:00:00,agreement_09:00:10,rfq_09:00:11,rfc_09:00:28',
      hedged: 'true',
      hedges: 'principal_09:00:05_CLQ6',
    },
  },
];

const HALF_DAY_MS = 12 * 3600 * 1000;

/** A time more than twelve hours before the first message's is taken to be on the next day. */
export function instantIn({ date = todayInChicago(), zone, messages }: Sequence, time: string): string | undefined {
  const at = instantAt(date, time, zone);
  const first = instantAt(date, readRows(messages, MESSAGE_FIELDS)[0]?.time ?? '', zone);
  const pastMidnight = at && first && Date.parse(first) - Date.parse(at) > HALF_DAY_MS;
  return pastMidnight ? instantAt(formatDay((parseDay(date) ?? 0) + 1), time, zone) : at;
}

type Event = Schemas['CrossEventDto'];

/** Sends only the fields shown for the row's kind. An amendment row gives no event: `toEvents` sets `amendedAt`. */
function toEvent(row: MessageRow, at: string): Event | undefined {
  const { event } = findMessageKind(row.kind);
  switch (event.type) {
    case 'amendment':
      return undefined;
    case 'order':
      return {
        ...event,
        at,
        timeInForce: among(TIMES_IN_FORCE, row.timeInForce),
        orderType: among(ORDER_TYPES, row.orderType),
      };
    case 'rfq':
      return { ...event, at, instrument: row.instrument.trim() || undefined };
    case 'solicitation':
      return { ...event, at, beyondTerms: row.beyondTerms ? row.beyondTerms === 'true' : undefined };
    default:
      return { ...event, at };
  }
}

const byTime = (a: string, b: string): number => compareInstants(readInstant(a, 'at'), readInstant(b, 'at'));

/** Undefined until there is a message, every row has a valid time, and any amendment has an order to amend. */
function toEvents(sequence: Sequence): Event[] | undefined {
  const rows = readRows(sequence.messages, MESSAGE_FIELDS).map((row) => ({
    row,
    at: instantIn(sequence, row.time) ?? '',
  }));
  if (rows.length === 0 || rows.some(({ at }) => !at)) return undefined;
  const events = rows.flatMap(({ row, at }) => toEvent(row, at) ?? []);
  const amendments = rows.filter(({ row }) => row.kind === 'amendment').map(({ at }) => at);
  const [firstOrder] = events.filter(({ type }) => type === 'order').sort((a, b) => byTime(a.at, b.at));
  if (firstOrder) firstOrder.amendedAt = amendments.sort(byTime).at(-1);
  return firstOrder || amendments.length === 0 ? events : undefined;
}

/** Undefined until the form is complete. */
export function checkRequest(sequence: Sequence): Schemas['CheckRequest'] | undefined {
  const events = toEvents(sequence);
  const hedges = readRows(sequence.hedges, HEDGE_FIELDS).map(({ by, time, product }) => ({
    at: instantIn(sequence, time) ?? '',
    by: among(HEDGERS, by),
    product: product || undefined,
  }));
  if (!events || (sequence.hedged === 'true' && hedges.some(({ at }) => !at))) return undefined;
  const { product, against } = sequence;
  return {
    product,
    against,
    type: among(PRODUCT_TYPES, sequence.type),
    protocol: among(PROTOCOLS, sequence.protocol),
    events,
    ...toRequestFacts(sequence),
    hedges: sequence.hedged ? (sequence.hedged === 'true' ? hedges : []) : undefined,
  };
}
