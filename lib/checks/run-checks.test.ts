import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../scripts/test-support/workspaces';
import { loadCatalog, RELEASES } from '../catalog/load-catalog';
import { escapeKey, escapeValue } from '../properties/java-escapes';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import type { Workspace } from '../workspace/workspace';
import { acceptFinding, reopenFinding } from './accept-finding';
import { build, IMAGE, SEARCH, type Setup } from './fixtures/case';
import { harden, hasSafeMend } from './harden';
import { retentionInForce } from './retention';
import { runChecks } from './run-checks';

const mistakesOf = (workspace: Workspace) =>
  runChecks(workspace).filter(({ kind, severity }) => kind === 'mistake' && severity !== 'info');
const idsOf = (workspace: Workspace) => runChecks(workspace).map(({ id }) => id);

describe.each(RELEASES)('%s raises no false alarm', (release) => {
  test('as shipped, on a machine or in a container', () => {
    expect(mistakesOf(build({ release }))).toEqual([]);
    expect(mistakesOf(build({ release, deployment: IMAGE, env: SEARCH }))).toEqual([]);
  });

  test('with copies of its own files', () => {
    const files = [...loadCatalog(release).files].flatMap(([name, entries]) => {
      const lines = entries
        .filter(({ key }) => !key.startsWith('${'))
        .map(({ key, text }) => `${escapeKey(key)}=${escapeValue(text)}\n`);
      return name === 'system.properties' ? [] : [[name.replace(/^custom/, 'unomi.custom'), lines.join('')]];
    });
    expect(mistakesOf(build({ release, files: Object.fromEntries(files) }))).toEqual([]);
  });

  test('once hardened', () => {
    const left = new Set(idsOf(harden(build({ release }))));
    left.delete('known-vulnerability');
    expect([...left]).toEqual(['default-keystore']);
  });
});

test('hardening a careless container leaves no error, and respects what was accepted', () => {
  const env = {
    ...SEARCH,
    KARAF_OPTS: '-Xmx1g',
    UNOMI_ALLOW_SCRIPTING_CLASSES: 'all',
    UNOMI_THIRDPARTY_PROVIDER1_IPADDRESSES: '0.0.0.0/0',
  };
  const careless = build({ deployment: IMAGE, env });
  const ssh = runChecks(careless).filter(({ id }) => id === 'ssh-on-every-interface');
  const hardened = harden(
    ssh.reduce((workspace, finding) => acceptFinding(workspace, finding, 'A firewall covers it'), careless),
  );
  expect(runChecks(hardened).filter((finding) => finding.severity === 'error' || hasSafeMend(finding))).toEqual([]);
  expect(idsOf(hardened)).toContain('ssh-on-every-interface');
  expect(hardened.files).toEqual([]);
});

test('the development profile turns the checklist, and only that, into notes', () => {
  const findings = runChecks({ ...build({ override: '~shell.sshPort=x' }), profile: 'development' });
  expect(findings.filter(({ severity }) => severity !== 'info').map(({ id }) => id)).toEqual(['invalid-value']);
  expect(findings.length).toBeGreaterThan(1);
});

test('an acceptance covers one subject, and can be taken back', () => {
  const workspace = build({ override: 'acme.one=1\nacme.two=2' });
  const [first] = mistakesOf(workspace);
  if (!first) throw new Error('No finding to accept.');
  const accepted = acceptFinding(workspace, first, 'Our plugin reads it');
  expect(mistakesOf(accepted).map((finding) => finding.accepted)).toEqual(['Our plugin reads it', undefined]);
  expect(reopenFinding(accepted, first).accepted).toEqual([]);
});

test('a finding points at the imported line, also inside a ConfigMap', () => {
  const workspace = build({ override: '\n~shell.sshPort=x' });
  const findings = mistakesOf({
    ...workspace,
    files: workspace.files.map((file) => ({ ...file, origin: { file: 'cdp.yaml', line: 7 } })),
    variables: [{ name: 'UNOMI_HTTP_PORT', value: 'y', origin: { file: 'cdp.yaml', line: 30 } }],
  });
  expect(findings.map(({ file, line }) => `${file}:${line}`)).toEqual(['cdp.yaml:30', 'cdp.yaml:8']);
});

