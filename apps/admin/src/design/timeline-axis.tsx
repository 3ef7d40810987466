import type { MessageTimeline } from '@crossbook/reports';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { SecondsAxis } from './seconds-axis';

export function TimelineAxis({ timeline }: { timeline: MessageTimeline | undefined }): ReactNode {
  if (!timeline) return null;
  const { span, window, pins, caption } = timeline;
  return (
    <div>
      <SecondsAxis
        label={`${pins.map(({ label }) => label).join('; ')}. ${caption}`}
        span={span}
        window={window && { ...window, tone: 'good' }}
        pins={pins}
        maxTicks={10}
      />
      <Text size="xs" c="dimmed" mt="xs">
        {caption}
      </Text>
    </div>
  );
}
