import { expect, test } from 'vitest';
import { workspaceWith } from '../../scripts/test-support/workspace-with';
import { resolve } from '../resolve/resolve';
import type { Workspace } from '../workspace/workspace';
import { findDrift } from './find-drift';

const PORT = 'org.osgi.service.http.port';
const WEB = 'org.apache.unomi.web';
const PERSISTENCE = 'org.apache.unomi.persistence.elasticsearch';
const PROMPT = '\x1b[1mkaraf\x1b[0m@root()> ';
const defaults = workspaceWith('3.0.0');

const sorted = (values: Iterable<{ key: string; value: string | null }>) =>
  [...values].sort((a, b) => (a.key < b.key ? -1 : 1));

function systemProperty(server: Workspace): string {
  const jvm = {
    'java.version': '17',
    'line.separator': '\n',
    'karaf.home': server.home,
    'awt.toolkit': 'x',
    'zone.id': 'UTC',
  };
  const values = [...resolve(server).settings.values(), ...Object.entries(jvm).map(([key, value]) => ({ key, value }))];
  return sorted(values)
    .map(({ key, value }) => `${key}=${value}\n`)
    .join('');
}

function configList(server: Workspace, only?: string): string {
  const blocks = [...resolve(server).services]
    .filter(([pid]) => !only || pid === only)
    .map(([pid, values]) => {
      const added = [
        { key: 'service.pid', value: pid },
        { key: 'felix.fileinstall.filename', value: `file:${server.home}/etc/${pid}.cfg` },
      ];
      const lines = sorted([...values.values(), ...added]).map(({ key, value }) => `   ${key} = ${value}\n`);
      return `${'-'.repeat(64)}\nPid:            ${pid}\nBundleLocation: ?\nProperties:\n${lines.join('')}`;
    });
  return blocks.join('');
}

const drifted = (workspace: Workspace, paste: string) =>
  findDrift(workspace, paste)
    .rows.filter(({ verdict }) => verdict !== 'same')
    .map(({ key, verdict }) => `${key} ${verdict}`);

test.each(['1.5.1', '2.7.0', '3.0.0'])('a %s server that matches shows no drift, and is fully covered', (release) => {
  const server = workspaceWith(release, {
    lines: ['own=a\\nb c', 'org.apache.unomi.shell.welcomeBanner=one\\ntwo=2\\n three'],
  });
  const paste = `${PROMPT}system:property\n${systemProperty(server)}${PROMPT}config:list\n${configList(server)}${PROMPT}`;
  const drift = findDrift(server, paste.replaceAll('\n', '\r\n'));
  expect(drifted(server, paste)).toEqual([]);
  expect(drift.rows.length).toBeGreaterThan(200);
  expect(drift).toMatchObject({ uncovered: { settings: [], services: [], serviceKeys: [] }, strayLines: [] });
});

test('both formats show a changed value, also with no prompt between them', () => {
  const server = workspaceWith('3.0.0', { lines: [`${PORT}=8282`, 'org.apache.unomi.profile.cookie.name=id'] });
  expect(drifted(defaults, configList(server) + systemProperty(server)).sort()).toEqual([
    'contextserver.profileIdCookieName different',
    'org.apache.unomi.profile.cookie.name different',
    `${PORT} different`,
  ]);
});

test('keys that only one side has are drift, but Java’s own are not', () => {
  const drift = findDrift(
    workspaceWith('3.0.0', { lines: ['mine=1'] }),
    systemProperty(workspaceWith('3.0.0', { lines: ['org.apache.unomi.extra=2'] })),
  );
  expect(drift.rows.filter(({ verdict }) => verdict !== 'same')).toMatchObject([
    { key: 'mine', workspace: '1', server: undefined },
    { key: 'org.apache.unomi.extra', workspace: undefined, server: '2' },
  ]);
  expect(drift.ignored.properties).toBeGreaterThanOrEqual(5);
});

