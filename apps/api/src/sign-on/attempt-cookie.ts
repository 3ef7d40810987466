import { newSecret } from '@crossbook/access';
import type { Settings } from '@crossbook/runtime';
import { fastifyCookie } from '@fastify/cookie';
import type { FastifyRequest } from 'fastify';
import { usesHttps } from '../auth/session-cookie';
import type { Challenge } from './openid-provider';

export const SIGN_ON_PATH = '/v1/session/sso';
const COOKIE = 'crossbook_sign_on';
const ATTEMPT_SECONDS = 600;
/** A path on this site, short enough for a cookie. Two slashes, or a backslash, would lead to another site. */
const OWN_PAGE = /^\/[a-z?][!-~]{0,1000}$/;

/** A sign-in that is under way. The browser holds it, so any instance can finish what another began. */
export interface Attempt extends Challenge {
  /** The page to open afterwards. */
  next: string;
}

const toOwnPage = (path = ''): string => (OWN_PAGE.test(path) ? path : '/');

export function newAttempt(next: string | undefined): Attempt {
  return { state: newSecret(), nonce: newSecret(), codeVerifier: newSecret(), next: toOwnPage(next) };
}

export function readAttempt({ headers }: FastifyRequest): Attempt | undefined {
  const [state, nonce, codeVerifier, next] = fastifyCookie.parse(headers.cookie ?? '')[COOKIE]?.split(' ') ?? [];
  return state && nonce && codeVerifier ? { state, nonce, codeVerifier, next: toOwnPage(next) } : undefined;
}

/**
 * A Set-Cookie header that stores an attempt, or with none clears it. It is SameSite=Lax, since the provider redirects
 * back from another site.
 */
export function attemptCookie(settings: Settings, attempt?: Attempt): string {
  const value = attempt ? [attempt.state, attempt.nonce, attempt.codeVerifier, attempt.next].join(' ') : '';
  return fastifyCookie.serialize(COOKIE, value, {
    path: SIGN_ON_PATH,
    httpOnly: true,
    sameSite: 'lax',
    secure: usesHttps(settings),
    maxAge: attempt ? ATTEMPT_SECONDS : 0,
  });
}
