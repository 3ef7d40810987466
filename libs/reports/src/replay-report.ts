import { formatCount } from '@crossbook/problems';
import type { CrossDetail, SweepPoint } from '@crossbook/replay';
import { renderCross } from './cross-report';
import { facts, html, list, section, table, type Column, type Content } from './html';
import { filesTable, renderPage, verdictTag } from './report-page';
import type { ReportedReplay, ReportedSummary } from './reported-replay';
import { describeScenario, describeSweep } from './scenario-words';
import { listFigures, listFindingCounts, listLimits, listLineCounts, listTotals, type Measure } from './summary-tables';
import { describeCaveats, describeOutcome, headline } from './summary-words';
import { crossName, describeAllocations, describePlace, formatMoment, listFindings, sentenceCase } from './words';

/** A report must stay small enough to mail. The workbook has every result. */
export const MAX_REPORTED_CROSSES = 200;

export interface ReplayReport extends ReportedReplay {
  /** The crosses shown in full: those that need attention, violations first, or for a what-if those that changed. */
  listed: CrossDetail[];
}

const CROSS_COLUMNS: Column<CrossDetail>[] = [
  { heading: 'Time', kind: 'nowrap', cell: ({ crossTime }) => formatMoment(crossTime) },
  { heading: 'Product', cell: ({ product }) => product },
];

function noteRest(shown: number, all: number): Content {
  const text = `These are the first ${formatCount(shown)} of ${formatCount(all)}. The workbook has them all.`;
  return shown < all && html`<p class="quiet">${text}</p>`;
}

function renderCheckList({ listed, summary, findings }: ReplayReport): Content {
  const link = (cross: CrossDetail): Content => html`<a href="#cross-${listed.indexOf(cross)}">${crossName(cross)}</a>`;
  const operator: Column<CrossDetail> = { heading: 'Operator', cell: ({ operators }) => operators?.join(', ') };
  const review: Column<CrossDetail> = {
    heading: 'Review',
    kind: 'nowrap',
    cell: ({ reviews }) => sentenceCase(reviews.at(-1)?.outcome ?? 'open'),
  };
  return section(
    'Crosses that need attention',
    table(listed, [
      { heading: 'Cross', cell: link },
      ...CROSS_COLUMNS,
      { heading: 'Verdict', cell: ({ baseline }) => verdictTag(baseline.verdict) },
      { heading: 'Finding', cell: ({ baseline }) => listFindings(baseline) },
      ...(listed.some(({ operators }) => operators) ? [operator] : []),
      ...(findings ? [review] : []),
    ]),
    noteRest(listed.length, summary.baseline.violation + summary.baseline.undetermined),
  );
}

function renderEvidence(report: ReplayReport): Content {
  // prettier-ignore
  const articles = report.listed.map((cross, index) => html`<article id="cross-${index}">
<h3>${crossName(cross)} ${verdictTag(cross.baseline.verdict)}</h3>${renderCross(cross, report)}</article>`);
  return section('The evidence', articles);
}

function renderComparison(heading: string, measures: Measure[]): Content {
  const difference = ({ baseline, scenario }: Measure): Content =>
    scenario !== baseline && `${scenario < baseline ? '−' : '+'}${formatCount(Math.abs(scenario - baseline))}`;
  return table(measures, [
    { heading, cell: ({ name }) => name },
    { heading: 'Own date', kind: 'figure', cell: ({ baseline }) => formatCount(baseline) },
    { heading: 'Scenario', kind: 'figure', cell: ({ scenario }) => formatCount(scenario) },
    { heading: 'Change', kind: 'figure', cell: difference },
  ]);
}

function renderSweep({ summary, options }: ReplayReport, points: SweepPoint[]): Content {
  const figures = listFigures(summary).map(([figure, heading]): Column<SweepPoint> => {
    return { heading, kind: 'figure', cell: (point) => formatCount(point[figure]) };
  });
  return section('Sweep', table(points, [{ heading: describeSweep(options), cell: ({ value }) => value }, ...figures]));
}

function renderWhatIf(report: ReplayReport): Content {
  const { summary, listed } = report;
  const findings = listFindingCounts(summary);
  const changed = table(listed, [
    { heading: 'Cross', cell: crossName },
    ...CROSS_COLUMNS,
    { heading: 'Own date', cell: ({ baseline }) => verdictTag(baseline.verdict) },
    { heading: 'Scenario', cell: ({ scenario }) => verdictTag(scenario.verdict) },
    { heading: 'Finding in the scenario', cell: ({ scenario }) => listFindings(scenario) },
    { heading: 'Allocated', kind: 'figure', cell: describeAllocations },
  ]);
  return [
    section('Totals', renderComparison('Measure', listTotals(summary))),
    findings.length > 0 && section('Findings', renderComparison('Crosses with', findings)),
    summary.sweep && renderSweep(report, summary.sweep),
    listed.length > 0 && section('Crosses that would change', changed, noteRest(listed.length, summary.changed)),
  ];
}

function renderUnreadable({ firstUnreadable, unreadableRows }: ReportedSummary): Content {
  const causes = firstUnreadable.map((row) => html`<b>${describePlace(row)}.</b> ${row.unreadable}`);
  return (
    causes.length > 0 && section('Lines that could not be read', list(causes), noteRest(causes.length, unreadableRows))
  );
}

function renderSources({ inputs, summary }: ReplayReport): Content {
  const lines = listLineCounts(summary).map(([name, count]) => [name, formatCount(count)] as const);
  const limits = listLimits(summary);
  return [
    section('What was read', filesTable(inputs), facts(Object.fromEntries(lines))),
    limits.length > 0 && section('What the files cannot show', list(limits)),
  ];
}

/** A check or a what-if as one HTML page that needs nothing else. */
export function renderReplayReport(report: ReplayReport): string {
  const { name, kind, status, options, summary, findings, listed } = report;
  const caveats = describeCaveats(kind, status, summary).map((sentence) => html`<p>${sentence}</p>`);
  const isCheck = kind === 'check';
  const scenario = describeScenario(options).join(' ');
  return renderPage(
    `${name}: ${headline(kind, summary)}`,
    report,
    html`<h1>${headline(kind, summary)}</h1>`,
    html`<p class="lead">${isCheck ? describeOutcome(summary.baseline, findings) : `Scenario: ${scenario}`}</p>`,
    isCheck && html`<p class="quiet">${scenario}</p>`,
    caveats.length > 0 && html`<div class="notice caveat">${caveats}</div>`,
    isCheck ? listed.length > 0 && renderCheckList(report) : renderWhatIf(report),
    renderUnreadable(summary),
    renderSources(report),
    isCheck && listed.length > 0 && renderEvidence(report),
  );
}
