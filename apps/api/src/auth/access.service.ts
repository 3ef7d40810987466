import { KEY_PREFIX, hashSecret } from '@crossbook/access';
import { Problem } from '@crossbook/problems';
import { Settings } from '@crossbook/runtime';
import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { PERMISSION_KEY, type Requirement } from './auth.decorators';
import { CredentialsService, type CredentialKind } from './credentials.service';
import { deriveCsrfToken, readSessionToken } from './session-cookie';

interface PresentedCredential {
  kind: CredentialKind;
  secret: string;
}

const BEARER = /^bearer +/i;
/** Basic credentials are ignored, since they are meant for a proxy in front of the service. */
const BASIC = /^basic /i;
const SAFE_METHODS = ['GET', 'HEAD'];

function readCredential(request: FastifyRequest): PresentedCredential | undefined {
  const { authorization } = request.headers;
  if (authorization && !BASIC.test(authorization)) {
    return { kind: 'key', secret: BEARER.test(authorization) ? authorization.replace(BEARER, '') : '' };
  }
  const secret = readSessionToken(request);
  return secret ? { kind: 'session', secret } : undefined;
}

function requireCsrfToken({ method, headers }: FastifyRequest, sessionToken: string): void {
  if (SAFE_METHODS.includes(method)) return;
  if (hashSecret(String(headers['x-csrf-token'])) === hashSecret(deriveCsrfToken(sessionToken))) return;
  throw new Problem('forbidden', 'With a login, send the csrfToken of GET /v1/session as X-CSRF-Token.', {
    field: 'X-CSRF-Token',
  });
}

/** Authenticates a request, and checks its permission. */
@Injectable()
export class AccessService {
  constructor(
    private readonly credentials: CredentialsService,
    private readonly settings: Settings,
  ) {}

  /** As `check`, for what a controller's method declares with `@Allow`. */
  checkRoute(request: FastifyRequest, handler: object): Promise<void> | void {
    const needed = Reflect.getMetadata(PERMISSION_KEY, handler) as Requirement | undefined;
    if (!needed) throw new Problem('forbidden', 'This route declares no permission, so nobody may use it.');
    return this.check(request, needed);
  }

  /**
   * Sets `request.actor`, or throws a problem. It is synchronous unless the key or session is unknown. Another instance
   * may have just created that one, so it then returns a promise and reloads the credentials before deciding.
   */
  check(request: FastifyRequest, needed: Requirement): Promise<void> | void {
    const presented = readCredential(request);
    if (!presented) return this.decide(request, needed);
    const { kind, secret } = presented;
    request.actor = this.credentials.find(kind, secret);
    const { watcher } = this.credentials;
    if (request.actor || !watcher.isReachable || (kind === 'key' && !secret.startsWith(KEY_PREFIX))) {
      return this.decide(request, needed, presented);
    }
    return watcher.refresh().then(() => {
      request.actor = this.credentials.find(kind, secret);
      this.decide(request, needed, presented);
    });
  }

  private decide(request: FastifyRequest, needed: Requirement, presented?: PresentedCredential): void {
    const { actor } = request;
    if (!actor && presented?.kind === 'key') {
      throw new Problem(
        'unauthenticated',
        'The key is unknown, expired or revoked. Send a valid one as Authorization: Bearer <key>.',
      );
    }
    if (needed === 'anyone' || (needed === 'rules:read' && !this.settings.CROSSBOOK_REQUIRE_KEY)) return;
    if (!actor) {
      const detail = presented
        ? 'Your login has ended. Sign in again.'
        : 'Sign in, or send an API key as Authorization: Bearer <key>.';
      throw new Problem('unauthenticated', detail);
    }
    if (needed !== 'signed-in' && !actor.permissions.has(needed)) {
      throw new Problem('forbidden', `This needs the ${needed} permission, which ${actor.name} lacks. Ask an admin.`);
    }
    // No rules:read route changes anything, even by POST, so those need no CSRF token.
    if (presented?.kind === 'session' && needed !== 'rules:read') requireCsrfToken(request, presented.secret);
  }
}
