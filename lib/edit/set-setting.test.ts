import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sketchWorkspace, textOf } from '@/scripts/test-support/workspaces';
import { THIRDPARTY_PID } from '../catalog/file-names';
import { RELEASES } from '../catalog/load-catalog';
import { exportEtcFiles } from '../export/etc-files';
import { readEtcFile } from '../import/etc/read-etc-file';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { mendSetting } from './mend-setting';
import { readField } from './read-field';
import { resetSetting } from './reset-setting';
import { removeServiceValues, setServiceValue } from './set-service-value';
import { setSetting } from './set-setting';
import { switchRelease } from './switch-release';

const PORT = 'org.osgi.service.http.port';
const CITY = 'org.apache.unomi.ip.default.city';
const ROOT = 'org.apache.unomi.security.root.password';
const ES_PASSWORD = 'org.apache.unomi.elasticsearch.password';
const PIECES = [
  'a',
  ' ',
  '\t',
  '\n',
  '\\',
  '\\',
  '$',
  '${',
  '{',
  '}',
  '${karaf.etc}',
  '$__',
  '_',
  ':-',
  ':+',
  '#',
  '=',
  '"',
  '\\u',
  'ü',
  '東',
  '😀',
  '$[env:HOME]',
];
const typed = fc.oneof(textOf(PIECES), fc.string({ unit: 'binary' })).filter(Boolean);
const keys = fc.constantFrom(CITY, ES_PASSWORD, 'org.ops4j.pax.web.ssl.keystore', 'my.own key');
const releases = fc.constantFrom(...RELEASES, '3.0.0', '3.0.0', '3.0.0');

const inForce = (workspace, key) => valueInForce(resolve(workspace), key).value;
const overrideOf = (workspace) => exportEtcFiles(workspace)[0].text;

/** What a server has after the download: the bytes, read as Karaf reads them. */
function deployed(workspace) {
  const files = exportEtcFiles(workspace).map(({ path, bytes }) => readEtcFile(path, bytes, { asKaraf: true }));
  return { ...sketchWorkspace({ release: workspace.release }), files, variables: workspace.variables };
}

/** The one text that Unomi 3 cannot be handed: its escape for `$[` has no escape of its own. */
const isBeyondUnomi3 = (release, value) => release === '3.0.0' && value.includes('\\$[');

describe('type, export, resolve', () => {
  test('gives back any literal, from the file or from a container’s variable', () => {
    fc.assert(
      fc.property(releases, keys, typed, fc.boolean(), (release, key, value, container) => {
        const { workspace, problem } = setSetting(
          sketchWorkspace({ release, container, env: { HOME: '/root' } }),
          key,
          value,
        );
        expect(isBeyondUnomi3(release, value) ? undefined : problem).toBeUndefined();
        if (problem) return;
        expect(inForce(deployed(workspace), key)).toBe(value);
        expect(readField(workspace, key)).toMatchObject({ mode: 'literal', text: value });
        expect(overrideOf(workspace)).toMatch(/^[\n -~]*$/);
      }),
    );
  });

  test('gives back a fallback behind its variable, which still works, or says why not', () => {
    fc.assert(
      fc.property(releases, typed, (release, value) => {
        const { workspace, problem } = setSetting(sketchWorkspace({ release }), CITY, value, { mode: 'variable' });
        expect(Boolean(problem) && !/:-|\\$/.test(value) && !isBeyondUnomi3(release, value)).toBe(false);
        if (problem) return;
        expect(inForce(deployed(workspace), CITY)).toBe(value);
        expect(readField(workspace, CITY)).toMatchObject({
          mode: 'variable',
          text: value,
          variable: 'UNOMI_IP_DEFAULT_CITY',
        });
        expect(inForce({ ...workspace, variables: [{ name: 'UNOMI_IP_DEFAULT_CITY', value: 'Bern' }] }, CITY)).toBe(
          'Bern',
        );
      }),
    );
  });

  test('gives back a service’s own value, in a plain file and in a typed one', () => {
    const files = fc.constantFrom({}, { [`${THIRDPARTY_PID}.cfg`]: 'a="1"\n' }, { [`${THIRDPARTY_PID}.cfg`]: '' });
    fc.assert(
      fc.property(
        releases,
        files,
        fc.oneof(
          typed,
          typed.map((text) => `"${text}"`),
        ),
        (release, given, value) => {
          fc.pre(!isBeyondUnomi3(release, value));
          const before = sketchWorkspace({ release, files: given });
          const { workspace, problem } = setServiceValue(before, THIRDPARTY_PID, 'thirdparty.crm.key', value);
          const received = (of) => [...resolve(of).services.get(THIRDPARTY_PID).values()].map((entry) => entry.value);
          expect(problem).toBeUndefined();
          expect(received(deployed(workspace))).toEqual([...received(before), value]);
        },
      ),
    );
  });
});

