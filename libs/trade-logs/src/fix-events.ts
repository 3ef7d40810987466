import { quote } from '@crossbook/problems';
import { TAG, type FixMessage } from './fix-message';
import { executingFirmIn, firmIn, ownReferences, readReply, replyKind } from './fix-replies';
import { readSecurityDefinition } from './instruments/security-definitions';
import { references, type LogEntry, type LogMessage, type OrderChange, type PartyDetails } from './log-events';
import { ifReadable, readCrossType, readInstrumentName, readList, readOrderType, readSide } from './log-fields';
import { readTerms, readText, readTimeInForce } from './log-fields';
import { RowFault, describeCause, detach } from './reading';

/** Where a message is, and how its log is read. */
export interface FixContext {
  line: number;
  raw: string;
  /** It was wrapped in a Drop Copy message. */
  isCopy: boolean;
  linkTag: number;
}

const SENT_KINDS = new Map<string, (LogMessage | OrderChange)['kind']>([
  ['R', 'rfq'],
  ['s', 'rfc'],
  ['D', 'order'],
  ['G', 'replace'],
  ['F', 'cancel'],
]);
const ID_TAGS = { rfq: TAG.rfqId, rfc: TAG.crossId, order: TAG.orderId };
const PRODUCT_TYPES = new Map<string | undefined, LogMessage['type']>([
  ['FUT', 'future'],
  ['OPT', 'option'],
]);
const PARTY_ROLES = { executingFirm: '1', account: '24' };
const MESSAGE_TYPE = /^[A-Za-z0-9]{1,2}$/;

function readInstrument(
  message: FixMessage,
  isCopy: boolean,
): Pick<LogMessage, 'instrument' | 'securityId' | 'symbol'> {
  const read = (tag: number): ReturnType<typeof readInstrumentName> => {
    if (message.breaksOffAt(tag))
      throw new RowFault(`The line breaks off in tag ${tag}, the instrument. Check that it is whole.`);
    return readInstrumentName(message.get(tag), `Tag ${tag}, the instrument,`);
  };
  const [hasSymbol, hasId] = [message.get(TAG.instrument), message.get(TAG.securityId)];
  if (hasSymbol && hasId && isCopy) return { ...read(TAG.securityId), symbol: read(TAG.instrument).instrument };
  return read(!hasSymbol && (hasId ?? message.get(TAG.sendingTimeEpoch)) ? TAG.securityId : TAG.instrument);
}

function readSides(message: FixMessage): LogMessage['sides'] {
  const [quantities, timesInForce] = [message.all(TAG.quantity), message.all(TAG.sideTimeInForce)];
  return [0, 1].map((index) => ({
    side: readSide(message.all(TAG.side)[index]),
    quantity: readTerms('', quantities[index]).quantity,
    timeInForce: ifReadable(() => readTimeInForce(timesInForce[index])),
  }));
}

function readSent(
  message: FixMessage,
  kind: LogMessage['kind'],
  { line, raw, isCopy, linkTag }: FixContext,
): LogMessage {
  const isOrder = kind === 'order';
  // Drop Copy shows an RFC as two acceptances, one for each side.
  const hasSide = isOrder || (kind === 'rfc' && message.get(TAG.type) === '8');
  const id = readText(message.get(ID_TAGS[kind]));
  const values = (tag: number): string[] | undefined => readList(...message.all(tag).slice(0, 2));
  const sideIds = (kind === 'rfc' && values(TAG.orderId)) || [];
  const side = hasSide ? readSide(message.get(TAG.side)) : undefined;
  if (hasSide && !side) throw new RowFault(`Tag ${TAG.side}, the side, must be 1 or 2.`);
  const compId = message.get(message.fromGlobex ? TAG.target : TAG.sender) ?? '';
  return {
    kind,
    line,
    at: message.at,
    raw: detach(raw),
    firm: readText(firmIn(compId)) ?? '',
    executingFirm: executingFirmIn(compId),
    ...readInstrument(message, isCopy),
    isCopy,
    type: PRODUCT_TYPES.get(message.get(TAG.securityType)),
    id,
    references: ownReferences(message, [[kind, id], ...sideIds.map((each): [string, string] => ['order', each])]),
    link: isOrder ? readText(message.get(linkTag)) : side && id,
    protocol: kind === 'rfc' ? readCrossType(message.get(TAG.crossType)) : undefined,
    side,
    sides: kind === 'rfc' && !hasSide ? readSides(message) : undefined,
    // In FIX, an order that names no time in force is a day order.
    timeInForce: hasSide ? (readTimeInForce(message.get(TAG.timeInForce)) ?? 'day') : undefined,
    orderType: isOrder ? readOrderType(message.get(TAG.orderType)) : undefined,
    ...readTerms(message.get(TAG.price), message.get(TAG.quantity)),
    operator: readText(
      message.get(TAG.operator) ?? message.get(message.fromGlobex ? TAG.targetSubId : TAG.senderSubId),
    ),
    accounts: values(TAG.account),
    orderIds: values(TAG.orderId),
    partyIds: values(TAG.partyId),
  };
}

