import { SIDES } from '@crossbook/matching';
import type { Outcome, ReplayResult, ReplayedCross } from '@crossbook/replay';
import type { CellValue } from '@crossbook/tables';

const RULES = ['baseline', 'scenario'] as const;
const SIDE_COLUMNS = { filled: 'filled', from_book: 'fromBook', resting: 'resting', cancelled: 'cancelled' } as const;

const CROSS_COLUMNS: Record<string, (cross: ReplayedCross) => CellValue> = {
  product: (cross) => cross.product,
  product_class: (cross) => cross.productClass,
  protocol: (cross) => cross.protocol,
  cross_time: (cross) => cross.crossTime,
  trade_date: (cross) => cross.tradeDate,
  price: (cross) => cross.price,
  quantity: (cross) => cross.quantity,
  changed: (cross) => cross.changed,
};

const OUTCOME_COLUMNS: Record<string, (outcome: Outcome) => CellValue> = {
  advisory: (outcome) => outcome.advisory,
  verdict: (outcome) => outcome.verdict,
  findings: ({ findings }) => findings.map(({ code }) => code).join(' '),
  permitted: ({ permitted }) => permitted.join(' '),
  allocation_quantity: (outcome) => outcome.allocationQuantity,
  crossed_quantity: (outcome) => outcome.crossedQuantity,
  reasons: ({ findings }) => findings.map(({ message }) => message).join(' '),
  warnings: ({ warnings }) => warnings.map(({ code }) => code).join(' '),
};

const COLUMNS = [
  ...Object.entries(CROSS_COLUMNS),
  ...RULES.flatMap((side) =>
    Object.entries(OUTCOME_COLUMNS).map(
      ([name, cell]) => [`${side}_${name}`, (cross: ReplayedCross) => cell(cross[side])] as const,
    ),
  ),
];

/** These follow `unreadable` and `sheet`, so that no released column moves. */
const LATER_COLUMNS = Object.entries<(cross: ReplayedCross) => CellValue>({
  protocol_inferred: ({ baseline, scenario }) => baseline.protocolInferred ?? scenario.protocolInferred,
  baseline_not_checked: ({ baseline }) => baseline.notChecked.join(' '),
  scenario_not_checked: ({ scenario }) => scenario.notChecked.join(' '),
  ...Object.fromEntries(
    RULES.flatMap((rules) =>
      SIDES.flatMap((side) =>
        Object.entries(SIDE_COLUMNS).map(([name, figure]) => [
          `${rules}_${side}_${name}`,
          (cross: ReplayedCross) => cross[rules][side]?.[figure],
        ]),
      ),
    ),
  ),
});

/** Results as the rows of a table, after its header. */
export async function* resultRows(batches: AsyncIterable<ReplayResult[]>): AsyncGenerator<CellValue[]> {
  yield [
    'id',
    'line',
    ...COLUMNS.map(([name]) => name),
    'unreadable',
    'sheet',
    ...LATER_COLUMNS.map(([name]) => name),
    'file',
    'file_line',
  ];
  for await (const results of batches) {
    for (const result of results) {
      const cells = (columns: typeof COLUMNS): CellValue[] =>
        columns.map(([, cell]) => ('unreadable' in result ? undefined : cell(result)));
      const unreadable = 'unreadable' in result ? result.unreadable : undefined;
      yield [
        result.id,
        result.line,
        ...cells(COLUMNS),
        unreadable,
        result.sheet,
        ...cells(LATER_COLUMNS),
        result.file,
        result.fileLine,
      ];
    }
  }
}