test.each([
  ['an empty value that falls back', {}, 'org.apache.unomi.thirdparty.provider1.key', '', /published default/],
  ['a comma in an account’s password', {}, ROOT, 'a,b', /first comma/],
  ['a -D option', { env: { KARAF_OPTS: `-D${PORT}=1` } }, PORT, '2', /-D option in KARAF_OPTS overrules/],
  [
    'a literal in a .cfg file',
    { files: { 'org.apache.unomi.plugins.request.cfg': 'defaultSessionCity=Rome' } },
    CITY,
    'Bern',
    /sets defaultSessionCity itself/,
  ],
  [
    'a .cfg file without the key',
    { files: { 'org.apache.unomi.plugins.request.cfg': 'a=1' } },
    CITY,
    'Bern',
    /no defaultSessionCity line/,
  ],
  ['a bad escape above', { override: 'a=C:\\unomi\n\n' }, CITY, 'Zürich', /Line 1 .* \\u/],
  ['a missing include', { override: '${includes}=gone.properties\n' }, PORT, '1', /does not load/],
])('reports %s', (_, sketch, key, value, message) => {
  expect(setSetting(sketchWorkspace(sketch), key, value).problem).toMatch(message);
});

test('new lines go in catalogue order, below the imported ones', () => {
  const imported = sketchWorkspace({ override: '# mine\nmy.key=1\n' });
  let workspace = { ...imported, imported };
  for (const key of ['my.other', CITY, ES_PASSWORD, PORT]) workspace = setSetting(workspace, key, '7').workspace;
  expect(overrideOf(workspace)).toBe(`# mine\nmy.key=1\n${PORT}=7\n${ES_PASSWORD}=7\n${CITY}=7\nmy.other=7\n`);
});

test('an edit goes to the included file that wins, and a reset clears both', () => {
  const before = sketchWorkspace({
    override: `\${optionals}=more.properties\n${PORT}=1\n`,
    files: { 'more.properties': `${PORT}=2\n` },
  });
  const { workspace } = setSetting(before, PORT, '3');
  expect(workspace.files.map((file) => file.text)).toEqual([before.files[0].text, `${PORT}=3\n`]);
  expect(inForce(resetSetting(workspace, PORT), PORT)).toBe('8181');
});

test('files that an edit started are gone again after its reverse', () => {
  const empty = sketchWorkspace();
  expect(resetSetting(setSetting(empty, PORT, '1').workspace, PORT)).toEqual(empty);
  expect(
    removeServiceValues(setServiceValue(empty, THIRDPARTY_PID, 'k', 'v').workspace, THIRDPARTY_PID, ['k']),
  ).toEqual(empty);
});

describe('in a container', () => {
  const KEY_PASSWORD = 'org.ops4j.pax.web.ssl.key.password';
  const TRUST_PASSWORD = 'org.ops4j.pax.web.ssl.truststore.password';

  test('a variable that two settings share is neither set nor removed at the other’s cost', () => {
    const before = sketchWorkspace({ container: true, env: { UNOMI_SSL_PASSWORD: 'both' } });
    const both = (workspace) => [inForce(workspace, KEY_PASSWORD), inForce(workspace, TRUST_PASSWORD)];
    expect(both(setSetting(before, KEY_PASSWORD, 'new').workspace)).toEqual(['new', 'both']);
    expect(both(resetSetting(before, KEY_PASSWORD))).toEqual(['changeme', 'both']);
  });

  test('a -D option is changed and removed inside its variable', () => {
    const before = sketchWorkspace({ container: true, env: { KARAF_OPTS: `-Xmx2g -D${PORT}=1 -Da=b` } });
    expect(setSetting(before, PORT, '2').workspace.variables[0].value).toBe(`-Xmx2g -D${PORT}=2 -Da=b`);
    expect(resetSetting(before, PORT).variables[0].value).toBe('-Xmx2g -Da=b');
  });
});

test('a mend changes the value where it comes from', () => {
  expect(mendSetting(sketchWorkspace({ env: { UNOMI_HTTP_PORT: 'x' } }), PORT, '1').workspace).toMatchObject({
    files: [],
    variables: [{ value: '1' }],
  });
  expect(overrideOf(mendSetting(sketchWorkspace({ override: `${PORT}=\${env:P:-x}` }), PORT, '1').workspace)).toBe(
    `${PORT}=\${env:P:-1}`,
  );
  const hidden = sketchWorkspace({ files: { 'org.apache.unomi.plugins.request.cfg': 'defaultSessionCity=Rome' } });
  expect(mendSetting(hidden, CITY, 'Bern').workspace.files.map((file) => file.text)).toEqual([
    'defaultSessionCity=Bern',
  ]);
});

test('switching release keeps an override that the other release does not know', () => {
  const key = 'org.apache.unomi.hazelcast.group.name';
  const before = setSetting(sketchWorkspace({ release: '2.7.0' }), key, 'mine').workspace;
  expect(overrideOf(switchRelease(before, '3.0.0'))).toContain(`${key}=mine`);
});

test('a quoted option in JAVA_TOOL_OPTIONS is changed and removed whole', () => {
  const env = { JAVA_TOOL_OPTIONS: `-Xmx1g -D${CITY}="New York" -Xms1g` };
  const workspace = sketchWorkspace({ env, container: true });
  const optionsOf = (edited: typeof workspace) => resolve(edited).variables.get('JAVA_TOOL_OPTIONS')?.value;
  expect(optionsOf(setSetting(workspace, CITY, 'Bern').workspace)).toBe(`-Xmx1g -D${CITY}=Bern -Xms1g`);
  expect(optionsOf(resetSetting(workspace, CITY))).toBe('-Xmx1g -Xms1g');
});
