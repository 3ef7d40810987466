import type * as OpenId from 'openid-client';
import { readClaim, type Claims } from './claims';
import type { SignOnSettings } from './sign-on-settings';

const TIMEOUT_SECONDS = 10;
const REDISCOVER_MS = 3_600_000;
const USUAL_SCOPES = ['profile', 'email'];

/** The random values that tie a provider's reply to the browser that asked. */
export interface Challenge {
  state: string;
  nonce: string;
  codeVerifier: string;
}

export interface Identity {
  issuer: string;
  subject: string;
  claims: Claims;
}

/** Loaded on demand: openid-client is an ES module, and most installations never need it. */
const loadLibrary = (): Promise<typeof OpenId> => import('openid-client');

/** The firm's OpenID Connect provider. It is first contacted at a sign-in, so its outage never stops a start. */
export class OpenIdProvider {
  private discovered?: { configuration: Promise<OpenId.Configuration>; until: number };

  constructor(readonly settings: SignOnSettings) {}

  async authorizationUrl(redirectUri: string, { state, nonce, codeVerifier }: Challenge): Promise<URL> {
    const openId = await loadLibrary();
    const configuration = await this.configuration();
    return openId.buildAuthorizationUrl(configuration, {
      redirect_uri: redirectUri,
      scope: this.chooseScopes(configuration.serverMetadata()),
      state,
      nonce,
      code_challenge: await openId.calculatePKCECodeChallenge(codeVerifier),
      code_challenge_method: 'S256',
    });
  }

  /** Redeems the code. Throws unless the ID token's signature, issuer, audience, nonce and times are all right. */
  async identify(callbackUrl: URL, { state, nonce, codeVerifier }: Challenge): Promise<Identity> {
    const openId = await loadLibrary();
    const configuration = await this.configuration();
    const tokens = await openId.authorizationCodeGrant(configuration, callbackUrl, {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: codeVerifier,
      idTokenExpected: true,
    });
    const claims = tokens.claims() as OpenId.IDToken;
    // Some providers give the profile and the groups only at their UserInfo endpoint.
    const isComplete = readClaim(claims, this.settings.rolesClaim) && (claims.preferred_username ?? claims.email);
    const userInfo =
      !isComplete && configuration.serverMetadata().userinfo_endpoint
        ? await openId.fetchUserInfo(configuration, tokens.access_token, claims.sub)
        : {};
    return { issuer: claims.iss, subject: claims.sub, claims: { ...userInfo, ...claims } };
  }

  /** Some providers send roles only if a scope named after the claim is requested. Others refuse unknown scopes. */
  private chooseScopes({ scopes_supported: supported = USUAL_SCOPES }: OpenId.ServerMetadata): string {
    const { scopes, rolesClaim } = this.settings;
    const wanted = scopes?.split(/[\s,]+/) ?? [...USUAL_SCOPES, rolesClaim].filter((each) => supported.includes(each));
    return [...new Set(['openid', ...wanted])].join(' ').trim();
  }

  private configuration(): Promise<OpenId.Configuration> {
    if (!this.discovered || this.discovered.until < Date.now()) {
      this.discovered = { configuration: this.discover(), until: Date.now() + REDISCOVER_MS };
      this.discovered.configuration.catch(() => (this.discovered = undefined));
    }
    return this.discovered.configuration;
  }

  private async discover(): Promise<OpenId.Configuration> {
    const openId = await loadLibrary();
    const { issuer, clientId, clientSecret } = this.settings;
    const authenticate: OpenId.ClientAuth = (server, ...request) => {
      const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
      return (takesPost ? openId.ClientSecretPost : openId.ClientSecretBasic)(clientSecret)(server, ...request);
    };
    return openId.discovery(issuer, clientId, undefined, clientSecret ? authenticate : openId.None(), {
      timeout: TIMEOUT_SECONDS,
      execute: [
        openId.enableNonRepudiationChecks,
        ...(issuer.protocol === 'http:' ? [openId.allowInsecureRequests] : []),
      ],
    });
  }
}
