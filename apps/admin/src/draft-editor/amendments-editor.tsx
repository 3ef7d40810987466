import type { Amendment, Scope } from '@crossbook/rulebook';
import { ActionIcon, Button, Group, Text } from '@mantine/core';
import { Pencil, Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { AmendmentDialog } from '../amendments/amendment-dialog';
import { AmendmentTable } from '../amendments/amendment-table';
import { Panel } from '../design/panel';

interface AmendmentsEditorProps {
  amendments: Amendment[];
  scopes: Scope[];
  onChange: (amendments: Amendment[]) => void;
}

export function AmendmentsEditor({ amendments, scopes, onChange }: AmendmentsEditorProps): ReactNode {
  // The index of the amendment being edited. `amendments.length` means a new one.
  const [editing, setEditing] = useState<number>();
  const add = (
    <Button size="xs" variant="default" leftSection={<Plus size={14} />} onClick={() => setEditing(amendments.length)}>
      Add amendment
    </Button>
  );
  const buttons = (_: Amendment, index: number): ReactNode => (
    <Group gap={2} wrap="nowrap" justify="flex-end">
      <ActionIcon size={30} aria-label={`Edit amendment ${index + 1}`} onClick={() => setEditing(index)}>
        <Pencil size={14} />
      </ActionIcon>
      <ActionIcon
        size={30}
        aria-label={`Remove amendment ${index + 1}`}
        onClick={() => onChange(amendments.toSpliced(index, 1))}
      >
        <X size={14} />
      </ActionIcon>
    </Group>
  );
  return (
    <Panel
      title="Amendments"
      hint="Each applies over the advisory in force, from its date until the next advisory"
      actions={add}
      flush
    >
      {amendments.length === 0 ? (
        <Text p="md" c="dimmed">
          There are no amendments.
        </Text>
      ) : (
        <AmendmentTable amendments={amendments} lastColumn={{ heading: 'Actions', kind: 'buttons', cell: buttons }} />
      )}
      {editing !== undefined && (
        <AmendmentDialog
          scopes={scopes}
          initial={amendments[editing]}
          submitLabel="Done"
          onSubmit={(amendment) => {
            onChange(amendments.toSpliced(editing, 1, amendment));
            setEditing(undefined);
          }}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Panel>
  );
}
