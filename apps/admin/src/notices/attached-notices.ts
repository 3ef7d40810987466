import { createContext } from 'react';
import { useSession } from '../access/session';
import { useGet } from '../api/queries';
import type { Schemas } from '../api/client';

/** The advisory whose notice is on screen. Clicking a citation of it scrolls the notice instead of navigating. */
export const ShownNotice = createContext<string | undefined>(undefined);

/** The notice attached to an advisory, if there is one and this user may read it. */
export function useAttachedNotice(advisory: string | undefined): Schemas['AttachedNoticeDto'] | undefined {
  const enabled = useSession().can('drafts:read') && !!advisory;
  const { data } = useGet('/v1/notices', {}, { enabled });
  return enabled ? data?.notices.find((notice) => notice.advisory === advisory) : undefined;
}

export const documentUrl = (hash: string): string => `/v1/documents/${hash}/file`;
