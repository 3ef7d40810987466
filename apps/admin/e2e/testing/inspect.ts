import axe from 'axe-core';
import { join } from 'node:path';
import type { Page } from 'playwright-core';

const DESKTOP = { width: 1280, height: 800 };
const TABLET = { width: 768, height: 1024 };
const VIEWS = [
  { colorScheme: 'dark', viewport: TABLET },
  { colorScheme: 'light', viewport: DESKTOP },
] as const;

async function settle(page: Page) {
  await page.locator('[aria-busy="true"]').first().waitFor({ state: 'detached' });
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const ending = document.getAnimations().filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
    await Promise.allSettled(ending.map(({ finished }) => finished));
  });
}

async function seriousFindings(page: Page) {
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}

/**
 * Checks what is on screen, dark on a tablet and light on a desktop: axe finds nothing serious, and the page does
 * not scroll sideways. With CROSSBOOK_SCREENSHOTS naming a folder, each view is saved there.
 */
export async function inspect(page: Page, name: string) {
  for (const { colorScheme, viewport } of VIEWS) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-mantine-color-scheme="${colorScheme}"]`).waitFor();
    await settle(page);
    const folder = process.env.CROSSBOOK_SCREENSHOTS;
    if (folder) await page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`) });
    const overflow = await page.evaluate(() => Math.max(0, document.documentElement.scrollWidth - innerWidth));
    expect({ name, colorScheme, overflow, findings: await seriousFindings(page) }).toEqual({
      name,
      colorScheme,
      overflow: 0,
      findings: [],
    });
  }
}
