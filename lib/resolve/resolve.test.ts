import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sketchWorkspace, textOf } from '@/scripts/test-support/workspaces';
import { OVERRIDE_FILE } from '../catalog/file-names';
import { readEtcFile } from '../import/etc/read-etc-file';
import { LEFT_OUT_SECRET, UNKNOWN_TEXT } from '../placeholders/markers';
import { forgetMisreadings, presentReadings } from './present-readings';
import { receiversOf } from './receivers';
import { resolve } from './resolve';
import { valueInForce } from './value-in-force';

const PORT = 'org.osgi.service.http.port';
const CITY = 'org.apache.unomi.ip.default.city';
const KEY = 'org.apache.unomi.thirdparty.provider1.key';
const resolved = (sketch) => resolve(sketchWorkspace(sketch));
const serviceValue = (sketch, key = 'a') => resolved(sketch).services.get('my').get(key);

test('a value knows its winner, what it overruled, and its source', () => {
  const { settings } = resolved({
    override: `# c\n${PORT}=1\n${PORT}=2\n`,
    env: { JAVA_OPTS: `-D${PORT}=3`, KARAF_OPTS: `-D${PORT}=4` },
  });
  const { value, source, winner, overruled } = settings.get(PORT);
  expect([value, source, winner.via]).toEqual(['4', 'system-property', 'KARAF_OPTS']);
  expect(overruled.map(({ text }) => text)).toEqual(['3', '2', '1', '${env:UNOMI_HTTP_PORT:-8181}']);
  expect(overruled[1]).toMatchObject({ file: OVERRIDE_FILE, line: 3 });
});

test.each([
  ['default', { env: { UNOMI_HTTP_PORT: '' } }],
  ['environment', { env: { UNOMI_HTTP_PORT: '1' } }],
  ['environment', { override: `${PORT}=\${env:P:-1}`, env: { P: '2' } }],
  ['override', { override: `${PORT}=\${env:P:-1}` }],
  ['override', { override: `${PORT}=\${a:-\${env:P}}\na=1`, env: { P: '2' } }],
  ['override', { override: `karaf.override.${PORT}=1`, options: { [PORT]: '2' } }],
])('the source is %s for %j', (source, sketch) => {
  expect(resolved(sketch).settings.get(PORT).source).toBe(source);
});

test('a cycle is reported once with its path, and other values still resolve', () => {
  const { problems, settings } = resolved({ override: `a=\${b}\nb=\${a}\n${CITY}=\${a}\n${PORT}=1\n` });
  expect(problems).toMatchObject([{ id: 'cycle', fatal: true, subjects: ['a', 'b', 'a'], file: OVERRIDE_FILE }]);
  expect([settings.get(CITY).value, settings.get(PORT).value]).toEqual([null, '1']);
});

const ROOT = 'org.apache.unomi.security.root.password';

test.each([
  ['its line', { override: `${ROOT}=hun\${piece}2\npiece=\${${ROOT}}` }],
  ['its variable', { override: `piece=\${${ROOT}}`, env: { UNOMI_ROOT_PASSWORD: 'hun${piece}2' } }],
])('a cycle through a password in %s names no piece of it', (_, sketch) => {
  const { problems, settings } = resolved(sketch);
  expect(problems).toMatchObject([{ id: 'cycle', fatal: true, subjects: [ROOT] }]);
  expect(JSON.stringify([problems, settings.get(ROOT).unknown, settings.get('piece').unknown])).not.toContain('piece');
});

test('a cycle through a key that only its name marks as a password names no piece of it', () => {
  const { problems } = resolved({ override: 'my.password=hun${piece}2\npiece=${my.password}' });
  expect(problems).toMatchObject([{ id: 'cycle', subjects: ['my.password'] }]);
  expect(problems[0].message).not.toContain('piece');
});

test('a cycle through a variable from a Secret names no piece of it', () => {
  const variables = [{ name: 'A', value: 'hun${piece}2', secret: true }];
  const { problems } = resolve({ ...sketchWorkspace({ override: 'piece=${env:A}' }), variables });
  expect(problems).toMatchObject([{ id: 'cycle', subjects: ['env:A'] }]);
  expect(problems[0].message).not.toContain('piece');
});

test('a password that is only a placeholder keeps its place in a cycle’s path', () => {
  const { problems } = resolved({ override: `${ROOT}=\${a}\na=\${${ROOT}}` });
  expect(problems).toMatchObject([{ id: 'cycle', subjects: [ROOT, 'a', ROOT] }]);
});

test('cycles among a service’s keys and among includes are fatal', () => {
  expect(resolved({ files: { 'my.cfg': 'a=${b}\nb=${a}\n' } }).problems).toMatchObject([
    { id: 'cycle', subjects: ['a', 'b', 'a'] },
  ]);
  expect(resolved({ override: `\${optionals}=./${OVERRIDE_FILE}` }).problems).toMatchObject([
    { id: 'include-cycle', fatal: true },
  ]);
});

