import { Spoiler, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Panel, Sentences } from '../design/panel';
import { counted } from '../design/words';

export function ChangeList({ summaries }: { summaries: string[] }): ReactNode {
  const list = <Sentences sentences={summaries} />;
  return (
    <Panel title="What changes" hint={counted(summaries.length, 'difference')}>
      {summaries.length === 0 && <Text c="dimmed">Nothing differs in meaning.</Text>}
      {summaries.length > 8 ? (
        <Spoiler maxHeight={144} showLabel={`Show all ${summaries.length}`} hideLabel="Show fewer">
          {list}
        </Spoiler>
      ) : (
        list
      )}
    </Panel>
  );
}
