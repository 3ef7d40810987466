import { Code } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Schemas } from '../api/client';
import { Notice } from '../design/notice';
import { counted } from '../design/words';

export function Verification({ intact, records, revisions, headHash, fault }: Schemas['VerificationDto']): ReactNode {
  if (!intact) {
    return (
      <Notice tone="bad" title="The chain is broken">
        {fault}
      </Notice>
    );
  }
  return (
    <Notice tone="good" title="The chain is intact">
      {counted(records, 'record')} and {counted(revisions, 'revision')} match their hashes. The last hash is{' '}
      <Code>{headHash}</Code>
    </Notice>
  );
}
