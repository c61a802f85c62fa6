import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { OVERRIDE_FILE } from '../../lib/catalog/file-names';
import { type Figure, ms, percentile, times } from './figure';
import { overrideText, USUAL } from './sized-workspace';

const STARTS = 200;

export function measureEngine(scratch: string): Figure[] {
  const outfile = join(scratch, 'engine-run.cjs');
  buildSync({ entryPoints: ['scripts/bench/engine-run.ts'], outfile, bundle: true, platform: 'node' });
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', outfile], { encoding: 'utf8' }));
}

export function measureCommand(scratch: string): Figure[] {
  const file = join(scratch, OVERRIDE_FILE);
  writeFileSync(file, overrideText(USUAL.overrides));
  const timeOf = (...args: string[]) => {
    const start = performance.now();
    // A bare environment, since variables such as NODE_EXTRA_CA_CERTS slow every start and would flatter the ratio.
    execFileSync(process.execPath, args, { env: { NODE_ENV: 'production' }, stdio: 'pipe' });
    return performance.now() - start;
  };
  const pairs = Array.from({ length: STARTS }, () => ({
    bare: timeOf('-e', '0'),
    ours: timeOf('dist/cli/unomi-config.cjs', 'resolve', file),
  }));
  const median = (side: 'bare' | 'ours') =>
    percentile(
      pairs.map((pair) => pair[side]),
      0.5,
    );
  const [bare, ours] = [median('bare'), median('ours')];
  return [
    {
      work: '`unomi-config resolve`, whole process, median',
      measured: `${ms(ours)}, ${times(ours / bare)}`,
      baseline: `\`node -e 0\`: ${ms(bare)}`,
      target: { text: 'at most 1.5×', holds: ours <= 1.5 * bare },
    },
  ];
}
