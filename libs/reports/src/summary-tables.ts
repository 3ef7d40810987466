import { LINE_CLASSES, REPLAY_VERDICTS, type LineCounts, type Tally } from '@crossbook/replay';
import type { ReportedSummary } from './reported-replay';
import { counted, findingName, inWords, sentenceCase } from './words';

// The figures of a summary, for the report and the workbook alike.

export interface Measure {
  name: string;
  baseline: number;
  scenario: number;
}

type Figure = Exclude<keyof Tally, 'findings' | 'probable' | 'matched'>;

/** The figures to report, with their labels. Quantities are left out unless some cross was matched against a book. */
export function listFigures({ baseline, scenario }: ReportedSummary): [Figure, string][] {
  const verdicts = REPLAY_VERDICTS.map((verdict): [Figure, string] => [verdict, sentenceCase(verdict)]);
  if (baseline.matched + scenario.matched === 0) return verdicts;
  return [...verdicts, ['allocationQuantity', 'Quantity allocated'], ['crossedQuantity', 'Quantity crossed']];
}

export function listTotals(summary: ReportedSummary): Measure[] {
  const { baseline, scenario } = summary;
  return listFigures(summary).map(([figure, name]) => ({
    name,
    baseline: baseline[figure],
    scenario: scenario[figure],
  }));
}

/** How many crosses have each kind of finding, the most common first. */
export function listFindingCounts({ baseline, scenario }: Pick<ReportedSummary, 'baseline' | 'scenario'>): Measure[] {
  const codes = Object.keys({ ...baseline.findings, ...scenario.findings }) as (keyof Tally['findings'])[];
  return codes
    .map((code) => ({
      name: findingName(code),
      baseline: baseline.findings[code] ?? 0,
      scenario: scenario.findings[code] ?? 0,
    }))
    .sort((a, b) => b.baseline + b.scenario - a.baseline - a.scenario);
}

export function listLineCounts({ lines }: ReportedSummary): [string, number][] {
  return Object.entries(LINE_CLASSES).flatMap(([name, label]): [string, number][] => {
    const count = lines?.[name as keyof LineCounts];
    return count ? [[label, count]] : [];
  });
}

/** Sentences on what could not be checked from the files. */
export function listLimits({ notChecked = {}, notes }: ReportedSummary): string[] {
  const facts = Object.entries(notChecked).map(
    ([fact, count]) => `${inWords(fact)} (${counted(count, 'cross', 'crosses')})`,
  );
  return facts.length > 0 ? [`Not in the file, so not checked: ${facts.join(', ')}.`, ...notes] : notes;
}
