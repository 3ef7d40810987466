import { applyEdits, lintRulebook, type Lint, type RulebookContent } from '@crossbook/rulebook';
import { useWindowEvent } from '@mantine/hooks';
import type { UseMutationResult } from '@tanstack/react-query';
import { useDeferredValue, useMemo, useRef, useState } from 'react';
import { useSession } from '../access/session';
import { api, unwrapResponse, toProblem, type Schemas } from '../api/client';
import { queryClient, useAction } from '../api/queries';
import { withEdit, type Parts, type Unsaved } from './unsaved';

export interface SavedDraft {
  draft: Schemas['DraftDto'];
  content: RulebookContent;
}

export interface WorkingCopy {
  saved: Parts;
  /** The saved parts, with the unsaved edits applied. */
  parts: Parts;
  lints: Lint[];
  unsaved: Unsaved | undefined;
  /** False if the browser has no room to keep the unsaved edits. */
  kept: boolean;
  edit: (parts: Partial<Parts>) => void;
  setUnsaved: (unsaved: Unsaved | undefined) => void;
  save: UseMutationResult<unknown, Error, Unsaved>;
}

/**
 * Fetches the version before the content. If someone saves in between, our version is the older one, so our save is
 * refused and cannot overwrite theirs.
 */
export async function readDraft(id: string): Promise<SavedDraft> {
  const params = { path: { id } };
  const draft = await unwrapResponse(api.GET('/v1/drafts/{id}', { params }));
  return { draft, content: await unwrapResponse(api.GET('/v1/drafts/{id}/content', { params })) };
}

function loadUnsaved(key: string): Unsaved | undefined {
  try {
    return (JSON.parse(localStorage.getItem(key) ?? 'null') as Unsaved | null) ?? undefined;
  } catch {
    return undefined;
  }
}

function storeUnsaved(key: string, unsaved: Unsaved | undefined): boolean {
  try {
    if (unsaved) localStorage.setItem(key, JSON.stringify(unsaved));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

/** Keeps unsaved edits in this browser for each user, so that they survive a reload, a crash or an expired login. */
export function useWorkingCopy({ draft, content }: SavedDraft): WorkingCopy {
  const key = `crossbook:unsaved:${useSession().name}:${draft.id}`;
  const [{ unsaved, kept }, setState] = useState(() => ({ unsaved: loadUnsaved(key), kept: true }));
  const latest = useRef(unsaved);
  const setUnsaved = (next: Unsaved | undefined): void => {
    latest.current = next;
    setState({ unsaved: next, kept: storeUnsaved(key, next) });
  };
  useWindowEvent('storage', (event) => event.key === key && setUnsaved(loadUnsaved(key)));
  useWindowEvent('beforeunload', (event) => unsaved && !kept && event.preventDefault());

  const { rulesets, ...lists } = content;
  const saved = {
    amendments: [],
    tradingHours: [],
    ...lists,
    ruleset: rulesets.find(({ advisory }) => advisory === draft.ruleset?.advisory),
  };

  const edits = useDeferredValue(unsaved?.after);
  const lints = useMemo(() => {
    if (!edits) return draft.lints;
    const { ruleset, ...edited } = edits;
    const others = content.rulesets.filter(({ advisory }) => !ruleset || advisory !== draft.advisory);
    const whole = { ...applyEdits(content, edited), rulesets: ruleset ? [...others, ruleset] : others };
    const own = ruleset?.advisory ?? draft.advisory;
    return lintRulebook(whole).filter(({ severity, advisory }) => severity === 'error' || advisory === own);
  }, [edits, draft, content]);

  const save = useAction(async (sent: Unsaved) => {
    const body = { ...sent.after, version: sent.version };
    const stored = await unwrapResponse(
      api.PATCH('/v1/drafts/{id}', { params: { path: { id: draft.id } }, body }),
    ).catch(async (error: Error) => {
      // Refetching loads the other editor's version, which shows the offer to merge the two.
      if (toProblem(error).code === 'edit-conflict') await queryClient.invalidateQueries();
      throw error;
    });
    await queryClient.invalidateQueries();
    // What was typed while the save was under way is still unsaved.
    const now = latest.current;
    if (!now || now === sent) setUnsaved(undefined);
    else setUnsaved({ ...now, version: stored.version, before: { ...now.before, ...sent.after } });
  });

  const edit = (parts: Partial<Parts>): void => setUnsaved(withEdit(unsaved, saved, draft.version, parts));
  return { saved, parts: { ...saved, ...unsaved?.after }, lints, unsaved, kept, edit, setUnsaved, save };
}
