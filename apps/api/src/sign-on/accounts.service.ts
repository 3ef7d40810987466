import type { Role } from '@crossbook/access';
import { Database, changeAccess, type AuditEvent, type Transaction, type User } from '@crossbook/store';
import { Injectable } from '@nestjs/common';
import { startSession, type Login } from '../auth/sessions.service';
import { suggestName } from './claims';
import type { Identity } from './openid-provider';

const ACTOR = 'single sign-on';

export type Refusal = 'no-role' | 'disabled';

async function createAccount(
  transaction: Transaction,
  { issuer, subject, claims }: Identity,
  role: Role,
): Promise<User> {
  const wanted = suggestName(claims);
  let name = wanted;
  for (let number = 2; await transaction.users.findByName(name); number++) name = `${wanted}-${number}`;
  const user = await transaction.users.create({ name, role, issuer, subject });
  const detail = { role, issuer, subject };
  await transaction.audit.append({ actor: ACTOR, action: 'user.created', subject: `user:${name}`, detail });
  return user;
}

/** With no role the account is disabled, so that its logins and keys stop too, until a role comes back. */
async function applyRole(transaction: Transaction, before: User, role: Role | undefined): Promise<User> {
  const disabledByAdmin = before.disabled && !before.disabledByProvider;
  const disabled = !role;
  if (disabledByAdmin || (disabled === before.disabled && (disabled || role === before.role))) return before;
  const user = await transaction.users.update(before.id, { role, disabled, disabledByProvider: disabled });
  if (disabled) await transaction.sessions.deleteForUser(user.id);
  const detail = { role: user.role, disabled };
  await transaction.audit.append({ actor: ACTOR, action: 'user.updated', subject: `user:${user.name}`, detail });
  return user;
}

/** Single sign-on accounts. They are looked up by issuer and subject, never by name. */
@Injectable()
export class AccountsService {
  constructor(private readonly database: Database) {}

  signIn(identity: Identity, role: Role | undefined, address: string): Promise<Login | Refusal> {
    const { issuer, subject } = identity;
    return changeAccess(this.database, async (transaction): Promise<[Login | Refusal, AuditEvent]> => {
      const known = await transaction.users.findByIdentity(issuer, subject);
      const user = known
        ? await applyRole(transaction, known, role)
        : role && (await createAccount(transaction, identity, role));
      if (user && !user.disabled) {
        const event = { actor: user.name, subject: `user:${user.name}`, detail: { address, issuer } };
        return [await startSession(transaction, user), { ...event, action: 'login.succeeded' }];
      }
      const reason = role ? 'disabled' : 'no-role';
      return [
        reason,
        {
          actor: 'not signed in',
          action: 'login.failed',
          subject: user ? `user:${user.name}` : 'unknown user',
          detail: { address, issuer, subject, reason },
        },
      ];
    });
  }
}
