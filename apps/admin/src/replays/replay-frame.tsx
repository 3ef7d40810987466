import { describeCaveats, describePlace } from '@crossbook/reports';
import { Button, Group, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Navigate, useLocation, useParams } from 'react-router';
import type { Schemas } from '../api/client';
import { useGet } from '../api/queries';
import { Notice } from '../design/notice';
import { Panel } from '../design/panel';
import { Loaded } from '../design/states';
import { counted } from '../design/words';
import { UnknownSecurityIds } from './replay-files';
import { againLink, isUnderWay, replayLink } from './replay-links';

export type Replay = Schemas['ReplayDto'];

/** Polls the replay in the URL until it ends. Redirects if a check is opened as a what-if, or the reverse. */
export function LoadedReplay({
  kind,
  children,
}: {
  kind: Replay['kind'];
  children: (replay: Replay) => ReactNode;
}): ReactNode {
  const { id = '' } = useParams();
  const { search } = useLocation();
  const query = useGet(
    '/v1/replays/{id}',
    { path: { id } },
    { placeholderData: undefined, refetchInterval: ({ state }) => isUnderWay(state.data) && 500 },
  );
  return (
    <Loaded query={query} height={500}>
      {(replay) => (replay.kind === kind ? children(replay) : <Navigate to={replayLink(replay) + search} replace />)}
    </Loaded>
  );
}

function Running({ status, progress, crosses }: Replay): ReactNode {
  return (
    <Panel>
      <Group justify="space-between" mb="xs">
        <Text fw={500}>{status === 'queued' ? 'Waiting for a worker' : `${Math.floor(100 * progress)}% done`}</Text>
        <Text c="dimmed">{counted(crosses, 'cross', 'crosses')} so far. It goes on if you leave.</Text>
      </Group>
      <Progress value={100 * progress} aria-label="Progress" transitionDuration={400} />
    </Panel>
  );
}

function Caveats({ kind, status, summary }: Replay): ReactNode {
  const caveats = summary ? describeCaveats(kind, status, summary) : [];
  if (!summary || caveats.length === 0) return null;
  const [unreadable] = summary.firstUnreadable;
  const show = (view: string, label: string): ReactNode => (
    <Button size="xs" variant="default" component={Link} to={`?show=${view}#results`}>
      {label}
    </Button>
  );
  const weak = !!(summary.baseline.probable || summary.scenario.probable) && show('weak', 'Show the weak verdicts');
  const unread = unreadable && show('unreadable', 'Show the unread lines');
  return (
    <Notice
      tone="warn"
      actions={
        (weak || unread) && (
          <>
            {weak}
            {unread}
          </>
        )
      }
    >
      {caveats.join(' ')}
      {unreadable && (
        <Text size="xs" c="dimmed">
          {describePlace(unreadable)}: {unreadable.unreadable}
        </Text>
      )}
    </Notice>
  );
}

/** A replay's progress or error, and the caveats on its figures. */
export function ReplayState({ replay }: { replay: Replay }): ReactNode {
  const { error, summary } = replay;
  return (
    <>
      {isUnderWay(replay) && <Running {...replay} />}
      {error && (
        <Notice tone="bad" title={error.title}>
          {error.detail}
        </Notice>
      )}
      <Caveats {...replay} />
      {summary && <UnknownSecurityIds summary={summary} againLink={againLink(replay)} />}
    </>
  );
}
