import type { ReactNode } from 'react';
import { CopyBlock } from '../design/copy-block';
import { Panel } from '../design/panel';
import { curlCommand } from './curl';

interface SameRequestProps {
  path: string;
  body?: object;
  /** The request's `against` parameter. Drafts are private, so a request against one needs an API key. */
  against: string | undefined;
}

/** What a page asked the API, as a curl command. */
export function SameRequest({ path, body, against }: SameRequestProps): ReactNode {
  const key = against?.startsWith('draft:') ? '$CROSSBOOK_KEY' : undefined;
  return (
    <Panel title="The same request" hint="For a developer, to ask from your order system">
      <CopyBlock label="the request" text={curlCommand(location.origin + path, { body, key })} />
    </Panel>
  );
}
