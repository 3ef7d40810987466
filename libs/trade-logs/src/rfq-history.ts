import type { Instant } from '@crossbook/calendar';
import type { Message, RecordContext } from '@crossbook/conduct';
import { LIMITS } from '@crossbook/contract';
import { quote } from '@crossbook/problems';
import { sameInstrument } from '@crossbook/products';
import { isSecurityId } from './instruments/instrument-map';
import type { UnreadableLine } from './log-events';
import type { LogInstruments } from './log-instruments';
import type { HeldMessage } from './order-life';
import { isSameFirm } from './parties';
import { TimeOrderedLists } from './time-ordered-lists';

/** An unreadable line that may be an RFQ. If its time was lost, `at` is that of the next message. */
interface PossibleRfq {
  line: number;
  at: Instant;
  timeKnown: boolean;
  instrument?: string;
}

interface RfqEvidence {
  /** The RFQs that were read. */
  rfqs: HeldMessage[];
  /** `rfqs`, and the lines that may be RFQs, as messages for a check. */
  messages: Message[];
  record: RecordContext;
}

const ANY_FIRM = '';
const OTHER_SESSION = "The RFQ went through another session, and no party details show that both are one firm's";

/** The evidence on whether a cross had an RFQ: the firm's RFQs, its earlier crosses, and unreadable lines. */
export class RfqHistory {
  private readonly byInstrument = new TimeOrderedLists<HeldMessage>();
  private readonly byProduct = new TimeOrderedLists<HeldMessage>();
  /** By firm. */
  private readonly inUnknownProducts = new TimeOrderedLists<HeldMessage>();
  private readonly crosses = new TimeOrderedLists<HeldMessage>();
  private readonly unreadable = new TimeOrderedLists<PossibleRfq>();
  private readonly possibleRfqs = new Map<UnreadableLine, PossibleRfq>();

  constructor(
    private readonly instruments: LogInstruments,
    private readonly describeLine: (line: number) => string,
  ) {}

  addRfq(rfq: HeldMessage): void {
    const [instrument, product] = this.keys(rfq);
    this.byInstrument.add(instrument, rfq);
    this.byProduct.add(product, rfq);
    if (this.instruments.read(rfq).isUnknown) this.inUnknownProducts.add(rfq.firm, rfq);
  }

  /** Takes the RFC or the first order. */
  addCross(entry: HeldMessage): void {
    this.crosses.add(this.keys(entry)[0], entry);
  }

  addUnreadable(event: UnreadableLine, at: Instant): void {
    const { line, possibleRfq } = event;
    const possible = { line, at, timeKnown: !!possibleRfq?.at, instrument: possibleRfq?.instrument };
    this.possibleRfqs.set(event, possible);
    this.unreadable.add(ANY_FIRM, possible);
  }

  forget(event: HeldMessage | UnreadableLine): void {
    if (event.kind === 'unreadable') {
      const possible = this.possibleRfqs.get(event);
      if (possible) this.unreadable.remove(ANY_FIRM, possible);
      return void this.possibleRfqs.delete(event);
    }
    const [instrument, product] = this.keys(event);
    if (event.kind !== 'rfq') return this.crosses.remove(instrument, event);
    this.byInstrument.remove(instrument, event);
    this.byProduct.remove(product, event);
    this.inUnknownProducts.remove(event.firm, event);
  }

  before(entry: HeldMessage): RfqEvidence {
    const [instrument, product] = this.keys(entry);
    const { terms } = this.instruments.read(entry);
    const mayBeOwn = (symbol: string): boolean =>
      symbol === entry.instrument ||
      (!entry.securityId &&
        !isSecurityId(symbol) &&
        sameInstrument(terms, this.instruments.read({ instrument: symbol, at: entry.at }).terms) !== 'no');
    const isCurrent = (other: HeldMessage): boolean => !other.rejected && isSameFirm(entry, other) !== 'no';

    const own = this.byInstrument.recent(instrument, entry, LIMITS.checkEvents);
    const alike = this.byProduct.recent(product, entry, LIMITS.checkEvents).filter((rfq) => mayBeOwn(rfq.instrument));
    const rfqs = [...new Set([...own, ...alike])].filter(isCurrent);
    const messages = rfqs.map((rfq): Message => ({
      type: 'rfq',
      at: rfq.at,
      instrument: rfq.securityId ? undefined : rfq.instrument,
      doubt: isSameFirm(entry, rfq) === 'yes' ? undefined : OTHER_SESSION,
    }));

    for (const rfq of this.inUnknownProducts.recent(entry.firm, entry, LIMITS.checkEvents)) {
      if (rfq.rejected || rfqs.includes(rfq)) continue;
      const doubt = `${this.describeLine(rfq.line)} may be the RFQ, but ${quote(rfq.instrument)} is not a product that we know`;
      messages.push({ type: 'rfq', at: rfq.at, doubt });
    }

    const record: RecordContext = {};
    const possible = this.unreadable.recent(ANY_FIRM, entry, LIMITS.checkEvents);
    for (const { line, at, timeKnown, instrument: symbol } of possible) {
      if (symbol !== undefined && !mayBeOwn(symbol)) continue;
      if (timeKnown)
        messages.push({ type: 'rfq', at, doubt: `${this.describeLine(line)} may be the RFQ, but could not be read` });
      else record.rfqUnseen = `${this.describeLine(line)} could not be read`;
    }
    if (possible.length === LIMITS.checkEvents) record.rfqUnseen ??= 'Many lines before it could not be read';

    const earlier = messages.length > 0 ? this.crosses.recent(instrument, entry, LIMITS.checkEvents) : [];
    record.earlierCrosses = earlier.filter(isCurrent).map(({ at }) => at);
    return { rfqs, messages, record };
  }

  private keys(message: HeldMessage): [instrument: string, product: string] {
    const { key, productKey } = this.instruments.read(message);
    // Under iLink 3 a firm has several sessions, which `isSameFirm` tells apart.
    const firm = message.securityId ? ANY_FIRM : message.firm;
    return [`${firm} ${key}`, `${firm} ${productKey}`];
  }
}
