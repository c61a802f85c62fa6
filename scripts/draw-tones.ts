/**
 * Writes the icons of the tones as bitmaps. They appear on a keystroke, where three of them as SVG, whether elements or
 * pictures, cost the browser a millisecond.
 */
import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser, QUIET_BROWSER_ARGS } from './test-support/find-browser';

const SIDE = 14;
/** Sharp on screens of up to this many pixels a point. */
const DENSITY = 2;
const RING = 'M1.1 7a5.9 5.9 0 0 0 11.8 0A5.9 5.9 0 0 0 1.1 7';
const NOTE = `${RING}M7 6.6v3M7 4.4v.1`;

/** A bitmap cannot follow the scheme, so each colour has a contrast of 3:1 on the light and on the dark fills. */
const ICONS = [
  { tone: 'neutral', colour: '#767d8e', path: NOTE },
  { tone: 'info', colour: '#6478ee', path: NOTE },
  { tone: 'success', colour: '#279153', path: `${RING}M4.5 7.2l1.7 1.7 3.3-3.5` },
  { tone: 'warning', colour: '#ad7508', path: 'M7 1.4 13.2 12.3H.8zM7 5.7v2.4M7 10.1v.1' },
  { tone: 'error', colour: '#de434b', path: `${RING}M5 5l4 4M9 5 5 9` },
];

/** Runs in the page. */
function draw({ colour, path, side, density }: { colour: string; path: string; side: number; density: number }) {
  const canvas = Object.assign(document.createElement('canvas'), { width: side * density, height: side * density });
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('The browser has no canvas.');
  pen.scale(density, density);
  Object.assign(pen, { strokeStyle: colour, lineWidth: 1.3, lineCap: 'round', lineJoin: 'round' });
  pen.stroke(new Path2D(path));
  return canvas.toDataURL();
}

const browser = await chromium.launch({ executablePath: await findBrowser(), args: QUIET_BROWSER_ARGS });
const page = await browser.newPage();
let css = '/* Written by `npx tsx scripts/draw-tones.ts`. */\n';
for (const { tone, colour, path } of ICONS) {
  const picture = await page.evaluate(draw, { colour, path, side: SIDE, density: DENSITY });
  css += `.tone-${tone} { background-image: url("${picture}"); }\n`;
}
await browser.close();
writeFileSync('app/tones.generated.css', css);
