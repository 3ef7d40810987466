import type { Instant } from '@crossbook/calendar';
import { fixFields } from '@crossbook/tables';
import { readFixEvent } from './fix-events';
import { firmIn } from './fix-replies';
import { FixMessage, TAG, readFixTime, type FixValues } from './fix-message';
import type { ScannedMessage } from './fix-scanner';
import type { LogEvent } from './log-events';
import type { OrderField, OrderLine, OrderStep } from './order-line';

const SENT_STEPS = new Map<string | undefined, OrderStep>([
  ['D', 'order'],
  ['G', 'replace'],
  ['F', 'cancel'],
]);
/** By the type of an execution report, or else by the order's status. */
const REPORTED_STEPS = new Map<string | undefined, OrderStep>([
  ['0', 'accepted'],
  ['5', 'replaced'],
  ['4', 'cancelled'],
  ['1', 'filled'],
  ['2', 'filled'],
  ['F', 'filled'],
]);
const FIELD_TAGS: Record<Exclude<OrderField, 'owner' | 'instrument' | 'link' | 'operator'>, number> = {
  symbol: TAG.instrument,
  order: TAG.orderId,
  replacedOrder: TAG.replacedOrderId,
  globex: TAG.globexOrderId,
  flow: TAG.orderFlowId,
  rfc: TAG.crossId,
  side: TAG.side,
  price: TAG.price,
  quantity: TAG.quantity,
  qualifier: TAG.timeInForce,
  orderType: TAG.orderType,
  fillPrice: TAG.fillPrice,
  fillQuantity: TAG.fillQuantity,
  account: TAG.account,
  party: TAG.partyId,
};

/** Which step of an ordinary order's life a message is, if it is one. */
export function findOrderStep(type: string | undefined, values: FixValues, isCopy: boolean): OrderStep | undefined {
  if (type !== '8') return SENT_STEPS.get(type);
  const step = REPORTED_STEPS.get(values.get(TAG.executionType) ?? values.get(TAG.orderStatus));
  // In Drop Copy, an RFC's acceptances are read as the RFC itself, so they are not order steps.
  return isCopy && step === 'accepted' && values.get(TAG.crossId) ? undefined : step;
}

export class FixOrderLine implements OrderLine {
  readonly kind = 'order-line';
  private time?: Instant;

  constructor(
    private readonly values: FixMessage | ScannedMessage,
    readonly step: OrderStep,
    public line: number,
    readonly raw: string,
    readonly isCopy: boolean,
    private readonly linkTag: number,
  ) {}

  get at(): Instant {
    const { values, step } = this;
    // The two fills of one trade go out on different sessions, so only their transaction time is sure to agree.
    return (this.time ??= readFixTime(values, step === 'filled' ? TAG.transactTime : undefined));
  }

  field(name: OrderField): string | undefined {
    const { values, step } = this;
    if (name === 'link') return values.get(this.linkTag);
    const isSent = step === 'order' || step === 'replace' || step === 'cancel';
    if (name === 'owner') return firmIn(values.get(isSent ? TAG.sender : TAG.target));
    if (name === 'operator') return values.get(TAG.operator) ?? values.get(isSent ? TAG.senderSubId : TAG.targetSubId);
    if (name === 'instrument') {
      const [first, second] = this.isCopy ? [TAG.securityId, TAG.instrument] : [TAG.instrument, TAG.securityId];
      return values.get(first) ?? values.get(second);
    }
    return values.get(FIELD_TAGS[name]);
  }

  toEvent(): LogEvent | undefined {
    const { values, line, raw, isCopy, linkTag } = this;
    const message = values instanceof FixMessage ? values : new FixMessage(fixFields(values.text));
    return readFixEvent(message, { line, raw, isCopy, linkTag }) as LogEvent | undefined;
  }
}