test('what is unknown is not judged', () => {
  const base = build({ deployment: { ...IMAGE, replicas: 2 }, env: SEARCH });
  const unknown = { reason: 'Not given.' };
  const anyVariable = { ...base, variables: [{ name: '*', value: null, unknown }] };
  const anyFile: Workspace = {
    ...base,
    files: [{ name: 'unomi.custom.system.properties', text: '', encoding: 'latin1', unknown: unknown.reason }],
  };
  for (const workspace of [anyVariable, anyFile])
    expect(runChecks(workspace).filter(({ severity }) => severity !== 'info')).toEqual([]);
});

const SECRET = 'Zq7xK';
const slips = textOf([' ', ' # ', ',', ':', '"', '\\', '${', '}', '@', '=', '/', '.', SECRET, SECRET], 6);
// biome-ignore format: a table
const HIDING_PLACES: ((secret: string) => Setup)[] = [
  (secret) => ({ override: `~security.root.password=${secret}` }),
  (secret) => ({ override: `~security.root.pasword=${secret}\nUNOMI_ROOT_PASSWORD=${secret}\n~thirdparty.provider2.key=${secret}` }),
  (secret) => ({ override: `~thirdparty.provider1.ipAddresses=::1,\\\n~thirdparty.provider1.key=${secret}` }),
  (secret) => ({ override: `~elasticsearch.addresses=https://cdp:${secret}@es` }),
  (secret) => ({ env: { DB_PASSWORD: secret }, override: '~thirdparty.provider1.ipAddresses=${env:DB_PASSWORD}\n~profile.cookie.domain=http://${env:DB_PASSWORD}' }),
  (secret) => ({ deployment: IMAGE, env: { UNOMI_ELASTICSEARCH_USERNAME: 'cdp', UNOMI_ELASTICSEARCH_PASSWORD: secret, UNOMI_SSL_PASSWORD: secret } }),
  (secret) => ({ env: { KARAF_OPTS: `-D~security.root.password=${secret}` } }),
  (secret) => ({ files: { 'users.properties': `karaf=${secret},admin`, '~thirdparty.cfg': `thirdparty.a.key=${secret}\nthirdparty.b.key=${secret}` } }),
];

test('no finding holds a secret, however it is miswritten', () => {
  fc.assert(
    fc.property(fc.constantFrom(...HIDING_PLACES), slips, slips, (hide, before, after) => {
      expect(JSON.stringify(runChecks(build(hide(before + SECRET + after)))).toLowerCase()).not.toContain(
        SECRET.toLowerCase(),
      );
    }),
    { numRuns: 400 },
  );
});

test('any text in any setting is checked and mended without an exception', () => {
  const keys = [...loadCatalog('2.7.0').settings.keys()];
  const text = textOf(
    [' ', '#', ',', ':', '"', '\\', '${', '}', '-1', '9300', 'http://', '*', '\n', 'é', '__proto__', 'true'],
    6,
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...keys, '__proto__'), text), { maxLength: 12 }), (lines) => {
      const workspace = build({ release: '2.7.0', override: lines.map((line) => line.join('=')).join('\n') });
      for (const { mend, message } of mistakesOf(workspace)) {
        expect(message).not.toMatch(/undefined|NaN/);
        expect(mend?.apply(workspace)).not.toBe(workspace);
      }
    }),
  );
});

test.each<[Setup, (number | null)[]]>([
  [{}, [180, Infinity, 360, 360]],
  [{ override: '~event.purge.existTime=12\n~monthly.index.purge.existTime=-1' }, [180, Infinity, Infinity, 12]],
  [
    { release: '2.1.0', override: '~monthly.index.purge.existTime=6\n~event.purge.existTime=1' },
    [180, Infinity, 180, 180],
  ],
  [{ release: '1.9.1', override: '~event.purge.existTime=2\n~profile.purge.existTime=x' }, [180, null, 60, 60]],
  [{ release: '1.5.7' }, [Infinity, Infinity, 360, 360]],
  [{ release: '1.6.0', override: '~profile.purge.inactiveTime=-1' }, [0, 0, 360, 360]],
])('the retention in force for %o is %o', (setup, days) => {
  expect(retentionInForce(build(setup)).map((retention) => retention.days)).toEqual(days);
});

test('a mend restores a shipped path inside the server’s own home', () => {
  const key = 'org.apache.unomi.scripting.filter.mvel.forbid';
  const workspace = { ...build({ release: '2.7.0', override: `${key}=\n` }), home: '/srv/unomi' };
  expect(valueInForce(resolve(harden(workspace)), key).value).toBe('/srv/unomi/etc/mvel-forbid.json');
});
