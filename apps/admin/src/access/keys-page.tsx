import { Button, Checkbox, Code, Group, SimpleGrid, Text } from '@mantine/core';
import { KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, bodyOf, type Schemas } from '../api/client';
import { useAction, useGet } from '../api/queries';
import { CopyBlock } from '../design/copy-block';
import { DataTable, type Column } from '../design/data-table';
import { FormDialog } from '../design/form-dialog';
import { Notice } from '../design/notice';
import { Panel } from '../design/panel';
import { Empty, Loaded } from '../design/states';
import { StatusTag } from '../design/status';
import { formatMoment } from '../design/times';
import { NumberField, TextField } from '../inputs/value-fields';
import { AccessFrame } from './access-frame';
import type { Permission } from './session';

type Key = Schemas['KeyDto'];

const SCOPES: Record<Permission, string> = {
  'rules:read': 'Look up, match and check',
  'drafts:read': 'Read drafts',
  'drafts:write': 'Write drafts',
  'drafts:approve': 'Approve drafts',
  'drafts:publish': 'Publish drafts',
  'replays:read': 'Read replays',
  'replays:write': 'Run replays',
  'audit:read': 'Read the audit log',
  'metrics:read': 'Read metrics',
  'access:manage': 'Manage users and keys',
};

const COLUMNS: Column<Key>[] = [
  { heading: 'Name', cell: ({ name }) => <Text fw={500}>{name}</Text> },
  { heading: 'Key', kind: 'nowrap', cell: ({ prefix }) => <Code>{prefix}…</Code> },
  { heading: 'It may', width: '30%', cell: ({ scopes }) => scopes.map((scope) => SCOPES[scope]).join('; ') },
  { heading: 'Acts as', cell: ({ owner }) => owner ?? 'Shared' },
  { heading: 'Status', cell: ({ status }) => <StatusTag status={status} /> },
  { heading: 'Expires', kind: 'nowrap', cell: ({ expiresAt }) => formatMoment(expiresAt) },
];

function NewKeyDialog({
  onMade,
  onClose,
}: {
  onMade: (key: Schemas['NewKeyDto']) => void;
  onClose: () => void;
}): ReactNode {
  const [body, setBody] = useState<Schemas['NewKeyRequest']>({ name: '', scopes: ['rules:read'], expiresInDays: 90 });
  const set = (changes: Partial<typeof body>): void => setBody({ ...body, ...changes });
  const create = useAction(
    () => bodyOf(api.POST('/v1/keys', { body })),
    (key) => {
      onMade(key);
      onClose();
    },
  );
  return (
    <FormDialog
      title="Create a key"
      submitLabel="Create key"
      action={create}
      onSubmit={create.mutate}
      onClose={onClose}
    >
      <Group gap="sm">
        <TextField
          label="What it is for"
          flex={1}
          required
          data-autofocus
          maxLength={60}
          value={body.name}
          onChange={(name = '') => set({ name })}
        />
        <NumberField
          label="Days it lasts"
          w={100}
          required
          value={body.expiresInDays}
          onChange={(expiresInDays) => set({ expiresInDays })}
        />
      </Group>
      <Checkbox.Group label="It may" value={body.scopes} onChange={(scopes) => set({ scopes: scopes as Permission[] })}>
        <SimpleGrid cols={2} spacing="xs" verticalSpacing="xs" mt={4}>
          {Object.entries(SCOPES).map(([scope, label]) => (
            <Checkbox key={scope} value={scope} label={label} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
      <Checkbox
        mt="xs"
        label="Shared"
        description="It outlives your account, but cannot write or approve drafts, or manage access. Otherwise it acts as you."
        checked={!!body.shared}
        onChange={({ target }) => set({ shared: target.checked })}
      />
    </FormDialog>
  );
}

function RevokeDialog({ target: { id, name }, onClose }: { target: Key; onClose: () => void }): ReactNode {
  const revoke = useAction(() => bodyOf(api.DELETE('/v1/keys/{id}', { params: { path: { id } } })), onClose);
  return (
    <FormDialog
      title={`Revoke ${name}?`}
      submitLabel="Revoke"
      danger
      action={revoke}
      onSubmit={revoke.mutate}
      onClose={onClose}
    >
      <Text>Whatever uses this key is refused from now on. This cannot be undone.</Text>
    </FormDialog>
  );
}

export default function KeysPage(): ReactNode {
  const list = useGet('/v1/keys', {});
  const [creating, setCreating] = useState(false);
  const [made, setMade] = useState<Schemas['NewKeyDto']>();
  const [revoking, setRevoking] = useState<Key>();
  const revokeButton = (key: Key): ReactNode =>
    !key.revokedAt && (
      <Button size="compact-sm" variant="subtle" aria-label={`Revoke ${key.name}`} onClick={() => setRevoking(key)}>
        Revoke
      </Button>
    );
  return (
    <AccessFrame addLabel="Create a key" onAdd={() => setCreating(true)}>
      {made && (
        <Notice tone="good" title={`Copy the key for ${made.name} now: it is shown only this once`}>
          <CopyBlock label="the key" text={made.secret} />
        </Notice>
      )}
      <Loaded query={list}>
        {({ keys }) => (
          <Panel flush>
            {keys.length === 0 ? (
              <Empty icon={KeyRound} title="No keys yet">
                A key lets an order system or a script call the API, with only the rights that you give it.
              </Empty>
            ) : (
              <DataTable
                label="Keys"
                rows={keys}
                columns={[...COLUMNS, { heading: 'Actions', kind: 'buttons', cell: revokeButton }]}
              />
            )}
          </Panel>
        )}
      </Loaded>
      {creating && <NewKeyDialog onMade={setMade} onClose={() => setCreating(false)} />}
      {revoking && <RevokeDialog target={revoking} onClose={() => setRevoking(undefined)} />}
    </AccessFrame>
  );
}
