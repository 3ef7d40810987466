import { Anchor, Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, asUpload, unwrapResponse } from '../api/client';
import { useAction } from '../api/queries';
import { Panel } from '../design/panel';
import { Failure } from '../design/states';
import { ReadingFields } from '../replays/reading-fields';
import { ReplayFilesInput } from '../replays/replay-files-input';
import type { Replay } from '../replays/replay-frame';
import { replayLink } from '../replays/replay-links';
import type { Options } from '../replays/scenario-choices';

/** Given `earlier`, it checks that replay's files again, together with any newly added files. */
export function CheckForm({ earlier }: { earlier?: Replay }): ReactNode {
  const navigate = useNavigate();
  const [files, setFiles] = useState<File[]>([]);
  const [options, setOptions] = useState<Options>({ matchedOrders: true, ...earlier?.options });
  const [showsReading, setShowsReading] = useState(!!earlier);
  const set = (changes: Options): void => setOptions({ ...options, ...changes });
  const query = { ...options, changes: undefined };
  const upload = files.length > 0 ? asUpload(...files) : undefined;
  const run = useAction(
    () =>
      unwrapResponse(
        earlier
          ? api.POST('/v1/replays/{id}/again', { params: { path: { id: earlier.id }, query }, ...upload })
          : api.POST('/v1/replays', { params: { query }, ...asUpload(...files) }),
      ),
    (check) => navigate(replayLink(check)),
  );
  return (
    <form
      className="screen-only"
      onSubmit={(event) => {
        event.preventDefault();
        run.mutate();
      }}
    >
      <Panel title={earlier && `Check ${earlier.name} again`} hint="Its reviews carry over">
        <Stack gap="sm">
          <ReplayFilesInput
            files={files}
            title={earlier ? 'Drop any more files here' : "Drop the day's logs here, or choose them"}
            onChange={setFiles}
          />
          {showsReading && <ReadingFields options={options} set={set} />}
          <Failure error={run.error} />
          <Group align="center">
            <Checkbox
              mr="auto"
              label="Matched orders"
              description="Also examine the firm's own orders that traded with each other."
              checked={options.matchedOrders ?? false}
              onChange={({ target }) => set({ matchedOrders: target.checked })}
            />
            {run.isPending && upload && <Text c="dimmed">Uploading. Keep this page open.</Text>}
            <Anchor
              component="button"
              type="button"
              aria-expanded={showsReading}
              onClick={() => setShowsReading(!showsReading)}
            >
              Time zone and other options
            </Anchor>
            <Button type="submit" disabled={!earlier && !upload} loading={run.isPending}>
              Check the log
            </Button>
          </Group>
        </Stack>
      </Panel>
    </form>
  );
}
