import { readDay, type Instant, type TradeDate } from '@crossbook/calendar';
import type { Exchange, Product, ProductType } from '@crossbook/products';
import type { ProtocolAnswer, Ruling } from './answer';
import type { Certainty } from './certainty';
import { PROTOCOLS, type AllocationKind, type Figures, type Protocol, type Status } from './model';
import { PROTOCOL_DEFINITIONS } from './protocols';
import { RuleContext } from './rule-context';
import type { Rulebook } from './rulebook';
import { sameValue } from './same-value';

interface ProtocolValues {
  Status: Status;
  Certainty: Certainty;
  MinSeconds: number | null;
  MaxSeconds: number | null;
  PreCrossSeconds: number | null;
  AllocationKind: AllocationKind | null;
  Percent: number | null;
  PercentIsFloor: boolean | null;
}

export type ProtocolValue = keyof ProtocolValues;

/** Such as `gStatus` and `cPercent`. A protocol has columns only for the figures that it can have. */
type ProtocolCells = {
  [Value in ProtocolValue as `${Lowercase<Protocol>}${Value}`]?: ProtocolValues[Value];
};

/** The part of a row that the rules decide. */
interface RuleCells extends ProtocolCells {
  advisory: string;
  preExecution: Ruling['preExecution'];
  hoursFrom: string | null;
  hoursTo: string | null;
  permitted: Protocol[];
  permittedInHours: Protocol[];
  warnings: string[];
}

export interface FlatRow extends RuleCells {
  code: string;
  type: ProductType;
  exchange: Exchange;
  productClass: string;
  revision: number;
  tradeDate: string;
  /** The last trade date on which the row holds. Null if this revision never changes it. */
  validUntil: string | null;
}

export interface FlatTable {
  revision: number;
  tradeDate: string;
  rows: FlatRow[];
}

const READ_VALUE: { [Value in ProtocolValue]: (answer: ProtocolAnswer) => ProtocolValues[Value] | undefined } = {
  Status: ({ status }) => status,
  Certainty: ({ certainty }) => certainty,
  MinSeconds: ({ minSeconds }) => minSeconds,
  MaxSeconds: ({ maxSeconds }) => maxSeconds,
  PreCrossSeconds: ({ preCrossSeconds }) => preCrossSeconds,
  AllocationKind: ({ allocation }) => allocation?.kind,
  Percent: ({ allocation }) => allocation?.percent,
  PercentIsFloor: ({ allocation }) => allocation && (allocation.atLeast ?? false),
};

const VALUES_FOR_FIGURE: Record<keyof Figures, ProtocolValue[]> = {
  minSeconds: ['MinSeconds'],
  maxSeconds: ['MaxSeconds'],
  preCrossSeconds: ['PreCrossSeconds'],
  allocationKind: ['AllocationKind'],
  percent: ['Percent', 'PercentIsFloor'],
};

export const PROTOCOL_COLUMNS = PROTOCOLS.flatMap((protocol) => {
  const figures = PROTOCOL_DEFINITIONS[protocol].figures.flatMap((figure) => VALUES_FOR_FIGURE[figure]);
  const values: ProtocolValue[] = ['Status', 'Certainty', ...figures];
  return values.map((value) => ({ name: `${protocol.toLowerCase()}${value}`, protocol, value }));
});

function ruleCells(rulebook: Rulebook, { code, type }: Product, tradeDate: TradeDate): RuleCells {
  const ruleContext = new RuleContext(rulebook, rulebook.catalogue.resolve(code, type, 'product'), { tradeDate }, {});
  const { ruling } = ruleContext;
  const { hours } = ruling.preExecutionDetail;
  return {
    advisory: ruleContext.ruleset.advisory,
    preExecution: ruling.preExecution,
    hoursFrom: hours?.from ?? null,
    hoursTo: hours?.to ?? null,
    permitted: ruling.permitted,
    permittedInHours: ruleContext.rulingInHours.permitted,
    ...Object.fromEntries(
      PROTOCOL_COLUMNS.map(({ name, protocol, value }) => [
        name,
        READ_VALUE[value](ruling.protocols[protocol]) ?? null,
      ]),
    ),
    warnings: [...new Set(ruleContext.warningsFor(ruling).map((warning) => warning.code))],
  };
}

/** The trade date of a date, or, without one, the present trade date. */
export function tableDate({ calendar }: Rulebook, date: string | undefined, now: () => Instant): TradeDate {
  return date === undefined ? calendar.tradeDateOf(now()) : calendar.onOrAfter(readDay(date, 'date'));
}

/** Every product's answer on a trade date, as values with no sentences, for a program that cannot run the engine. */
export function flatTable(rulebook: Rulebook, tradeDate: TradeDate): FlatTable {
  const { revision, calendar, spans } = rulebook;
  const laterStarts = spans
    .filter(({ firstDay }) => firstDay > tradeDate.day)
    .map(({ firstDay }) => calendar.onOrAfter(firstDay));
  const rows = rulebook.data.products.map((product): FlatRow => {
    const { code, type, exchange, productClass } = product;
    const cells = ruleCells(rulebook, product, tradeDate);
    const nextChange = laterStarts.find((start) => !sameValue(cells, ruleCells(rulebook, product, start)));
    const validUntil = nextChange ? calendar.before(nextChange.day).text : null;
    return { code, type, exchange, productClass, revision, tradeDate: tradeDate.text, validUntil, ...cells };
  });
  return { revision, tradeDate: tradeDate.text, rows };
}

/** The header and rows of the table's CSV form, in which a list has spaces between its items. */
export function flatTableCells({ rows }: FlatTable): (string | number | boolean | null)[][] {
  const toCells = (row: FlatRow): (string | number | boolean | null)[] =>
    (Object.values(row) as Required<FlatRow>[keyof FlatRow][]).map((value) =>
      Array.isArray(value) ? value.join(' ') : value,
    );
  return [Object.keys(rows[0] ?? {}), ...rows.map(toCells)];
}
