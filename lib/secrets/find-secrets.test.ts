import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sketchWorkspace, textOf } from '@/scripts/test-support/workspaces';
import { OVERRIDE_FILE } from '../catalog/file-names';
import { loadCatalog, RELEASES } from '../catalog/load-catalog';
import { setVariable } from '../edit/edit-environment';
import { setFileEntry } from '../edit/edit-files';
import { describeEffective } from '../export/effective';
import { allValues } from '../resolve/receivers';
import { resolve } from '../resolve/resolve';
import { explainVariable } from '../trace/explain-name';
import { traceValue } from '../trace/trace-value';
import { gatherClues } from './clues';
import { findSecrets } from './find-secrets';
import { judgeSecrets } from './judge-secrets';
import { maskFile } from './mask-file';

const ROOT = 'org.apache.unomi.security.root.password';
const THIRDPARTY = 'org.apache.unomi.thirdparty.cfg';

function everythingShown(workspace, showSecrets) {
  return JSON.stringify([
    describeEffective(workspace, showSecrets),
    allValues(resolve(workspace)).map((located) => traceValue(workspace, located, showSecrets)),
    workspace.variables.map(({ name }) => explainVariable(workspace, name, showSecrets)),
    workspace.files.map((file) => (showSecrets ? file.text : maskFile(file, findSecrets(workspace)))),
  ]);
}

test.each([
  ['a setting of type secret', { override: `${ROOT}=MARKER` }],
  ['an overruled duplicate', { override: `${ROOT}=MARKER\n${ROOT}=x` }],
  ['a forced setting', { override: `karaf.override.${ROOT}=MARKER` }],
  ['a placeholder’s fallback', { override: `${ROOT}=\${env:A:-\${env:B:-MARKER}}` }],
  ['a password that looks like a placeholder', { override: `${ROOT}=a\${MARKER}b` }],
  ['a variable that feeds one', { override: `${ROOT}=\${env:A}`, env: { A: 'MARKER' } }],
  [
    'a variable that fed one before -D',
    { override: `${ROOT}=\${env:A}`, env: { A: 'MARKER' }, options: { [ROOT]: 'x' } },
  ],
  ['a key that feeds one', { override: `${ROOT}=\${a}\na=\${b}\nb=MARKER` }],
  ['a value that one feeds', { override: `${ROOT}=MARKER\nmy.url=x\${${ROOT}}` }],
  ['a -D option', { options: { [ROOT]: 'MARKER' } }],
  ['a -D option in a variable', { env: { KARAF_OPTS: `-Xmx1g -D${ROOT}=MARKER` } }],
  ['a provider’s key', { files: { [THIRDPARTY]: 'thirdparty.crm.key=MARKER' } }],
  ['a service’s own variable', { env: { ORG_APACHE_UNOMI_HEALTHCHECK_ESPASSWORD: 'MARKER' } }],
  [
    'a name that looks like one',
    { override: 'my.apiKey=MARKER\nUNOMI_ROOT_PASSWORD=MARKER', env: { DB_PASS: 'MARKER' } },
  ],
  ['a shell line', { override: 'export UNOMI_ROOT_PASSWORD=MARKER' }],
  ['a login in an address', { override: 'org.apache.unomi.elasticsearch.addresses=https://me:MARKER@es:9200' }],
  ['a login in a variable', { env: { UNOMI_ELASTICSEARCH_ADDRESSES: 'me:MARKER@es:9200' } }],
  ['an account', { files: { 'users.properties': 'ops = MARKER,_g_:admingroup' } }],
  ['a commented-out line', { override: `#${ROOT}=MARKER\n! ${ROOT} MARKER\n# old password: MARKER` }],
  ['a swallowed line', { override: `my.path=C:\\\n${ROOT}=MARKER` }],
  ['a dangling line', { override: `${ROOT}=MARKER\\` }],
  ['an XML element', { files: { 'hazelcast.xml': '<group><password>MARKER</password></group>' } }],
  ['a JSON member', { files: { 'my.json': '{"a": "", "apiKey": "x\\"MARKER"}' } }],
  ['a mistyped provider key', { override: 'org.apache.unomi.thirdparty.provider1.kye=MARKER' }],
  ['a secret file', { files: { 'my.cfg': 'a=$[secret:pw]', pw: 'MARKER' } }],
])('%s is masked everywhere', (_, sketch) => {
  const workspace = sketchWorkspace(sketch);
  expect(everythingShown(workspace, true)).toContain('MARKER');
  expect(everythingShown(workspace, false)).not.toContain('MARKER');
});

