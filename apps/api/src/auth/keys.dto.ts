import { Field, Optional, flag, instant, listOf, object, oneOf, pattern, prose, whole } from '@crossbook/contract';
import { PERMISSIONS, type Permission } from './permissions';

export const KEY_DAYS = { usual: 90, most: 730 };

export class NewKeyRequest {
  @Field(
    pattern(/^[A-Za-z0-9][A-Za-z0-9 ._-]{0,59}$/, 'up to 60 letters, digits, spaces, dots and dashes'),
    'What it is for.',
    'order-gateway',
  )
  name!: string;
  @Field(listOf(oneOf(PERMISSIONS), PERMISSIONS.length, 1), undefined, ['rules:read']) scopes!: Permission[];
  @Optional(whole(1, KEY_DAYS.most), `Default: ${KEY_DAYS.usual}.`) expiresInDays?: number;
  @Optional(
    flag,
    'Belongs to no user, so it outlives your account. It cannot write or approve drafts, or manage access.',
  )
  shared?: boolean;
}

export class KeyDto {
  @Field(prose) id!: string;
  @Field(prose) name!: string;
  @Field(prose, "The secret's first characters.") prefix!: string;
  @Field(listOf(oneOf(PERMISSIONS))) scopes!: Permission[];
  @Optional(prose, 'The user that it acts as.') owner?: string;
  @Field(oneOf(['active', 'expired', 'revoked', 'owner-disabled'])) status!:
    'active' | 'expired' | 'revoked' | 'owner-disabled';
  @Field(instant) createdAt!: string;
  @Field(instant) expiresAt!: string;
  @Optional(instant) revokedAt?: string;
}

export class NewKeyDto extends KeyDto {
  @Field(prose, 'Shown this once. Send it as Authorization: Bearer <secret>.') secret!: string;
}

export class KeyListDto {
  @Field(listOf(object(KeyDto)), 'Newest first.') keys!: KeyDto[];
}