function readParty(message: FixMessage, line: number): PartyDetails {
  const withRole = (role: string): string | undefined =>
    readText(message.all(TAG.partyName)[message.all(TAG.partyRole).indexOf(role)]);
  return {
    kind: 'party',
    line,
    at: ifReadable(() => message.at),
    id: readText(message.get(TAG.partyId)) ?? '',
    session: readText(firmIn(message.get(TAG.sender))) ?? '',
    executingFirm: withRole(PARTY_ROLES.executingFirm),
    account: withRole(PARTY_ROLES.account),
  };
}

function readChange(message: FixMessage, kind: OrderChange['kind'], context: FixContext): OrderChange {
  const { line, raw, linkTag } = context;
  const id = message.get(TAG.orderId);
  const linked = kind === 'replace' && message.get(linkTag);
  return {
    kind,
    line,
    at: message.at,
    raw: detach(raw),
    references: ownReferences(message, [['order', id]]),
    targets: references(firmIn(message.get(TAG.sender)), [
      ['order', message.get(TAG.replacedOrderId) ?? id],
      ['globex', message.get(TAG.globexOrderId)],
      ['flow', message.get(TAG.orderFlowId)],
    ]),
    asOrder: linked ? ifReadable(() => readSent(message, 'order', context)) : undefined,
    ...readTerms(message.get(TAG.price), message.get(TAG.quantity)),
  };
}

/** A type's case matters in FIX: s is a cross and S a quote. A tool that changed it would hide every cross. */
function readType(message: FixMessage, linkTag: number): string {
  const type = message.get(TAG.type);
  if (!type) throw new RowFault(`Tag ${TAG.type} is missing. Check that the line is whole, and its fields separated.`);
  if (!MESSAGE_TYPE.test(type))
    throw new RowFault(`Tag ${TAG.type} is ${quote(type)}, which is not a message type. Check the line's separators.`);
  const revealingTag = type === 'S' ? TAG.crossId : type === 'r' ? TAG.rfqId : type === 'd' ? linkTag : undefined;
  if (revealingTag && message.get(revealingTag))
    throw new RowFault(`Tag ${TAG.type} is ${type}, yet the message has tag ${revealingTag}. Keep the log's own case.`);
  return type;
}

/** For a Drop Copy acceptance, the kind of message that it accepts: an RFC or an RFQ. */
function acceptedKind(message: FixMessage, type: string): LogMessage['kind'] | undefined {
  const reply = replyKind(message, type)?.kind;
  if (reply === 'accepted' && message.get(TAG.crossId)) return 'rfc';
  const namesInstrument = message.get(TAG.securityId) ?? message.get(TAG.instrument);
  return type === 'b' && !reply && message.get(TAG.rfqId) && namesInstrument ? 'rfq' : undefined;
}

/** Reads a FIX message as a log entry. Undefined if it is irrelevant to crosses. */
export function readFixEvent(message: FixMessage, context: FixContext): LogEntry | undefined {
  const { line, isCopy, linkTag } = context;
  let type: string | undefined;
  try {
    type = readType(message, linkTag);
    if (type === 'CX') return readParty(message, line);
    const record = type === 'd' && readSecurityDefinition(message.fields);
    if (record) return { kind: 'definition', line, record };
    const kind = (isCopy && acceptedKind(message, type)) || (message.fromGlobex ? undefined : SENT_KINDS.get(type));
    if (!kind) return readReply(message, type, line);
    return kind === 'replace' || kind === 'cancel'
      ? readChange(message, kind, context)
      : readSent(message, kind, context);
  } catch (thrown) {
    const mayBeRfq = !message.fromGlobex && (type === undefined || SENT_KINDS.get(type) === 'rfq');
    const instrument = ifReadable(() => readInstrument(message, isCopy).instrument);
    const possibleRfq = { at: ifReadable(() => message.at), instrument };
    return { kind: 'unreadable', line, cause: describeCause(thrown), possibleRfq: mayBeRfq ? possibleRfq : undefined };
  }
}