test('what a filtered or cut paste lacks is not covered, rather than missing', () => {
  const filtered = findDrift(defaults, `${PROMPT}system:property | grep port\njava.port=1\n${PORT}=1\nzz.port=1\n`);
  expect(filtered.rows.map(({ key }) => key)).toEqual([PORT]);
  expect(filtered.uncovered.settings).toContain(`${PORT}.secure`);
  expect(filtered.uncovered.services).toContain(WEB);

  const cut = configList(defaults, PERSISTENCE).split('\n').slice(0, 10).join('\n');
  expect(drifted(defaults, cut)).toEqual([]);
  expect(findDrift(defaults, cut).uncovered.serviceKeys).toContain(`${PERSISTENCE}: sslEnable`);
  const whole = configList(defaults, PERSISTENCE);
  expect(drifted(defaults, whole.replace(/ +sslEnable.*\n/, ''))).toEqual(['sslEnable different']);
  expect(drifted(defaults, `Pid: ${PERSISTENCE}\n   sslEnable = false\n${PROMPT}`)).toEqual([]);
});

test('one property or one service can be asked for', () => {
  const paste = `${PROMPT}system:property ${PORT}\n8282\n${PROMPT}config:property-list -p ${PERSISTENCE}\n   sslEnable = true\n`;
  expect(drifted(defaults, paste)).toEqual(expect.arrayContaining([`${PORT} different`, 'sslEnable different']));
});

test.each([
  ['password = ********', 'unknown'],
  ['username = $[env:ES_USER]', 'unknown'],
  ['username = ${org.apache.unomi.elasticsearch.username}', 'different'],
  ['username =', 'same'],
  ['index.prefix = con\ntext   ', 'same'],
])('%j is %s', (line, verdict) => {
  const { rows } = findDrift(defaults, `${PROMPT}config:list | grep x\nPid: ${PERSISTENCE}\nProperties:\n   ${line}`);
  expect(rows.map((row) => row.verdict)).toEqual([verdict]);
});

test('a value that the workspace does not know is unknown', () => {
  expect(drifted(workspaceWith('3.0.0', { env: { UNOMI_HTTP_PORT: null } }), `${PORT}=8181`)).toEqual([
    `${PORT} unknown`,
  ]);
});

test('another home folder is reported once, not in every path', () => {
  const server = { ...defaults, home: '/srv/unomi' };
  for (const paste of [systemProperty(server), configList(server)]) {
    expect([drifted(defaults, paste), findDrift(defaults, paste).otherHome]).toEqual([[], '/srv/unomi']);
  }
});

test('no secret of either side is in the result', () => {
  const ours = workspaceWith('3.0.0', { env: { UNOMI_ELASTICSEARCH_PASSWORD: 'marker1' } });
  const theirs = workspaceWith('3.0.0', {
    lines: [
      'org.apache.unomi.elasticsearch.password=marker2',
      'org.apache.unomi.x.token=marker3',
      'org.apache.unomi.url=http://u:marker4@h',
    ],
  });
  const paste = `marker5\n${systemProperty(theirs)}${configList(theirs)}${PROMPT}\n${PORT}=1\n password: marker6`;
  expect(drifted(ours, paste)).toContain('password different');
  expect(JSON.stringify(findDrift(ours, paste))).not.toContain('marker');
  expect(findDrift(ours, paste).strayLines).toEqual([1]);
});

test('a wrapped password and a key among the addresses stay out of the result, on either side', () => {
  const lines = ['marker', 'org.apache.unomi.thirdparty.provider1.ipAddresses=::1,marker1cc413346c3b2'];
  const slipped = workspaceWith('3.0.0', { lines });
  for (const [workspace, server] of [
    [slipped, defaults],
    [defaults, slipped],
  ] as const) {
    const drift = findDrift(workspace, systemProperty(server));
    expect(drift.rows.filter(({ verdict }) => verdict === 'different')).toMatchObject([{ secret: true }]);
    expect(JSON.stringify(drift)).not.toContain('marker');
  }
});
