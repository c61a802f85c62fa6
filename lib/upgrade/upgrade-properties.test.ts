import fc from 'fast-check';
import { expect, test } from 'vitest';
import { workspaceWith } from '../../scripts/test-support/workspace-with';
import { OVERRIDE_FILE } from '../catalog/file-names';
import { KEYSTORE_PREFIX, UNOMI } from '../catalog/keys';
import { loadCatalog, RELEASES } from '../catalog/load-catalog';
import { isAtLeast } from '../catalog/releases';
import { retentionInForce } from '../checks/retention';
import { runChecks } from '../checks/run-checks';
import { setJvmOption, setVariable } from '../edit/edit-environment';
import { setFileEntry } from '../edit/edit-files';
import { setServiceValue } from '../edit/set-service-value';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import type { Workspace } from '../workspace/workspace';
import { ELASTIC } from './successions';
import { laterReleases, upgradeWorkspace } from './upgrade-workspace';

const AGES = ['-1', '0', '3', '6', '12', '400'];
/** Set whether or not the old release reads them, since what is dead may come alive. */
const VALUES = Object.entries({
  [`${UNOMI}event.purge.existTime`]: AGES,
  [`${UNOMI}session.purge.existTime`]: AGES,
  [`${UNOMI}monthly.index.purge.existTime`]: AGES,
  [`${UNOMI}profile.purge.inactiveTime`]: AGES,
  [`${UNOMI}profile.purge.existTime`]: AGES,
  [`${ELASTIC}bulkProcessor.bulkSize`]: ['8MB', '1gb', '512kb', '-1'],
  [`${ELASTIC}bulkProcessor.flushInterval`]: ['10s', '1m', '250ms'],
  [`${ELASTIC}itemTypeToRefreshPolicy`]: ['{"event":"WAIT_UNTIL","rule":"IMMEDIATE"}'],
  [`${ELASTIC}monthlyIndex.nbShards`]: ['2', '3'],
  [`${ELASTIC}rollover.nbShards`]: ['7', ''],
  [`${ELASTIC}sslEnable`]: ['', 'true'],
  [`${KEYSTORE_PREFIX}password`]: ['store-one', 'shared-one'],
  [`${KEYSTORE_PREFIX}keypassword`]: ['key-one', 'shared-one'],
  [`${KEYSTORE_PREFIX}keystore`]: ['/srv/own.jks'],
});
const PLACES = ['line', 'fallback', 'variable', 'option', 'cfg'] as const;

const entry = fc
  .constantFrom(...VALUES)
  .chain(([key, values]) => fc.tuple(fc.constant(key), fc.constantFrom(...values), fc.constantFrom(...PLACES)));
type Entry = [key: string, value: string, place: (typeof PLACES)[number]];

function put(workspace: Workspace, [key, value, place]: Entry): Workspace {
  const settings = [workspace.release, '1.9.1', '2.7.0'].map((release) => loadCatalog(release).settings.get(key));
  const variable = settings.find(Boolean)?.variable ?? '';
  const reader = settings[0]?.readers.find(({ pid }) => !/migration|health/.test(pid));
  if (place === 'variable') return setVariable(workspace, variable, value);
  if (place === 'option') return setJvmOption(workspace, key, value);
  if (place === 'cfg' && reader && value) return setServiceValue(workspace, reader.pid, reader.key, value).workspace;
  return setFileEntry(workspace, OVERRIDE_FILE, key, place === 'fallback' ? `\${env:${variable}:-${value}}` : value);
}

/** What the server does, worked out from the release's rules and not from the upgrade's. */
function behaviourOf(workspace: Workspace) {
  const value = (key: string) => valueInForce(resolve(workspace), key).value;
  const isThree = isAtLeast(workspace.release, '3.0.0');
  const rollover = isAtLeast(workspace.release, '2.2.0') ? value(`${ELASTIC}rollover.nbShards`) : '';
  return {
    // A hundred years stand for "never" where -1 would delete every profile.
    retention: retentionInForce(workspace).map(({ days }) => (days === 36_500 ? Infinity : days)),
    shards: rollover || value(`${ELASTIC}monthlyIndex.nbShards`),
    storePassword: value(KEYSTORE_PREFIX + (isThree ? 'keystore.password' : 'password')),
    keyPassword: value(KEYSTORE_PREFIX + (isThree ? 'key.password' : 'keypassword')),
    tls: value(`${ELASTIC}sslEnable`),
  };
}

const errorsOf = (workspace: Workspace) =>
  runChecks(workspace)
    .filter(({ severity }) => severity === 'error')
    .map(({ id }) => id);

test.each(RELEASES.slice(0, -1))(
  'from %s to every later release, the server acts the same and has no new error',
  { timeout: 60_000 },
  (from) => {
    const targets = laterReleases(from);
    const configuration = fc.tuple(fc.array(entry, { maxLength: 9, size: 'max' }), fc.boolean());
    for (const to of targets) {
      const property = fc.property(configuration, ([entries, isContainer]) => {
        const source = entries.reduce(put, workspaceWith(from, isContainer ? { env: {} } : {}));
        const { workspace } = upgradeWorkspace(source, to);
        const before = behaviourOf(source);
        // Where the old release wipes every profile at each purge, that fault is not carried over.
        const retention = before.retention.map((days) => (days === 0 ? Infinity : days));
        expect(behaviourOf(workspace), `to ${to}`).toEqual({ ...before, retention });
        expect(
          errorsOf(workspace).filter((id) => !errorsOf(source).includes(id)),
          `to ${to}`,
        ).toEqual([]);
      });
      const seed = RELEASES.indexOf(from) * RELEASES.length + RELEASES.indexOf(to);
      fc.assert(property, { numRuns: to === targets.at(-1) ? 4 : 1, seed });
    }
  },
);
