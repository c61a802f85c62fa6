import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sketchWorkspace, textOf } from '@/scripts/test-support/workspaces';
import { OVERRIDE_FILE } from '../catalog/file-names';
import { setVariable } from '../edit/edit-environment';
import { removeFileEntries, setFileEntry } from '../edit/edit-files';
import { runStages } from './run-stages';

const PORT = 'org.osgi.service.http.port';
const CLUSTER = 'org.apache.unomi.elasticsearch.cluster.name';
const ROOT = 'org.apache.unomi.security.root.password';
const KEYS = ['a', 'b', 'c', PORT, CLUSTER, ROOT, 'my.a', 'my.b', 'karaf.etc', 'env:A', 'karaf.override.a'];
const VARIABLES = ['A', 'B', 'UNOMI_HTTP_PORT', 'MY_A', 'KARAF_ETC', 'JAVA_OPTS'];
const FILES = [OVERRIDE_FILE, 'more.properties', 'my.cfg', 'users.properties', 'pw'];
const READINGS = ['${a}', '${env:A}', '$[prop:b]', '$[env:B]', '$[secret:pw]'];
const PIECES = [
  ...['x', 'y', '', ' ', '${', '}', ':-', '\\', '$\\\\{b}', '-Da=z', '$[prop:a]', '$[env:B]', '$[secret:pw]'],
  ...['a', 'b', 'c', PORT, 'karaf.etc', 'env:A', 'env:B', '${c}'].map((name) => `\${${name}}`),
];

const text = textOf(PIECES, 3);
const [file, key] = [fc.constantFrom(OVERRIDE_FILE, ...FILES), fc.constantFrom(...KEYS)];
const edit = fc.oneof(
  { weight: 4, arbitrary: fc.record({ file, key, text }) },
  { weight: 1, arbitrary: fc.record({ file, key }) },
  { weight: 2, arbitrary: fc.record({ variable: fc.constantFrom(...VARIABLES), text }) },
);

function apply(workspace, { file, key, variable, text }) {
  if (variable) return setVariable(workspace, variable, text);
  return text === undefined
    ? removeFileEntries(workspace, file, [key])
    : setFileEntry(workspace, file, key, text, true);
}

const start = (release = '3.0.0', options = {}) =>
  sketchWorkspace({
    release,
    options,
    // One service for each way of reading, so that no other reason renews it.
    files: {
      ...Object.fromEntries(FILES.map((name) => [name, '#\n'])),
      [OVERRIDE_FILE]: '${optionals}=more.properties\n',
      'my.cfg': 'a=old\nb=old\n',
      ...Object.fromEntries(READINGS.map((text, index) => [`reader${index}.cfg`, `k=${text}\n`])),
    },
    env: Object.fromEntries(VARIABLES.map((name) => [name, ''])),
  });

/** With the order of the keys, and quick to compare. */
const told = ({ resolution: { catalog: _, ...resolution } }) =>
  JSON.stringify(resolution, (_name, value) => (value instanceof Map ? [...value] : value));

test('building on earlier runs gives what a fresh run gives, whatever the edits', () => {
  let kept = 0;
  const edits = fc.array(edit, { minLength: 4, maxLength: 8 });
  const options = fc.constantFrom({}, { b: '${a}' });
  fc.assert(
    fc.property(fc.constantFrom('2.7.0', '3.0.0'), options, edits, (release, options, edits) => {
      let workspace = start(release, options);
      const recent = [runStages(workspace)];
      for (const edit of edits) {
        workspace = apply(workspace, edit);
        const run = runStages(workspace, recent);
        expect(told(run)).toBe(told(runStages(workspace)));
        if (run.files.some((file) => recent[0].files.includes(file))) kept += 1;
        if (run.settler.isClean) recent.unshift(run);
      }
    }),
    { numRuns: Math.ceil((fc.readConfigureGlobal().numRuns ?? 100) / 3) },
  );
  expect(kept).toBeGreaterThan(0);
});

test.each([
  ['through a chain of settings', { [OVERRIDE_FILE]: 'b=${c}\nc=${a}', 'my.cfg': 'k=${b}' }],
  ['by the setting that replaces its key', { [OVERRIDE_FILE]: 'my.k=${a}', 'my.cfg': 'k=old' }],
  ['by a placeholder of the plugins', { [OVERRIDE_FILE]: '', 'my.cfg': 'k=$[prop:a]' }],
  ['in a sibling’s result that is filled once more', { [OVERRIDE_FILE]: '', 'my.cfg': 'j=$\\\\{a\\\\}\nk=${j}' }],
])('a new setting reaches a service %s', (_, files) => {
  const before = sketchWorkspace({ files });
  const { resolution } = runStages(setFileEntry(before, OVERRIDE_FILE, 'a', 'new'), [runStages(before)]);
  expect(resolution.services.get('my').get('k').value).toBe('new');
});

test.each([
  ['that names it', 'A', 'k=${env:A}'],
  ['whose key it replaces', 'MY_K', 'k=old'],
])('a changed variable reaches a service %s', (_, name, text) => {
  const before = sketchWorkspace({ files: { 'my.cfg': text }, env: { [name]: 'first' } });
  const { resolution } = runStages(setVariable(before, name, 'new'), [runStages(before)]);
  expect(resolution.services.get('my').get('k').value).toBe('new');
});

test('an edit keeps the values and services that it does not reach', () => {
  const before = sketchWorkspace({ override: `${PORT}=1\n${CLUSTER}=one\n` });
  const earlier = runStages(before);
  const [was, now] = [
    earlier.resolution,
    runStages(setFileEntry(before, OVERRIDE_FILE, CLUSTER, 'two'), [earlier]).resolution,
  ];
  expect([...now.settings.keys()].filter((key) => now.settings.get(key) !== was.settings.get(key))).toEqual([CLUSTER]);
  const renewed = [...now.services.keys()].filter((pid) => now.services.get(pid) !== was.services.get(pid));
  expect(renewed).toEqual(
    now.catalog.settings
      .get(CLUSTER)
      .readers.map(({ pid }) => pid)
      .sort(),
  );
});
