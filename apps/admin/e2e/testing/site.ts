import { eventually, spawnService } from '@crossbook/api/testing';
import { scratchDatabase } from '@crossbook/store/testing';
import type { Browser, Locator, Page } from 'playwright-core';
import { launchBrowser } from './browser';

export const PASSWORD = 'a long test password';
const REFUSED = /^Failed to load resource: the server responded with a status of (\d+)/;

jest.setTimeout(180_000);

/**
 * The built service on a database of its own, and a browser. A test fails if its pages log an error or ask another
 * host for anything. The browser logs each refused request, so a test declares those that it means to cause.
 */
export function useSite(environment: Record<string, string> = {}) {
  let browser: Browser;
  let service: ReturnType<typeof spawnService>;
  let faults: string[];
  let refusals: number[];

  const site = {
    api: {} as Awaited<ReturnType<typeof service.ready>>,
    output: () => service.output,
    expectRefusal: (status: number) => void refusals.push(status),

    /** Each page is another person: it shares no cookies or storage. */
    async open(path: string) {
      const { url } = site.api;
      // Far from Chicago, so that a time shown in the browser's own zone would fail a test.
      const context = await browser.newContext({
        baseURL: url,
        viewport: { width: 1280, height: 800 },
        timezoneId: 'Asia/Tokyo',
        reducedMotion: 'reduce',
      });
      context.setDefaultTimeout(20_000);
      context.on(
        'request',
        (request) => request.url().startsWith(`${url}/`) || faults.push(`Asked for ${request.url()}`),
      );
      context.on('weberror', (error) => faults.push(String(error.error())));
      context.on('console', (message) => {
        const expected = refusals.includes(Number(REFUSED.exec(message.text())?.[1]));
        if (message.type() === 'error' && !expected) faults.push(`${message.text()} (${message.location().url})`);
      });
      const page = await context.newPage();
      await page.goto(path);
      return page;
    },

    async addUser(name: string, role: string) {
      expect((await site.api.admin.post('/v1/users', { name, role, password: PASSWORD })).status).toBe(201);
    },

    async openAs(name: string, path: string) {
      const page = await site.open(path);
      await signIn(page, name);
      return page;
    },
  };

  beforeAll(async () => {
    service = spawnService({ DATABASE_URL: await scratchDatabase(), ...environment });
    site.api = await service.ready();
    browser = await launchBrowser();
  });
  beforeEach(() => {
    faults = [];
    refusals = [];
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), service.stop()]));
  return site;
}

export async function signIn(page: Page, name: string) {
  const form = page.locator('form', { has: page.getByLabel('User name') });
  await field(form, 'User name').fill(name);
  await field(form, 'Password').fill(PASSWORD);
  await press(form, 'Sign in');
  await form.waitFor({ state: 'detached' });
}

type Within = Page | Locator;

/** A required field's label ends in a star that is not shown. */
export const field = (within: Within, label: string) =>
  within.getByLabel(new RegExp(`^${label.replace(/[()]/g, '\\$&')}( \\*)?$`));
export const press = (within: Within, name: string) => within.getByRole('button', { name, exact: true }).click();
export const follow = (within: Within, name: string) => within.getByRole('link', { name, exact: true }).click();
export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const dialog = (page: Page) => page.getByRole('dialog');

/** Waits until the text is there, however it is spaced. */
export function see(within: Within, text: string | RegExp) {
  const locator = 'goto' in within ? within.locator('body') : within;
  return eventually(async () => expect((await locator.innerText()).replace(/\s+/g, ' ')).toMatch(text));
}
