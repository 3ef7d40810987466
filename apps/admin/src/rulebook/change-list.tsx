import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { FirstFew } from '../design/first-few';
import { Panel, Sentences } from '../design/panel';
import { counted } from '../design/words';

interface Change {
  summary: string;
  kind?: string;
}

function Changes({ title, changes, max }: { title: string; changes: Change[]; max: number }): ReactNode {
  return (
    <Panel title={title} hint={counted(changes.length, 'difference')}>
      {changes.length === 0 && <Text c="dimmed">Nothing differs in meaning.</Text>}
      <FirstFew items={changes} max={max}>
        {(shown) => <Sentences sentences={shown.map(({ summary }) => summary)} />}
      </FirstFew>
    </Panel>
  );
}

/** Lists changed citations apart from changed values, since an import can change hundreds of citations. */
export function ChangeList({ changes }: { changes: Change[] }): ReactNode {
  const evidence = changes.filter(({ kind }) => kind === 'evidence');
  return (
    <>
      <Changes title="What changes" changes={changes.filter(({ kind }) => kind !== 'evidence')} max={12} />
      {evidence.length > 0 && <Changes title="Same value, new source" changes={evidence} max={3} />}
    </>
  );
}
