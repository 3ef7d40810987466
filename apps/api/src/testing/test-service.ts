import { passwordHashing } from '@crossbook/access';
import { seeds as bundledSeeds } from '@crossbook/rule-files/testing';
import { disableWasmOptimisation, openStorage, readSettings } from '@crossbook/runtime';
import { preparedDatabase, scratchDatabase } from '@crossbook/store/testing';
import { SetUpNoticeService } from '../auth/set-up-notice.service';
import { startService } from '../service';
import { ADMIN_TOKEN, httpClient } from './http-client';

disableWasmOptimisation();
// The real cost is a quarter of a second for each login. Services that run as processes of their own still pay it.
passwordHashing.cost = [2 ** 12, 8, 1];

/** A database of its own, migrated and with the bundled seeds published. A service starts much sooner on it. */
export function seededDatabase() {
  return preparedDatabase('seeded', async (DATABASE_URL) => {
    const storage = await openStorage(readSettings({ DATABASE_URL }), bundledSeeds);
    await storage.close();
  });
}

/** The real service in this process, on a free port and, unless DATABASE_URL is given, a database of its own. */
export async function startTestService(environment: Record<string, string> = {}, seeds = bundledSeeds) {
  const databaseUrl =
    environment.DATABASE_URL ?? (await (seeds === bundledSeeds ? seededDatabase() : scratchDatabase()));
  const defaults = {
    PORT: '0',
    CROSSBOOK_LOG_LEVEL: 'error',
    CROSSBOOK_ADMIN_TOKEN: ADMIN_TOKEN,
    // The thread would run the last build, out of reach of spies, and take a second to start.
    CROSSBOOK_BACKGROUND_THREAD: 'false',
    // Test files run side by side, and would all crowd the same cores.
    CROSSBOOK_RESERVE_CORE: 'false',
    DATABASE_URL: databaseUrl,
  };
  // The set-up link would be printed once a test file. A test that wants it says where it should point.
  const notice = jest.spyOn(SetUpNoticeService.prototype, 'onApplicationBootstrap');
  if (environment.CROSSBOOK_PUBLIC_URL) notice.mockRestore();
  else notice.mockResolvedValue();
  const service = await startService(readSettings({ ...defaults, ...environment }), seeds);
  return {
    ...service,
    databaseUrl,
    ...httpClient(service.url),
    admin: httpClient(service.url, { authorization: `Bearer ${ADMIN_TOKEN}` }),
  };
}

export type TestService = Awaited<ReturnType<typeof startTestService>>;

/** One service for all the tests of a file. */
export function useTestService(environment?: Record<string, string>) {
  const service = {} as TestService;
  beforeAll(async () => void Object.assign(service, await startTestService(environment)));
  afterAll(() => service.stop());
  return service;
}
