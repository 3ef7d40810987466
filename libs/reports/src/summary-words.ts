import { formatCount, joinWords } from '@crossbook/problems';
import type { FindingCounts, ReplayKind, Tally } from '@crossbook/replay';
import type { ReportedSummary } from './reported-replay';
import { counted } from './words';

type Summary = Pick<ReportedSummary, 'crosses' | 'changed' | 'unreadableRows' | 'lines' | 'baseline' | 'scenario'>;

const crosses = (count: number): string => counted(count, 'cross', 'crosses');

/** "2 of 214 crosses need attention". */
export function headline(kind: ReplayKind, summary: Summary): string {
  const { crosses: all, changed, unreadableRows, baseline } = summary;
  if (all === 0) return unreadableRows > 0 ? 'No cross could be read' : 'No crosses were found';
  if (kind === 'what-if') return `${changed ? formatCount(changed) : 'None'} of ${crosses(all)} would change`;
  const count = baseline.violation + baseline.undetermined;
  if (count > 0) return `${formatCount(count)} of ${crosses(all)} ${count === 1 ? 'needs' : 'need'} attention`;
  return `No findings in ${unreadableRows > 0 ? `the ${crosses(all)} that could be read` : crosses(all)}`;
}

function describeReviews({ violation, undetermined, open, escalated }: FindingCounts): string[] {
  if (violation + undetermined === 0) return [];
  const waiting =
    open > 0 ? `${formatCount(open)} ${open === 1 ? 'awaits' : 'await'} review` : 'Each has been reviewed';
  return [escalated > 0 ? `${waiting}, and ${formatCount(escalated)} escalated.` : `${waiting}.`];
}

/** What follows a check's headline: "1 broke the rule, 1 could not be decided and 212 complied." */
export function describeOutcome(
  { violation, undetermined, compliant, exempt }: Tally,
  findings?: FindingCounts,
): string {
  const counts = [
    [violation, 'broke the rule'],
    [undetermined, 'could not be decided'],
    [compliant, 'complied'],
    [exempt, exempt === 1 ? 'was exempt' : 'were exempt'],
  ] as const;
  const parts = counts.flatMap(([count, words]) => (count > 0 ? `${formatCount(count)} ${words}` : []));
  return [...(parts.length > 0 ? [`${joinWords(parts)}.`] : []), ...(findings ? describeReviews(findings) : [])].join(
    ' ',
  );
}

function describeWeakVerdicts(kind: ReplayKind, { baseline, scenario }: Summary): string | false {
  const [own, other] = [baseline.probable ?? 0, scenario.probable ?? 0];
  const verdicts =
    kind === 'check'
      ? `${counted(own, 'verdict')} ${own === 1 ? 'rests' : 'rest'}`
      : `${counted(own, 'verdict')} of the baseline and ${formatCount(other)} of the scenario rest`;
  return own + other > 0 && `${verdicts} on weak values: the notices that we hold do not confirm them.`;
}

/** Warnings that the figures may be incomplete or uncertain. */
export function describeCaveats(kind: ReplayKind, status: string, summary: Summary): string[] {
  const unread = summary.lines?.unreadable ?? summary.unreadableRows;
  return [
    status !== 'done' && 'It stopped early, so these figures cover only part of the file.',
    describeWeakVerdicts(kind, summary),
    unread > 0 && `${counted(unread, 'line')} could not be read, so any cross there was not checked.`,
  ].filter((sentence) => sentence !== false);
}
