import { Anchor, Button, Checkbox, Grid, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, asUpload, unwrapResponse, type Schemas } from '../api/client';
import { useAction, useGet } from '../api/queries';
import { Page } from '../design/page';
import { Panel } from '../design/panel';
import { Failure, Loaded } from '../design/states';
import { useUrlState } from '../inputs/url-state';
import { ReadingFields } from './reading-fields';
import { ReplayFilesInput } from './replay-files-input';
import { replayLink } from './replay-links';
import type { Options } from './scenario-choices';
import { ScenarioFields } from './scenario-fields';
import { SweepFields } from './sweep-fields';

/** Given `earlier`, it reuses that replay's files, together with any newly added files. */
function ReplayForm({ earlier }: { earlier?: Schemas['ReplayDto'] }): ReactNode {
  const navigate = useNavigate();
  const [files, setFiles] = useState<File[]>([]);
  const upload = files.length > 0 ? asUpload(...files) : undefined;
  const [options, setOptions] = useState<Options>(earlier?.options ?? {});
  const fields = { options, set: (changes: Options) => setOptions({ ...options, ...changes }) };
  const query = { ...options, changes: options.changes && JSON.stringify(options.changes) };
  const run = useAction(
    () => {
      if (earlier)
        return unwrapResponse(
          api.POST('/v1/replays/{id}/again', { params: { path: { id: earlier.id }, query }, ...upload }),
        );
      if (upload) return unwrapResponse(api.POST('/v1/replays', { params: { query }, ...upload }));
      return unwrapResponse(api.POST('/v1/replays/demo', { params: { query } }));
    },
    (replay) => navigate(replayLink(replay)),
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        run.mutate();
      }}
    >
      <Grid>
        <Grid.Col span={{ base: 12, md: 5 }}>
          <Panel title="Files" hint="An ambiguous time or number is never guessed">
            <Stack>
              {earlier && <Text fw={500}>The files of {earlier.name}</Text>}
              <ReplayFilesInput files={files} title={earlier && 'Drop any more files here'} onChange={setFiles} />
              <Checkbox
                label="Matched orders"
                description="In a log, also examine the firm's own orders that traded with each other."
                checked={options.matchedOrders ?? false}
                onChange={({ target }) => fields.set({ matchedOrders: target.checked })}
              />
              <ReadingFields {...fields} />
              <Anchor href="/v1/replays/demo" download size="xs">
                Download the made-up demo file, to see the columns
              </Anchor>
            </Stack>
          </Panel>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 7 }}>
          <Stack>
            <ScenarioFields {...fields} />
            <SweepFields {...fields} />
            <Failure error={run.error} />
            <Group justify="flex-end">
              {run.isPending && upload && <Text c="dimmed">Uploading. Keep this page open.</Text>}
              <Button type="submit" loading={run.isPending}>
                {(earlier ?? upload) ? 'Run the replay' : 'Run it on the demo file'}
              </Button>
            </Group>
          </Stack>
        </Grid.Col>
      </Grid>
    </form>
  );
}

export default function NewReplayPage(): ReactNode {
  const [{ again }] = useUrlState<'again'>();
  const earlier = useGet('/v1/replays/{id}', { path: { id: again ?? '' } }, { enabled: !!again });
  return (
    <Page
      title="New replay"
      lead="See how past crosses would have fared under other rules. With no scenario, it is a check of the log."
    >
      {again ? <Loaded query={earlier}>{(replay) => <ReplayForm earlier={replay} />}</Loaded> : <ReplayForm />}
    </Page>
  );
}
