import type { Schemas } from '../api/client';

type Replay = Pick<Schemas['ReplayDto'], 'id' | 'kind'>;

export const SECTIONS = { check: '/checks', 'what-if': '/replays' };

export const replayLink = ({ id, kind }: Replay): string => `${SECTIONS[kind]}/${id}`;

/** A link to the form that runs the same files again. */
export const againLink = ({ id, kind }: Replay): string =>
  `${kind === 'check' ? '/checks' : '/replays/new'}?again=${id}`;

export const isUnderWay = (replay?: Pick<Schemas['ReplayDto'], 'status'>): boolean =>
  replay?.status === 'queued' || replay?.status === 'running';
