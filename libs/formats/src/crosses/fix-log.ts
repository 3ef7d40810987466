import { invalid, quote } from '@crossbook/problems';
import type { ReplayInput } from '@crossbook/replay';
import { fixFields, readLines, type FixField, type Line, type TextFile } from '../tables';
import { CrossBuilder } from './cross-builder';
import { logTimes, readInstrument, readSide, readTerms, readTimeInForce, references } from './log-message';
import type { LogMessage, Reject } from './log-message';
import { RowFault, causeOf, detach, type Reading } from './reading';

const TAG = {
  begin: 8,
  orderId: 11,
  sequence: 34,
  type: 35,
  quantity: 38,
  orderStatus: 39,
  price: 44,
  rejectedSequence: 45,
  sender: 49,
  sendingTime: 52,
  side: 54,
  target: 56,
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
  link: 583,
} as const;

const KINDS = new Map<string, LogMessage['kind']>([
  ['R', 'rfq'],
  ['s', 'rfc'],
  ['D', 'order'],
]);
const ID_TAGS = { rfq: TAG.rfqId, rfc: TAG.crossId, order: TAG.orderId };
const PRODUCT_TYPES = new Map<string | undefined, LogMessage['type']>([
  ['FUT', 'future'],
  ['OPT', 'option'],
]);
/** An iLink 2 SenderCompID: the session, the firm, and a fault-tolerance letter. */
const COMP_ID = /^(\w{3}(\w{3}))[UNPB]$/;

const firmOf = (compId = ''): string => detach(COMP_ID.exec(compId)?.[2] ?? compId.slice(0, 200));
const sessionOf = (compId = ''): string => COMP_ID.exec(compId)?.[1] ?? compId.slice(0, 200);

class FixMessage {
  constructor(private readonly fields: FixField[]) {}

  get(wanted: number): string | undefined {
    return this.fields.find(([tag]) => tag === wanted)?.[1].trim() || undefined;
  }

  all(wanted: number): string[] {
    return this.fields.flatMap(([tag, value]) => (tag === wanted ? value.trim() : []));
  }

  get at(): LogMessage['at'] {
    const tag = [TAG.firstSendingTime, TAG.sendingTime, TAG.transactTime].find((each) => this.get(each));
    if (!tag) throw new RowFault(`Tag ${TAG.sendingTime}, the sending time, is missing. Check that the line is whole.`);
    return logTimes.read(this.get(tag) as string, `Tag ${tag}`);
  }

  /** Market data has no sender at times, but Globex then names itself in the RFQ's id. */
  get fromGlobex(): boolean {
    return /^CME/i.test(this.get(TAG.sender) ?? this.get(TAG.rfqId) ?? '');
  }
}

function readReject(message: FixMessage, type: string): Reject | undefined {
  const rejected =
    type === '3' ||
    type === 'j' ||
    (type === '8' && (message.get(TAG.orderStatus) === '8' || message.get(TAG.executionType) === '8')) ||
    (type === 'b' && message.get(TAG.quoteStatus) === '5');
  if (!rejected) return undefined;
  const target = message.get(TAG.target);
  const id = message.get(TAG.rejectedId);
  const bySequence = references(sessionOf(target), [['sequence', message.get(TAG.rejectedSequence)]]);
  const byId = references(firmOf(target), [
    ['order', message.get(TAG.orderId) ?? id],
    ['rfc', message.get(TAG.crossId) ?? id],
    ['rfq', message.get(TAG.rfqId) ?? id],
  ]);
  return { at: message.at, references: [...bySequence, ...byId] };
}

function readSent(message: FixMessage, kind: LogMessage['kind'], line: number, linkTag: number): LogMessage {
  const sender = message.get(TAG.sender);
  const firm = firmOf(sender);
  const text = (tag: number): string | undefined => message.get(tag) && detach(message.get(tag)?.slice(0, 200) ?? '');
  const id = text(ID_TAGS[kind]);
  const sideIds = kind === 'rfc' ? message.all(TAG.orderId) : [];
  const [smallest] = message.all(TAG.quantity).sort((a, b) => Number(a) - Number(b));
  const side = kind === 'order' ? readSide(message.get(TAG.side)) : undefined;
  if (kind === 'order' && !side) throw new RowFault(`Tag ${TAG.side}, the side, must be 1 or 2.`);
  return {
    kind,
    line,
    at: message.at,
    firm,
    instrument: readInstrument(message.get(TAG.instrument), `Tag ${TAG.instrument}, the instrument,`),
    type: PRODUCT_TYPES.get(message.get(TAG.securityType)),
    id,
    references: [
      ...references(sessionOf(sender), [['sequence', message.get(TAG.sequence)]]),
      ...references(firm, [[kind, id], ...sideIds.slice(0, 2).map((each): [string, string] => ['order', each])]),
    ],
    link: kind === 'order' ? text(linkTag) : undefined,
    side,
    timeInForce: readTimeInForce(message.get(TAG.timeInForce)),
    ...readTerms(message.get(TAG.price), smallest),
  };
}

/** A line can hold several messages. */
function messagesIn(text: string): FixMessage[] {
  const groups: FixField[][] = [];
  for (const field of fixFields(text)) {
    if (field[0] === TAG.begin || groups.length === 0) groups.push([]);
    groups.at(-1)?.push(field);
  }
  return groups.map((fields) => new FixMessage(fields));
}

/** An iLink 2 log. Body lengths and checksums are not tested, since logs mask and reword fields. */
export async function* readFixLog(file: TextFile, { options, skipped }: Reading): AsyncGenerator<ReplayInput[]> {
  const { link = String(TAG.link) } = options;
  if (!/^\d{1,6}$/.test(link)) throw invalid('link', `must be a tag's number for a FIX log, not ${quote(link)}.`);
  const builder = new CrossBuilder(skipped);

  function readMessage(message: FixMessage, line: number): void {
    const type = message.get(TAG.type);
    if (!type && message.get(TAG.begin))
      throw new RowFault(`Tag ${TAG.type} is missing. Check that the line is whole.`);
    const kind = message.fromGlobex ? undefined : KINDS.get(type ?? '');
    const reject = type && readReject(message, type);
    if (reject) builder.reject(reject);
    else if (!kind) skipped.other++;
    else if (kind === 'order' && !message.get(Number(link))) skipped.unpairedOrders++;
    else builder.add(readSent(message, kind, line, Number(link)));
  }

  function readLine({ line, text, fault }: Line): void {
    if (fault) return builder.add({ line, unreadable: fault });
    const messages = messagesIn(text);
    if (messages.length === 0 && text.trim() !== '') skipped.other++;
    for (const message of messages) {
      try {
        readMessage(message, line);
      } catch (thrown) {
        builder.add({ line, unreadable: causeOf(thrown) });
      }
    }
  }

  for await (const lines of readLines(file)) {
    lines.forEach(readLine);
    yield builder.take();
  }
  yield builder.take(true);
}
