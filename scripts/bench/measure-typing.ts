import type { Locator } from '@playwright/test';
import { percentile } from './figure';

const WARM_UP = 20;
const KEYSTROKES = 200;
/** How long a key is held, and then the gap to the next: about a fast typist's pace. */
const HOLD_MS = 50;
const GAP_MS = 50;
const FRAME_MS = 17;
/** With less work than this in a frame's time, the page has come to rest. */
const QUIET_MS = 1;
/** Longer than the editor waits before it saves. */
const PAUSE_MS = 1_000;

/** CPU time of the main thread, in milliseconds. */
export interface Typing {
  /** The p95 from the key going down until the frame that shows it has been painted. */
  untilShown: number;
  /** The p95 until nothing is left to do, with the key's release, the browser's autofill and idle garbage collection. */
  untilRest: number;
  /** All that follows in the second after the last keystroke. */
  pause: number;
}

const sleep = (duration: number) => new Promise((resolve) => setTimeout(resolve, duration));

function busyMs(metrics: readonly { name: string; value: number }[]): number {
  const metric = (wanted: string) => 1000 * (metrics.find(({ name }) => name === wanted)?.value ?? Number.NaN);
  // Answering the benchmark's questions is a task of the main thread too.
  return metric('TaskDuration') - metric('DevToolsCommandDuration');
}

/**
 * Runs in the page. A time stamp makes the browser report its metrics, here right after each keystroke's frame. While
 * warming up it also tells whether that very frame has the preview and the finding, so that no work can slip past.
 */
function stampFrames(input: HTMLInputElement, checkedStrokes: number): void {
  const afterFrame = new MessageChannel();
  const start = input.value;
  let [strokes, outcome] = [0, 'shown'];
  afterFrame.port1.onmessage = () => console.timeStamp(outcome);
  input.addEventListener('input', () =>
    requestAnimationFrame(() => {
      strokes += 1;
      if (strokes <= checkedStrokes) {
        const hasText = document.querySelector('aside')?.textContent.includes(input.value.split('\n').at(-1) ?? '');
        if (!hasText || (input.ariaInvalid === 'true') === (input.value === start)) outcome = 'late';
      }
      afterFrame.port2.postMessage(null);
    }),
  );
}

/** Types ten digits and deletes them, again and again. In the editor, each state but the first is an invalid value. */
export async function measureTyping(input: Locator, isEditor: boolean): Promise<Typing> {
  const page = input.page();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () => busyMs((await session.send('Performance.getMetrics')).metrics);
  await input.press('Control+End');
  await input.evaluate(stampFrames, isEditor ? WARM_UP : 0);
  const samples: { untilShown: number; untilRest: number }[] = [];
  for (let stroke = 0; stroke < WARM_UP + KEYSTROKES; stroke += 1) {
    const frame = new Promise<{ title: string; metrics: Parameters<typeof busyMs>[0] }>((resolve) =>
      session.once('Performance.metrics', resolve),
    );
    const before = await busy();
    const key = stroke % 20 < 10 ? String((stroke * 7 + Math.floor(stroke / 20)) % 10) : 'Backspace';
    await page.keyboard.press(key, { delay: HOLD_MS });
    const { title, metrics } = await frame;
    if (title !== 'shown') throw new Error('The preview or the finding came later than the keystroke’s frame.');
    await sleep(GAP_MS);
    let after = await busy();
    // Where the work outlasts the gap, the rest of it counts too.
    for (let earlier = before; after - earlier > QUIET_MS; after = await busy()) {
      earlier = after;
      await sleep(FRAME_MS);
    }
    if (stroke >= WARM_UP) samples.push({ untilShown: busyMs(metrics) - before, untilRest: after - before });
  }
  const beforePause = await busy();
  await sleep(PAUSE_MS);
  const pause = (await busy()) - beforePause;
  await session.detach();
  const p95 = (span: keyof (typeof samples)[number]) =>
    percentile(
      samples.map((sample) => sample[span]),
      0.95,
    );
  return { untilShown: p95('untilShown'), untilRest: p95('untilRest'), pause };
}