test('what is secret by its source is masked whatever its name', () => {
  const variables = [{ name: 'UNOMI_IP_DEFAULT_CITY', value: 'MARKER', secret: true }];
  expect(everythingShown({ ...sketchWorkspace(), variables }, false)).not.toContain('MARKER');
});

test('masking keeps names, roles, comments and emptiness in sight', () => {
  const masked = (name, text) => maskFile({ name, text }, findSecrets(sketchWorkspace({ files: { [name]: text } })));
  expect(
    masked('unomi.custom.system.properties', `# Mind the password\r\n${ROOT} = \${env:A:-x}\r\nmy.token=\r\na=1`),
  ).toBe(`# Mind the password\r\n${ROOT} = \${env:A:-********}\r\nmy.token=\r\na=1`);
  expect(masked('users.properties', 'ops = x,admin\n_g_\\:g = group,ssh\n')).toBe(
    'ops = ********,admin\n_g_\\:g = group,ssh\n',
  );
});

test.each(RELEASES)('in the defaults of %s, exactly the settings of type secret are secret', (release) => {
  const secrets = findSecrets(sketchWorkspace({ release }));
  const wrong = [...loadCatalog(release).settings.values()].filter(
    ({ key, type }) => secrets.setting(key) !== (type === 'secret'),
  );
  expect(wrong.map(({ key }) => key)).toEqual([]);
});

test('an edit is judged anew only where it changes what is secret', () => {
  const secretsOf = (url) => findSecrets(sketchWorkspace({ override: `my.url=${url}\nmy.copy=\${my.url}` }));
  const plain = secretsOf('https://one');
  expect(secretsOf('https://two')).toBe(plain);
  expect(plain.setting('my.copy')).toBe(false);
  expect(secretsOf('https://me:pw@two').setting('my.copy')).toBe(true);
  expect(secretsOf(`\${${ROOT}}`).setting('my.copy')).toBe(true);
  expect(secretsOf('https://three').setting('my.copy')).toBe(false);
});

test('a remembered judgement is the one that would be made afresh, whatever the edits', () => {
  const [keys, variables, files] = [
    ['a', 'b', 'my.a', ROOT],
    ['A', 'MY_A', 'JAVA_OPTS'],
    [OVERRIDE_FILE, 'my.cfg', 'pw'],
  ];
  const pieces = [
    'x',
    'y',
    'me:pw@',
    'token=',
    '-Da=',
    '${a}',
    '${b:-${env:A}}',
    '${env:A}',
    '$[secret:pw]',
    `\${${ROOT}}`,
  ];
  const [text, variable, file] = [textOf(pieces, 2), fc.constantFrom(...variables), fc.constantFrom(...files)];
  const edit = fc.oneof(
    { weight: 3, arbitrary: fc.record({ file, key: fc.constantFrom(...keys), text }) },
    { weight: 2, arbitrary: fc.record({ variable, text }) },
    { weight: 1, arbitrary: fc.record({ toggled: fc.oneof(variable, file) }) },
  );
  const apply = (workspace, { file, key, variable, text, toggled }) => {
    if (!toggled)
      return variable ? setVariable(workspace, variable, text) : setFileEntry(workspace, file, key, text, true);
    const toggle = (one) => (one.name === toggled ? { ...one, secret: !one.secret } : one);
    return { ...workspace, files: workspace.files.map(toggle), variables: workspace.variables.map(toggle) };
  };
  const answers = (secrets) => [
    keys.map((key) => [secrets.isName(key), secrets.setting(key), files.map((name) => secrets.entry(name, key))]),
    variables.map(secrets.variable),
    files.map(secrets.wholeFile),
  ];
  const start = sketchWorkspace({
    override: 'a=x\nb=${a}\n',
    files: { 'my.cfg': 'a=x\nb=${env:A}\n', pw: 'x' },
    env: Object.fromEntries(variables.map((name) => [name, 'x'])),
  });
  let remembered = 0;
  fc.assert(
    fc.property(fc.array(edit, { minLength: 3, maxLength: 6 }), (edits) => {
      edits.reduce((before, edit) => {
        const [earlier, after] = [findSecrets(before), apply(before, edit)];
        expect(answers(findSecrets(after))).toEqual(answers(judgeSecrets(gatherClues(after))));
        if (after !== before && findSecrets(after) === earlier) remembered += 1;
        return after;
      }, start);
    }),
    { numRuns: Math.ceil((fc.readConfigureGlobal().numRuns ?? 100) / 3) },
  );
  expect(remembered).toBeGreaterThan(0);
});