test('includes are relative to their parent, and may be quoted or absolute', () => {
  const files = {
    'sub/a b.properties': '${optionals}=../c.properties',
    'c.properties': 'c=1',
    '/run/d.properties': 'd=2',
  };
  const { settings, problems } = resolved({
    override: '${includes}="sub/a b.properties" file:/run/d.properties',
    files,
  });
  expect([settings.get('c').value, settings.get('d').value, problems]).toEqual(['1', '2', []]);
});

test('the value in force is the service’s, and says how it got there', () => {
  expect(valueInForce(resolved({ override: `${KEY}=` }), KEY)).toMatchObject({
    by: 'fallback',
    value: '670c26d1cc413346c3b2fd9ce65dab41',
  });
  const root = 'org.apache.unomi.security.root.password';
  expect(valueInForce(resolved({ override: `${root}=a,b` }), root)).toMatchObject({
    by: 'setting',
    value: 'a',
    source: 'override',
  });
  expect(receiversOf(resolved({}), 'org.apache.unomi.elasticsearch.addresses').map(({ pid }) => pid)).toEqual([
    'org.apache.unomi.healthcheck',
    'org.apache.unomi.migration',
    'org.apache.unomi.persistence.elasticsearch',
  ]);
});

test('what the input does not tell is null, with the reason, all the way to the service', () => {
  const unknown = (name, partial) => ({ name, value: null, unknown: { reason: 'a command', partial } });
  const withVariables = (...variables) => resolve({ ...sketchWorkspace(), variables });
  expect(valueInForce(withVariables(unknown('UNOMI_IP_DEFAULT_CITY')), CITY)).toMatchObject({
    value: null,
    unknown: 'a command',
  });

  const wildcard = withVariables(unknown('*'), { name: 'UNOMI_HTTP_PORT', value: '1' }).settings;
  expect([wildcard.get(PORT).value, wildcard.get(CITY).value]).toEqual(['1', null]);
  const partly = withVariables(unknown('KARAF_OPTS', `-D${PORT}=1 -D${CITY}=${UNKNOWN_TEXT}`)).settings;
  expect([partly.get(PORT).value, partly.get(CITY).value]).toEqual(['1', null]);

  const files = [{ name: OVERRIDE_FILE, text: '', encoding: 'latin1', unknown: 'not given' }];
  expect(resolve({ ...sketchWorkspace(), files }).settings.get(PORT)).toMatchObject({
    value: null,
    unknown: 'not given',
  });
  expect(valueInForce(resolved({ override: `${KEY}=${LEFT_OUT_SECRET}` }), KEY).value).toBeNull();
  expect(resolved({ override: 'a=${user.home}/x' }).settings.get('a').value).toBeNull();
});

test('$[…] is filled from Unomi 3 on, and a secret file must be given', () => {
  const files = { 'my.cfg': 'a=$[env:A;default=x]:$[prop:karaf.name]\nb=$[secret:pw]\n' };
  expect(serviceValue({ files, env: { A: '1' } })).toMatchObject({ value: '1:root', source: 'environment' });
  expect(serviceValue({ files, release: '2.7.0' }).value).toBe('$[env:A;default=x]:$[prop:karaf.name]');
  expect(serviceValue({ files }, 'b')).toMatchObject({ value: null, unknown: expect.stringContaining('etc/pw') });
  expect(serviceValue({ files: { ...files, pw: 'hush\n' } }, 'b').value).toBe('hush');
});

test('Karaf’s reading of a UTF-8 file stands beside the value until it is forgotten', () => {
  const workspace = {
    ...sketchWorkspace(),
    files: [readEtcFile(OVERRIDE_FILE, Buffer.from(`${CITY}=Zürich\n${PORT}=1\n`))],
  };
  expect(valueInForce(resolve(workspace), CITY).value).toBe('Zürich');
  expect([...presentReadings(workspace)]).toEqual([
    [CITY, { value: 'ZÃ¼rich', cause: expect.stringContaining('UTF-8') }],
  ]);
  expect(presentReadings(forgetMisreadings(workspace)).size).toBe(0);
});

test('any files resolve, and every null has a reason', () => {
  const pieces = [
    'a',
    'b',
    '__proto__',
    '=',
    '=',
    '\n',
    '\n',
    '\\',
    '\\u',
    '"',
    '${',
    '}',
    '${a}',
    '${b:-',
    '$[conf:a]',
    '$[',
    ']',
    '${optionals}=x',
    '${includes}=',
  ];
  fc.assert(
    fc.property(textOf(pieces, 30), textOf(pieces, 30), textOf(pieces), (override, cfg, x) => {
      const { settings, services } = resolved({ override, files: { 'my.cfg': cfg, x } });
      const values = [...settings.values(), ...services.get('my').values()];
      expect(values.filter(({ value, unknown }) => value === null && !unknown)).toEqual([]);
    }),
  );
});
