import { protocolName } from '@crossbook/rulebook';
import type { Schemas } from '../api/client';
import { formatMoment } from '../design/times';
import { counted } from '../design/words';

export type Options = Schemas['ReplayOptionsDto'];

export const FIGURE_NAMES = { percent: 'Allocation (%)', minSeconds: 'Least wait (s)', maxSeconds: 'Most wait (s)' };

export const isUnderWay = (replay?: Pick<Schemas['ReplayDto'], 'status'>): boolean =>
  replay?.status === 'queued' || replay?.status === 'running';

export function describeSweep({ sweep = 'percent', sweepProtocol = 'C' }: Options): string {
  return `${protocolName(sweepProtocol)} ${FIGURE_NAMES[sweep].toLowerCase()}`;
}

export function describeScenario(options: Options): string {
  const { against, revision, knownAt, changes, sweep, strict } = options;
  const parts = [
    against?.startsWith('draft:') ? 'A draft' : (against ?? "Each date's own rules"),
    revision && `as of revision ${revision}`,
    knownAt && `as known at ${formatMoment(knownAt)}`,
    changes?.length && `with ${counted(changes.length, 'change')}`,
    sweep && `sweeping ${describeSweep(options)}`,
    strict && 'strict',
  ];
  return parts.filter(Boolean).join(', ');
}
