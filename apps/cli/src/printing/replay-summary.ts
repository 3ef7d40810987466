import { formatCount } from '@crossbook/problems';
import { LINE_CLASSES, type LineCounts, type Tally } from '@crossbook/replay';
import type { ReplaySummary } from '@crossbook/trade-logs';
import { table } from './layout';

const MEASURES = {
  compliant: 'Compliant',
  violation: 'Violation',
  undetermined: 'Undetermined',
  exempt: 'Exempt',
  allocationQuantity: 'Allocated',
  crossedQuantity: 'Crossed',
} as const;

const formatTally = (tally: Tally): string[] =>
  Object.keys(MEASURES).map((name) => formatCount(tally[name as keyof typeof MEASURES]));

/** Lists every class of line, even with a count of zero, so that the reader sees which classes exist. */
function formatLines(lines: LineCounts): string {
  const rows = Object.entries(LINE_CLASSES).map(([name, label]) => [
    label,
    formatCount(lines[name as keyof LineCounts]),
  ]);
  const total = Object.values(lines).reduce((sum, count) => sum + count, 0);
  return table(['Lines', 'Count'], [...rows, ['In all', formatCount(total)]]);
}

function formatNotChecked({ notChecked = {} }: ReplaySummary): string[] {
  const facts = Object.entries(notChecked).map(([fact, crosses]) => `${fact} (${formatCount(crosses)})`);
  return facts.length > 0 ? [`Not checked, and in how many crosses: ${facts.join(', ')}`] : [];
}

function formatFiles({ files = [] }: ReplaySummary): string[] {
  const rows = files.map(({ name, description }) => [name, description]);
  return files.length > 0 ? [table(['File', 'Read as'], rows)] : [];
}

function formatMatchedOrders({ matchedOrders }: ReplaySummary): string[] {
  if (!matchedOrders) return [];
  const [tooSoon, rested] = [formatCount(matchedOrders.tooSoon), formatCount(matchedOrders.rested)];
  return [`Pairs of own orders that traded with each other: ${tooSoon} inside the wait, ${rested} after it.`];
}

export function formatReplaySummary(summary: ReplaySummary): string {
  const { crosses, changed, unreadableRows, baseline, scenario, sweep = [], firstUnreadable, notes } = summary;
  const rows = [
    ['Own date', ...formatTally(baseline)],
    ['Scenario', ...formatTally(scenario)],
    ...sweep.map((point) => [`At ${point.value}`, ...formatTally(point)]),
  ];
  const codes = Object.keys({ ...baseline.findings, ...scenario.findings }) as (keyof Tally['findings'])[];
  const findings = codes.map((code) => [
    code,
    ...[baseline, scenario].map((side) => formatCount(side.findings[code] ?? 0)),
  ]);
  return [
    `Crosses: ${formatCount(crosses)}. Changed by the scenario: ${formatCount(changed)}. Unreadable rows: ${formatCount(unreadableRows)}.`,
    table(['Rules', ...Object.values(MEASURES)], rows),
    ...(findings.length > 0 ? [table(['Finding', 'Own date', 'Scenario'], findings)] : []),
    ...formatMatchedOrders(summary),
    ...formatNotChecked(summary),
    ...formatFiles(summary),
    ...(summary.lines ? [formatLines(summary.lines)] : []),
    ...firstUnreadable.map(
      ({ line, file, fileLine = line, unreadable }) => `Line ${fileLine}${file ? ` of ${file}` : ''}: ${unreadable}`,
    ),
    ...notes,
  ].join('\n');
}
