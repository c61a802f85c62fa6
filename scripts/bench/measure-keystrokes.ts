import { type Browser, expect } from '@playwright/test';
import { startWith } from '../../e2e/support/start-with';
import { type Figure, ms } from './figure';
import { measureTyping, type Typing } from './measure-typing';
import { LARGE, sizedWorkspace, USUAL } from './sized-workspace';

const describe = ({ untilShown, untilRest }: Typing) => `${ms(untilShown)} (${ms(untilRest)} to rest)`;

const SIZES = [
  { name: 'usual', size: USUAL, limit: 16 },
  { name: 'large', size: LARGE, limit: 50 },
];
const FIELDS = [
  { field: 'HTTP port', path: '/', label: 'HTTP port', container: false },
  { field: 'an IP range', path: '/providers/', label: 'Provider addresses', container: false },
  { field: 'HTTP port with a Compose preview', path: '/', label: 'HTTP port', container: true },
];

export async function measureKeystrokes(browser: Browser, baseURL: string): Promise<Figure[]> {
  const newPage = () => browser.newPage({ baseURL, viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  const blank = await newPage();
  await blank.setContent('<input>');
  const bare = await measureTyping(blank.locator('input'), false);
  await blank.close();

  const figures: Figure[] = [];
  for (const { name, size, limit } of SIZES) {
    const pauses: number[] = [];
    for (const { field, path, label, container } of FIELDS) {
      const page = await newPage();
      await startWith(page, sizedWorkspace(size, container), path);
      await expect(page.getByRole('complementary', { name: 'Preview' })).toContainText('thirdparty.provider1.key');
      await page.waitForLoadState('networkidle');
      const input = page.getByRole('main').getByLabel(label, { exact: true }).first();
      // A long list of providers starts folded.
      if ((await input.count()) === 0) await page.getByRole('main').locator('summary').first().click();
      const typing = await measureTyping(input, true);
      await page.close();
      pauses.push(typing.pause);
      figures.push({
        work: `Keystroke, ${name} workspace, ${field}, p95`,
        measured: describe(typing),
        baseline: `a bare input: ${describe(bare)}`,
        target: { text: `under ${limit} ms`, holds: typing.untilShown < limit },
      });
    }
    figures.push({
      work: `Saving in the second after typing, ${name} workspace, at most`,
      measured: ms(Math.max(...pauses)),
      baseline: `a bare input: ${ms(bare.pause)}`,
    });
  }
  return figures;
}
