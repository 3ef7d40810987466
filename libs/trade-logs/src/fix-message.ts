import type { Instant } from '@crossbook/calendar';
import type { FixField } from '@crossbook/tables';
import { logTimes } from './log-fields';
import { RowFault } from './reading';

export const TAG = {
  account: 1,
  begin: 8,
  bodyLength: 9,
  checksum: 10,
  orderId: 11,
  fillPrice: 31,
  fillQuantity: 32,
  sequence: 34,
  type: 35,
  globexOrderId: 37,
  quantity: 38,
  orderStatus: 39,
  orderType: 40,
  replacedOrderId: 41,
  price: 44,
  rejectedSequence: 45,
  securityId: 48,
  sender: 49,
  senderSubId: 50,
  sendingTime: 52,
  side: 54,
  target: 56,
  targetSubId: 57,
  timeInForce: 59,
  transactTime: 60,
  instrument: 107,
  firstSendingTime: 122,
  rfqId: 131,
  executionType: 150,
  securityType: 167,
  quoteStatus: 297,
  rejectedId: 379,
  crossId: 548,
  crossType: 549,
  link: 583,
  sideTimeInForce: 962,
  partyId: 1505,
  partyName: 1691,
  partyRole: 1693,
  orderRequestId: 2422,
  sendingTimeEpoch: 5297,
  operator: 5392,
  orderFlowId: 9717,
  binarySequence: 9726,
} as const;

const TIME_TAGS = [TAG.firstSendingTime, TAG.sendingTimeEpoch, TAG.sendingTime, TAG.transactTime];

/** A message's values by tag. */
export interface FixValues {
  get(tag: number): string | undefined;
}

/** The time in the `preferred` tag if there is one, or else the time when the message was first sent. */
export function readFixTime(values: FixValues, preferred?: number): Instant {
  for (const tag of preferred ? [preferred, ...TIME_TAGS] : TIME_TAGS) {
    const text = values.get(tag);
    if (text) return logTimes.read(text, `Tag ${tag}`);
  }
  const tags = `Tag ${TAG.sendingTime}, the sending time, is missing, and so is ${TAG.sendingTimeEpoch}`;
  throw new RowFault(`${tags}. Check that the line is whole.`);
}

export class FixMessage implements FixValues {
  private readonly first = new Map<number, string>();

  constructor(readonly fields: FixField[]) {
    for (const [tag, value] of fields) if (!this.first.has(tag)) this.first.set(tag, value);
  }

  get(wanted: number): string | undefined {
    return this.first.get(wanted)?.trim() || undefined;
  }

  all(wanted: number): string[] {
    return this.fields.filter((field) => field[0] === wanted).map((field) => field[1].trim());
  }

  /** Whether the line breaks off in this field, whose value may then be only a part. */
  breaksOffAt(tag: number): boolean {
    return this.first.has(TAG.bodyLength) && !this.first.has(TAG.checksum) && this.fields.at(-1)?.[0] === tag;
  }

  get at(): Instant {
    return readFixTime(this);
  }

  /** Market data may have no sender tag. An RFQ from Globex then has an id that starts with CME. */
  get fromGlobex(): boolean {
    return /^CME/i.test(this.get(TAG.sender) ?? this.get(TAG.rfqId) ?? '');
  }
}
