import { hashPassword, hashSecret, insertUser, newSecret } from '@crossbook/access';
import { Problem } from '@crossbook/problems';
import { Settings } from '@crossbook/runtime';
import { Database, changeAccess, type Repositories } from '@crossbook/store';
import { Injectable } from '@nestjs/common';
import { requirePasswordsOn } from './password-policy';
import type { SetUpRequest } from './sessions.dto';
import { startSession, type Login } from './sessions.service';

export const SET_UP_HOURS = 24;

async function requireValidToken(repositories: Repositories, token: string): Promise<void> {
  if (await repositories.users.count()) throw new Problem('conflict', 'Set-up is done already. Sign in.');
  if (await repositories.setUpTokens.isValid(hashSecret(token))) return;
  throw new Problem('forbidden', 'The set-up link is wrong or has expired. Restart the service for a new one.', {
    field: 'token',
  });
}

/** Creates the first admin, given the token that the service prints at start. */
@Injectable()
export class SetUpService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /** With passwords off, the first admin comes by single sign-on. */
  async isNeeded(): Promise<boolean> {
    return this.settings.CROSSBOOK_PASSWORDS && (await this.database.users.count()) === 0;
  }

  /** Earlier tokens stay valid, since instances that start together each print their own. */
  async issueToken(): Promise<string> {
    const token = newSecret();
    const expiresAt = new Date(Date.now() + SET_UP_HOURS * 3_600_000);
    await this.database.setUpTokens.create(hashSecret(token), expiresAt);
    return token;
  }

  async complete({ token, name, password }: SetUpRequest): Promise<Login> {
    requirePasswordsOn(this.settings);
    // Checked before hashing, which is slow, and again under the lock.
    await requireValidToken(this.database, token);
    const passwordHash = await hashPassword(password);
    return changeAccess(this.database, async (transaction) => {
      await requireValidToken(transaction, token);
      await transaction.setUpTokens.deleteAll();
      const [user, event] = await insertUser(transaction, { name, role: 'admin', passwordHash }, 'set-up link');
      return [await startSession(transaction, user), event];
    });
  }
}
