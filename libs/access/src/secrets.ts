import { hash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** One of OWASP's settings for scrypt. Each stored hash records its cost, so this can be raised. */
export const passwordHashing = { cost: [2 ** 15, 8, 3] };
const HASH_BYTES = 32;

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** For random keys and tokens, not passwords. They cannot be guessed, so a fast hash is enough. */
export const hashSecret = (secret: string): string => hash('sha256', secret, 'base64url');

function derive(password: string, salt: string, [N = 0, r = 0, p = 0]: number[]): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize('NFKC'), salt, HASH_BYTES, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = newSecret();
  return [
    'scrypt',
    passwordHashing.cost.join(),
    salt,
    (await derive(password, salt, passwordHashing.cost)).toString('base64url'),
  ].join('$');
}

/** It hashes even if there is no stored hash, so that timing does not reveal which user names exist. */
export async function isPassword(password: string, stored = ''): Promise<boolean> {
  const [, cost = passwordHashing.cost.join(), salt = '', expected] = stored.split('$');
  const derived = await derive(password, salt, cost.split(',').map(Number));
  return expected !== undefined && timingSafeEqual(derived, Buffer.from(expected, 'base64url'));
}
