import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { FirstFew } from '../design/first-few';
import { Panel, Sentences } from '../design/panel';
import { counted } from '../design/words';

export function ChangeList({ summaries }: { summaries: string[] }): ReactNode {
  return (
    <Panel title="What changes" hint={counted(summaries.length, 'difference')}>
      {summaries.length === 0 && <Text c="dimmed">Nothing differs in meaning.</Text>}
      <FirstFew items={summaries} most={12}>
        {(shown) => <Sentences sentences={shown} />}
      </FirstFew>
    </Panel>
  );
}
