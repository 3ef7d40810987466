import type { FindingCounts, LineCounts, ReplayKind, ReplayResult, Review } from '@crossbook/replay';
import type { ScenarioChoice, SourceFile, SourcesSummary, TotalsData } from '@crossbook/replay';

export interface ReportedSummary extends TotalsData, SourcesSummary {
  lines?: LineCounts;
  notes: string[];
}

/** A replay that has ended, in a service or in the command. */
export interface ReportedReplay {
  name: string;
  kind: ReplayKind;
  status: string;
  options: ScenarioChoice;
  revision: number;
  createdAt: string;
  /** Absent for a local replay on the command line, which has no users or reviews. */
  createdBy?: string;
  findings?: FindingCounts;
  inputs: SourceFile[];
  summary: ReportedSummary;
}

/** A result with its latest review. */
export type ReviewedResult = ReplayResult & { review?: Review };
