import { expect, test } from 'vitest';
import { type Parts, workspaceWith } from '../../scripts/test-support/workspace-with';
import { RELEASES } from '../catalog/load-catalog';
import { setServiceValue } from '../edit/set-service-value';
import { MASK } from '../secrets/mask';
import type { Workspace } from '../workspace/workspace';
import { compareWorkspaces } from './compare-workspaces';
import { nameOfRow } from './comparison';
import { copyValue } from './copy-value';

const PORT = 'org.osgi.service.http.port';
const EVENTS = 'org.apache.unomi.event.purge.existTime';
const ROOT = 'org.apache.unomi.security.root.password';
const of = (parts: Parts = {}) => workspaceWith('2.7.0', parts);
const differences = (a: Workspace, b: Workspace) => compareWorkspaces(a, b).filter(({ verdict }) => verdict !== 'same');
const verdicts = (a: Workspace, b: Workspace) => differences(a, b).map((row) => `${nameOfRow(row)} ${row.verdict}`);

test('where a value was set does not matter', () => {
  expect(verdicts(of({ lines: [`${PORT}=8282`] }), of({ env: { UNOMI_HTTP_PORT: '8282' } }))).toEqual([]);
  expect(verdicts(of({ lines: [`${PORT}=8181`] }), of())).toEqual([]);
});

test('a difference is one row, however many services get the value', () => {
  const key = 'org.apache.unomi.elasticsearch.addresses';
  expect(differences(of({ lines: [`${key}=es:9200`] }), of())).toMatchObject([
    { key, left: { value: 'es:9200', source: 'override' }, right: { value: 'localhost:9200', source: 'default' } },
  ]);
});

test('a .cfg literal counts, and so do keys, accounts and patterns that only one side has', () => {
  const literal = setServiceValue(of(), 'org.apache.unomi.services', 'event.purge.existTime', '30').workspace;
  expect(verdicts(literal, of())).toEqual([`${EVENTS} different`]);
  const provider = setServiceValue(
    of(),
    'org.apache.unomi.thirdparty',
    'thirdparty.crm.allowedEvents',
    'login',
  ).workspace;
  expect(verdicts(of(), provider)).toEqual(['org.apache.unomi.thirdparty: thirdparty.crm.allowedEvents different']);
  expect(verdicts(of({ lines: ['__proto__=1'], files: { 'mvel-allow.json': '["x"]' } }), of())).toEqual([
    '__proto__ different',
    'etc/mvel-allow.json different',
  ]);
  expect(verdicts(of({ files: { 'users.properties': 'ops=pw,admin\n' } }), of())).toContain(
    'users.properties: ops different',
  );
});

test('secrets show only as same or different, even where only one side marks them', () => {
  const left = of({ lines: [`${ROOT}=marker1`, 'copy=${org.apache.unomi.security.root.password}'] });
  const right = of({ lines: [`${ROOT}=`, 'copy=marker2'] });
  const rows = differences(left, right);
  expect(rows.map(({ key, secret }) => [key, secret])).toEqual([
    [ROOT, true],
    ['copy', true],
  ]);
  expect(JSON.stringify(rows)).not.toMatch(/marker|karaf/);
  expect(JSON.stringify(compareWorkspaces(left, right, { showSecrets: true }))).toContain('marker1');
});

test('two unknown values are not the same', () => {
  const unknown = of({ env: { UNOMI_HTTP_PORT: null } });
  expect(verdicts(unknown, unknown)).toEqual([`${PORT} unknown`]);
});

test('the same number differs where two releases count other units, and is not copied', () => {
  const [old, next] = [workspaceWith('1.9.1', { lines: [`${EVENTS}=12`] }), of({ lines: [`${EVENTS}=12`] })];
  const row = differences(old, next).find(({ key }) => key === EVENTS);
  expect([row?.left?.meaning, row?.right?.meaning]).toEqual(['months', 'days']);
  expect(copyValue(old, next, { kind: 'setting', key: EVENTS })).toEqual({
    workspace: next,
    problem: expect.stringContaining('differently'),
  });
});

test.each([0, 1])('copying every row makes two workspaces the same (direction %i)', (direction) => {
  const parts = {
    lines: [`${ROOT}=a\\\\$\\\\{b}`, 'own=1'],
    files: { 'mvel-allow.json': '["x"]' },
    env: { UNOMI_HTTP_PORT: '1' },
  };
  const rich = setServiceValue(of(parts), 'org.apache.unomi.thirdparty', 'thirdparty.crm.key', 'k').workspace;
  const plain = of({ options: { [PORT]: '2' } });
  const [from, to] = direction === 0 ? [rich, plain] : [plain, rich];
  const rows = differences(from, to);
  expect(rows).toHaveLength(5);
  expect(
    verdicts(
      from,
      rows.reduce((edited, row) => copyValue(from, edited, row).workspace, to),
    ),
  ).toEqual([]);
});

test('a value that is secret only by its source is not copied into plain sight', () => {
  const from = { ...of(), variables: [{ name: 'UNOMI_HTTP_PORT', value: '1', secret: true }] };
  expect(copyValue(from, of(), { kind: 'setting', key: PORT }).problem).toContain('plain text');
});

test('a line that both service files lack is no difference, and one that only one lacks is unknown', () => {
  const lacking = () => of({ files: { 'org.apache.unomi.services.cfg': 'profile.purge.interval=1' } });
  expect(verdicts(lacking(), lacking())).toEqual([]);
  expect(verdicts(lacking(), of())).toContain(`${EVENTS} unknown`);
});

test('a key that may be the rest of a password is told by its place, and is not copied', () => {
  const [left, right] = [of({ lines: ['rest', 'own='] }), of({ lines: ['other', 'own=1'] })];
  expect(verdicts(left, right)).toEqual([
    '******** #1 (unomi.custom.system.properties, line 1) different',
    'own different',
    '******** #2 (unomi.custom.system.properties, line 1) different',
  ]);
  const problems = differences(left, right).map((row) => copyValue(left, right, row).problem);
  expect(problems).toEqual([expect.stringContaining('password'), undefined, expect.stringContaining('password')]);
});

test.each(RELEASES)('no key that %s ships is masked', (release) => {
  const rows = compareWorkspaces(workspaceWith(release), of());
  expect(rows.filter(({ key }) => key.startsWith(MASK))).toEqual([]);
});
