import { Optional, dtoFields, boolean, oneOf, pattern, secret, text, validateText, integer } from '@crossbook/contract';
import { defaultDataFolder } from '@crossbook/embedded-postgres';
import { Problem, StartupError } from '@crossbook/problems';
import { parseSigningKey } from './signing-key';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const databaseUrl = secret({
  ...text(2000),
  accepts: (value) => /^postgres(ql)?:\/\//.test(String(value)),
  expected: 'a URL such as postgresql://user:password@host:5432/crossbook',
});

const signingKey = secret({
  ...text(2000),
  accepts: (value) => parseSigningKey(String(value)) !== undefined,
  expected: 'an Ed25519 private key as PEM text, such as openssl genpkey -algorithm ed25519 writes',
});

/** The environment variables, with their defaults. */
export class Settings {
  @Optional(text()) HOST = '127.0.0.1';
  @Optional(integer(0, 65_535)) PORT = 5390;
  @Optional(databaseUrl) DATABASE_URL?: string;
  @Optional(text(1000)) CROSSBOOK_DATA_DIR = defaultDataFolder();
  @Optional(secret(pattern(/^[!-~]{16,500}$/, '16 to 500 characters with no spaces'))) CROSSBOOK_ADMIN_TOKEN?: string;
  @Optional(boolean) CROSSBOOK_REQUIRE_KEY = false;
  @Optional(pattern(/^https?:\/\/[^/\s]+\/?$/, 'an address such as https://rules.example.com'))
  CROSSBOOK_PUBLIC_URL?: string;
  @Optional(
    pattern(
      /^(\*|https?:\/\/[^/\s,]+(, ?https?:\/\/[^/\s,]+)*)$/,
      '*, or origins such as https://oms.example.com, with commas between',
    ),
  )
  CROSSBOOK_CORS_ORIGINS?: string;
  @Optional(integer(0, 10_000_000)) CROSSBOOK_RATE_LIMIT?: number;
  @Optional(integer(1, 2000)) CROSSBOOK_FEEDS_PER_ADDRESS = 100;
  @Optional(integer(0, 10)) CROSSBOOK_PROXY_HOPS = 0;
  @Optional(integer(0, 16)) CROSSBOOK_REPLAY_WORKERS = 1;
  @Optional(signingKey) CROSSBOOK_SIGNING_KEY?: string;
  @Optional(boolean) CROSSBOOK_BACKGROUND_THREAD = true;
  @Optional(boolean) CROSSBOOK_RESERVE_CORE = true;
  @Optional(boolean) CROSSBOOK_PASSWORDS = true;
  @Optional(text(1000)) CROSSBOOK_OIDC_ISSUER?: string;
  @Optional(text(1000)) CROSSBOOK_OIDC_CLIENT_ID?: string;
  @Optional(secret(text(1000))) CROSSBOOK_OIDC_CLIENT_SECRET?: string;
  @Optional(text(20_000)) CROSSBOOK_OIDC_ROLES?: string;
  @Optional(text()) CROSSBOOK_OIDC_ROLES_CLAIM = 'groups';
  @Optional(text(1000)) CROSSBOOK_OIDC_SCOPES?: string;
  @Optional(secret(text(20_000))) CROSSBOOK_WEBHOOK_URLS?: string;
  @Optional(secret(pattern(/^whsec_[A-Za-z0-9+/]{32,86}={0,2}$/, 'whsec_ and then 24 to 64 random bytes in Base64')))
  CROSSBOOK_WEBHOOK_SECRET?: string;
  @Optional(oneOf(LOG_LEVELS)) CROSSBOOK_LOG_LEVEL: (typeof LOG_LEVELS)[number] = 'info';
}

/** An empty variable counts as unset. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const given = [...dtoFields(Settings).keys()].flatMap((name) =>
    environment[name] ? [[name, environment[name]]] : [],
  );
  try {
    return Object.assign(new Settings(), validateText(Settings, Object.fromEntries(given) as Record<string, string>));
  } catch (error) {
    throw error instanceof Problem ? new StartupError(error.message) : error;
  }
}
