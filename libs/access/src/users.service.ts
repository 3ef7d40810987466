import { validate } from '@crossbook/contract';
import { Problem, invalid, quote } from '@crossbook/problems';
import { Database, changeAccess, type AuditEvent, type Transaction, type User } from '@crossbook/store';
import { Injectable } from '@nestjs/common';
import { forgetAttempts } from './password-throttle';
import type { Actor, Role } from './permissions';
import { hashPassword } from './secrets';
import { NewUserRequest, UpdateUserRequest, type UserDto, type UserListDto } from './users.dto';

/** How long a password set from the command line works for a single sign-on user, or with passwords off. */
export const RECOVERY_MINUTES = 60;

function toDto({ id, name, role, issuer, subject, disabled, disabledByProvider, createdAt }: User): UserDto {
  const signOn = issuer && subject ? { issuer, subject, disabledByProvider } : {};
  return { id, name, role: role as Role, ...signOn, disabled, createdAt: createdAt.toISOString() };
}

/** The provider decides a single sign-on account's role, and whether the person may sign in. */
function requireOwnToChange(user: User, { role, disabled, password }: UpdateUserRequest, isRecovery: boolean): void {
  if (!user.issuer) return;
  const refuse = (field: string, remedy: string): never => {
    throw new Problem('conflict', `${user.name} uses single sign-on. ${remedy}`, { field });
  };
  if (role && role !== user.role) refuse('role', 'Change their role at the provider.');
  if (password && !isRecovery) refuse('password', 'They have no password here.');
  if (disabled === false && user.disabledByProvider) refuse('disabled', 'Give them a role at the provider.');
}

export async function insertUser(
  transaction: Transaction,
  given: Pick<User, 'name' | 'role' | 'passwordHash'>,
  actor: string,
): Promise<[User, AuditEvent]> {
  const name = given.name.toLowerCase();
  if (await transaction.users.findByName(name)) {
    throw new Problem('conflict', `There is a user ${name} already. Choose another name.`, { field: 'name' });
  }
  const user = await transaction.users.create({ ...given, name });
  return [user, { actor, action: 'user.created', subject: `user:${name}`, detail: { role: user.role } }];
}

/** Needs only a database, and checks its own input, so the command line can use it with no service running. */
@Injectable()
export class UsersService {
  constructor(private readonly database: Database) {}

  async list(): Promise<UserListDto> {
    return { users: (await this.database.users.list()).map(toDto) };
  }

  async create(request: NewUserRequest, actor: Pick<Actor, 'name'>): Promise<UserDto> {
    const { name, role, password } = validate(NewUserRequest, request);
    const passwordHash = await hashPassword(password);
    return toDto(
      await changeAccess(this.database, (transaction) =>
        insertUser(transaction, { name, role, passwordHash }, actor.name),
      ),
    );
  }

  async update(idOrName: string, request: UpdateUserRequest, actor: Pick<Actor, 'name' | 'via'>): Promise<UserDto> {
    const { password, ...settings } = validate(UpdateUserRequest, request);
    if (!password && Object.keys(settings).length === 0)
      throw invalid('body', 'is empty. Give role, disabled or password.');
    const passwordHash = password && (await hashPassword(password));
    const isRecovery = actor.via === 'command-line';
    const recoveryUntil = isRecovery ? new Date(Date.now() + RECOVERY_MINUTES * 60_000) : null;
    return changeAccess(this.database, async (transaction) => {
      const before = await transaction.users.findByIdOrName(idOrName);
      if (!before) throw new Problem('not-found', `There is no user ${quote(idOrName)}.`);
      requireOwnToChange(before, request, isRecovery);
      const user = await transaction.users.update(before.id, {
        ...settings,
        ...(passwordHash && { passwordHash, recoveryUntil }),
        ...(settings.disabled && { disabledByProvider: false }),
      });
      const wasAdmin = before.role === 'admin' && !before.disabled;
      if (wasAdmin && (await transaction.users.countEnabled(['admin'])) === 0) {
        throw new Problem('conflict', `${user.name} is the only admin. Make another one first.`);
      }
      if (password || user.disabled) await transaction.sessions.deleteForUser(user.id);
      // A new password is how someone who is locked out gets back in.
      if (password) await forgetAttempts(transaction, user.name);
      const detail = { ...settings, ...(password && { passwordReset: true }) };
      return [toDto(user), { actor: actor.name, action: 'user.updated', subject: `user:${user.name}`, detail }];
    });
  }
}
