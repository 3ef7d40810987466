import { columnTitle } from './audit-columns';
import type { AuditRow } from './audit-row';
import { references, type LogMessage, type OrderChange, type PartyDetails, type Reply } from './log-events';
import type { UnreadableLine } from './log-events';
import { ifReadable, readCrossType, readInstrumentName, readList, readOrderType, readSide } from './log-fields';
import { readTerms, readText, readTimeInForce } from './log-fields';
import { RowFault, detach } from './reading';

const ORDER_IDS = ['order', 'globex', 'request', 'flow'] as const;
const ALL_IDS = ['order', 'rfc', 'rfq', 'globex', 'request', 'flow'] as const;

type Ids = readonly (typeof ALL_IDS)[number][];

function readReferences(row: AuditRow, ids: Ids, owner = row.field('owner') ?? ''): string[] {
  return references(
    owner,
    ids.map((name) => [name, row.field(name)]),
  );
}

/** A reply may name no firm, so a sent message is indexed by its ids both with and without the firm. */
const ownReferences = (row: AuditRow, ids: Ids): string[] => [
  ...new Set([...readReferences(row, ids), ...readReferences(row, ids, '')]),
];

export function readSent(row: AuditRow, kind: LogMessage['kind']): LogMessage {
  const isOrder = kind === 'order';
  const side = kind === 'rfq' ? undefined : readSide(row.field('side'));
  if (kind !== 'rfq' && !side) throw new RowFault(`${columnTitle('side')} must be B or S.`);
  if (kind === 'rfc' && !row.field('rfc'))
    throw new RowFault(`${columnTitle('rfc')} is empty, so the row has no other side.`);
  const readQualifier = (): LogMessage['timeInForce'] => readTimeInForce(row.field('qualifier'));
  return {
    kind,
    line: row.line,
    at: row.at,
    raw: detach(row.raw),
    firm: readText(row.field('owner')) ?? '',
    executingFirm: readText(row.field('firm')),
    ...readInstrumentName(row.field('instrument'), columnTitle('instrument')),
    id: readText(row.field(kind)),
    references: ownReferences(row, ALL_IDS),
    link: kind === 'rfq' ? undefined : readText(row.field(isOrder ? 'link' : 'rfc')),
    protocol: kind === 'rfc' ? readCrossType(row.field('crossType')) : undefined,
    side,
    timeInForce: isOrder ? readQualifier() : ifReadable(readQualifier),
    orderType: isOrder ? readOrderType(row.field('orderType')) : undefined,
    ...readTerms(row.field('price'), row.field('quantity')),
    operator: readText(row.field('operator')),
    accounts: readList(row.field('account')),
    orderIds: readList(row.field('order')),
    partyIds: readList(row.field('party')),
  };
}

export function readChange(row: AuditRow, kind: OrderChange['kind']): OrderChange {
  const linked = kind === 'replace' && row.field('link');
  return {
    kind,
    line: row.line,
    at: row.at,
    raw: detach(row.raw),
    // Cross ID is left out: both orders share it, so it cannot identify one.
    references: ownReferences(row, ORDER_IDS),
    targets: readReferences(row, ORDER_IDS),
    asOrder: linked ? ifReadable(() => readSent(row, 'order')) : undefined,
    ...readTerms(row.field('price'), row.field('quantity')),
  };
}

export function readReply(row: AuditRow, reply: Pick<Reply, 'kind' | 'refuses'>): Reply {
  return { ...reply, line: row.line, at: row.at, references: readReferences(row, ALL_IDS) };
}

export function readParty(row: AuditRow): PartyDetails {
  return {
    kind: 'party',
    line: row.line,
    at: ifReadable(() => row.at),
    id: readText(row.field('party')) ?? '',
    session: readText(row.field('owner')) ?? '',
    executingFirm: readText(row.field('firm')),
    account: readText(row.field('account')),
  };
}

export function unreadableRow(row: AuditRow, cause: string, mayBeRfq: boolean): UnreadableLine {
  const possibleRfq = {
    at: ifReadable(() => row.at),
    instrument: ifReadable(() => readInstrumentName(row.field('instrument'), '').instrument),
  };
  return { kind: 'unreadable', line: row.line, cause, possibleRfq: mayBeRfq ? possibleRfq : undefined };
}
