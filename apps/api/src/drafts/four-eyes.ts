import { ROLES, ROLE_PERMISSIONS, type Actor } from '@crossbook/access';
import type { Draft, Repositories } from '@crossbook/store';

const APPROVING_ROLES = ROLES.filter((role) => ROLE_PERMISSIONS[role].includes('drafts:approve'));

/**
 * Approval is needed if any enabled approver other than the draft's first writer exists. Approvers who edited it later
 * still count, or editing would be a way to skip approval.
 */
export async function needsApproval(repositories: Repositories, { writerIds }: Draft): Promise<boolean> {
  return (await repositories.users.countEnabled(APPROVING_ROLES, writerIds.slice(0, 1))) > 0;
}

/** The reason that this actor may not approve the draft, or undefined if they may. */
export function whyCannotApprove({ user, permissions }: Actor, { writerIds }: Draft): string | undefined {
  if (!permissions.has('drafts:approve')) return 'Approving needs the drafts:approve permission.';
  if (!user) return 'Only a named user can approve, and this key belongs to none. Sign in, or use a key of your own.';
  if (writerIds.includes(user.id)) return `${user.name} wrote or edited this draft. Ask an approver who did not.`;
  return undefined;
}

export function addWriter(writerIds: string[], { user }: Actor): string[] {
  return user && !writerIds.includes(user.id) ? [...writerIds, user.id] : writerIds;
}
