import { type Browser, expect, type Locator } from '@playwright/test';
import { startWith } from '../../e2e/support/start-with';
import { type Figure, ms, percentile } from './figure';
import { LARGE, sizedWorkspace, USUAL } from './sized-workspace';

const WARM_UP = 20;
const KEYSTROKES = 200;
/** Long enough for the next frame and for work that was put off until after it; about a fast typist's pace. */
const GAP_MS = 100;
const FRAME_MS = 17;
/** With less work than this in a frame's time, the page has come to rest. */
const QUIET_MS = 1;

/** Longer than the editor waits before it saves. */
const PAUSE_MS = 1_000;

const sleep = (duration: number) => new Promise((resolve) => setTimeout(resolve, duration));

/** Throws unless the preview shows what the input holds, so that no work can slip past a measured gap. */
function assertPreviewIsCurrent(input: HTMLInputElement): void {
  const typed = input.value.split('\n').at(-1) ?? '';
  const preview = document.querySelector('aside')?.textContent ?? '';
  if (!preview.includes(typed)) throw new Error(`The preview does not show ${typed} yet.`);
}

/** All that the main thread does from one keystroke to the next: script, style, layout, paint and garbage collection. */
async function measureTyping(input: Locator, hasPreview: boolean): Promise<{ p95: number; pause: number }> {
  const page = input.page();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    const metric = (wanted: string) => 1000 * (metrics.find(({ name }) => name === wanted)?.value ?? Number.NaN);
    // Answering this very question is a task of the main thread too.
    return metric('TaskDuration') - metric('DevToolsCommandDuration');
  };
  await input.press('Control+End');
  const samples: number[] = [];
  for (let stroke = 0; stroke < WARM_UP + KEYSTROKES; stroke += 1) {
    const before = await busyMs();
    await page.keyboard.press(stroke % 20 < 10 ? String((stroke * 7 + Math.floor(stroke / 20)) % 10) : 'Backspace');
    await sleep(GAP_MS);
    let after = await busyMs();
    // Where the work outlasts the gap, the rest of it counts too.
    for (let earlier = before; after - earlier > QUIET_MS; after = await busyMs()) {
      earlier = after;
      await sleep(FRAME_MS);
    }
    samples.push(after - before);
    if (hasPreview && stroke % 20 === 9) await input.evaluate(assertPreviewIsCurrent);
  }
  const beforePause = await busyMs();
  await sleep(PAUSE_MS);
  const pause = (await busyMs()) - beforePause;
  await session.detach();
  return { p95: percentile(samples.slice(WARM_UP), 0.95), pause };
}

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
      const { p95, pause } = await measureTyping(input, true);
      await page.close();
      pauses.push(pause);
      figures.push({
        work: `Keystroke, ${name} workspace, ${field}, p95`,
        measured: ms(p95),
        baseline: `a bare input: ${ms(bare.p95)}`,
        target: { text: `under ${limit} ms`, holds: p95 < limit },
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
