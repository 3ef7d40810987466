import { validate } from '@crossbook/contract';
import { Problem, invalid, quote } from '@crossbook/problems';
import { Database, changeAccess, type AuditEvent, type KeyWithOwner } from '@crossbook/store';
import { Injectable } from '@nestjs/common';
import { KEY_DAYS, NewKeyRequest, type KeyDto, type KeyListDto, type NewKeyDto } from './keys.dto';
import type { Actor, Permission } from './permissions';
import { hashSecret, newSecret } from './secrets';

export const KEY_PREFIX = 'cbk_';
const SHOWN_CHARACTERS = 10;
const DAY_MS = 86_400_000;
/** Scopes refused to a key with no owner, or its creator could use it to pose as a second person. */
const PERSONAL_SCOPES: Permission[] = ['drafts:write', 'drafts:approve', 'access:manage'];
function keyStatus({ revokedAt, expiresAt, owner }: KeyWithOwner): KeyDto['status'] {
  if (revokedAt) return 'revoked';
  if (expiresAt.getTime() <= Date.now()) return 'expired';
  return owner?.disabled ? 'owner-disabled' : 'active';
}

function toDto(key: KeyWithOwner): KeyDto {
  const { id, name, prefix } = key;
  return {
    id,
    name,
    prefix,
    scopes: key.scopes as Permission[],
    owner: key.owner?.name,
    status: keyStatus(key),
    createdAt: key.createdAt.toISOString(),
    expiresAt: key.expiresAt.toISOString(),
    revokedAt: key.revokedAt?.toISOString(),
  };
}

function toAuditEvent(key: KeyWithOwner, action: AuditEvent['action'], actor: Pick<Actor, 'name'>): AuditEvent {
  const { name, prefix, scopes, owner, expiresAt } = toDto(key);
  return {
    actor: actor.name,
    action,
    subject: `key:${key.id}`,
    detail: { name, prefix, scopes, expiresAt, ...(owner && { owner }) },
  };
}

function checkScopes({ scopes, shared }: NewKeyRequest, { permissions }: Actor): void {
  const beyond = scopes.find((scope) => !permissions.has(scope));
  if (beyond) throw new Problem('forbidden', `You cannot give a key ${beyond}, which you lack.`, { field: 'scopes' });
  const personal = shared && scopes.find((scope) => PERSONAL_SCOPES.includes(scope));
  if (personal)
    throw invalid('scopes', `of a shared key cannot include ${personal}. Leave it out, or leave out shared.`);
}

/** Needs only a database, and checks its own input, so the command line can use it with no service running. */
@Injectable()
export class KeysService {
  constructor(private readonly database: Database) {}

  async list(): Promise<KeyListDto> {
    return { keys: (await this.database.keys.list()).map(toDto) };
  }

  async create(request: NewKeyRequest, actor: Actor): Promise<NewKeyDto> {
    const { name, scopes, shared, expiresInDays = KEY_DAYS.default } = validate(NewKeyRequest, request);
    checkScopes(request, actor);
    const secret = KEY_PREFIX + newSecret();
    return changeAccess(this.database, async (transaction) => {
      if (await transaction.keys.hasLive(name)) {
        throw new Problem('conflict', `A key in use is named ${quote(name)}. Choose another name.`, { field: 'name' });
      }
      const key = await transaction.keys.create({
        name,
        secretHash: hashSecret(secret),
        prefix: secret.slice(0, SHOWN_CHARACTERS),
        scopes: [...new Set(scopes)],
        ownerId: shared ? undefined : actor.user?.id,
        expiresAt: new Date(Date.now() + expiresInDays * DAY_MS),
      });
      return [{ ...toDto(key), secret }, toAuditEvent(key, 'key.created', actor)];
    });
  }

  revoke(idOrName: string, actor: Pick<Actor, 'name'>): Promise<KeyDto> {
    return changeAccess(this.database, async (transaction) => {
      const found = await transaction.keys.findByIdOrName(idOrName);
      if (!found) throw new Problem('not-found', `There is no key ${quote(idOrName)}.`);
      const key = await transaction.keys.revoke(found);
      return [toDto(key), toAuditEvent(key, 'key.revoked', actor)];
    });
  }
}
