import { describe, expect, test } from 'vitest';
import { type Parts, workspaceWith } from '../../scripts/test-support/workspace-with';
import { DEFAULTS_FILE } from '../catalog/file-names';
import { KEYSTORE_PREFIX, UNOMI } from '../catalog/keys';
import { switchRelease } from '../edit/switch-release';
import { LEFT_OUT_SECRET } from '../placeholders/markers';
import { resolve } from '../resolve/resolve';
import {
  BULK_SIZE,
  copyOf,
  EVENTS,
  FLUSH,
  inspect,
  MONTHS,
  PERSISTENCE,
  SERVICES,
  SHARDS,
  upgraded,
} from './fixtures/upgraded';
import { switchEffects } from './switch-effects';
import { upgradeWorkspace } from './upgrade-workspace';

describe('keystore', () => {
  const passwords = ['keystore.password', 'key.password', 'truststore.password'].map((name) => KEYSTORE_PREFIX + name);

  test.each<[Parts, string[]]>([
    [{ env: { UNOMI_SSL_PASSWORD: 'store' } }, ['store', 'changeme', 'store']],
    [{ env: { UNOMI_SSL_KEYPASSWORD: 'key' } }, ['changeme', 'key', 'changeme']],
    [
      { options: { [`${KEYSTORE_PREFIX}password`]: 'store' }, env: { UNOMI_SSL_KEYPASSWORD: 'key' } },
      ['store', 'key', 'store'],
    ],
    [
      {
        lines: [`${KEYSTORE_PREFIX}keystore.password=new`],
        env: { UNOMI_SSL_PASSWORD: 'old', UNOMI_SSL_KEYPASSWORD: 'key' },
      },
      ['new', 'key', 'new'],
    ],
    [
      { lines: [`${KEYSTORE_PREFIX}password=store`, `${KEYSTORE_PREFIX}keypassword=\${${KEYSTORE_PREFIX}password}`] },
      ['store', 'store', 'store'],
    ],
  ])('each password keeps its job: %j', (parts, expected) => {
    const { value } = upgraded('2.7.0', '3.0.0', parts);
    expect(passwords.map(value)).toEqual(expected);
  });

  test('passwords that were left out of a saved workspace keep their variables', () => {
    const env = { UNOMI_SSL_PASSWORD: LEFT_OUT_SECRET, UNOMI_SSL_KEYPASSWORD: LEFT_OUT_SECRET };
    expect(upgraded('2.7.0', '3.0.0', { env }).text()).toContain(
      `${KEYSTORE_PREFIX}keystore.password=\${env:UNOMI_SSL_PASSWORD:-`,
    );
  });

  test('equal variables need no file, and a keystore of one’s own is the truststore too', () => {
    expect(
      upgraded('2.7.0', '3.0.0', { env: { UNOMI_SSL_PASSWORD: 'a', UNOMI_SSL_KEYPASSWORD: 'a' } }).text(),
    ).toBeUndefined();
    expect(
      upgraded('2.7.0', '3.0.0', { lines: [`${KEYSTORE_PREFIX}keystore=/k.jks`] }).value(
        `${KEYSTORE_PREFIX}truststore`,
      ),
    ).toBe('/k.jks');
  });
});

describe('complete files', () => {
  test('a .cfg file gets the new lines, and its literals are converted in place', () => {
    const { text, value } = upgraded('1.9.1', '3.0.0', {
      files: {
        [SERVICES]: copyOf('1.9.1', SERVICES, { 'event.purge.existTime': '6' }),
        [PERSISTENCE]: copyOf('1.9.1', PERSISTENCE, {
          'monthlyIndex.numberOfShards': '3',
          'bulkProcessor.bulkSize': '8MB',
        }),
      },
    });
    expect([MONTHS, EVENTS, SHARDS, BULK_SIZE, FLUSH].map(value)).toEqual(['6', '-1', '3', '8', '5']);
    expect(text(SERVICES)).toContain('\nmonthly.index.purge.existTime=6');
    expect(text(PERSISTENCE)).toContain('minimalElasticsearchVersion=9.0.3');
    expect(text(PERSISTENCE)).not.toContain('maximalElasticSearchVersion');
  });

  test('Karaf’s own files get no line, and their unedited copies are left to the new release', () => {
    const name = 'org.ops4j.pax.logging.cfg';
    const text = copyOf('1.9.1', name, { 'log4j2.pattern': '%m' });
    const source = workspaceWith('1.9.1', { files: { [name]: text } });
    expect(inspect(source, '2.4.0').text(name)).toBe(text);
    const asDefaults = inspect(
      { ...source, files: source.files.map((file) => ({ ...file, isDefaults: true })) },
      '2.4.0',
    );
    expect([asDefaults.text(name), asDefaults.about('karaf-files').length]).toEqual([undefined, 1]);
  });

  test('a typed file stays typed', () => {
    const { workspace } = upgraded('1.9.1', '3.0.0', { files: { [SERVICES]: 'event.purge.existTime="6"\n' } });
    const service = resolve(workspace).services.get('org.apache.unomi.services');
    expect(['monthly.index.purge.existTime', 'event.purge.existTime'].map((key) => service?.get(key)?.value)).toEqual([
      '6',
      '-1',
    ]);
  });

  test('administrators get the role that the REST API starts to demand', () => {
    const users = 'ops=pw,_g_:ops\n_g_\\:ops=group,admin,ssh\nreader=pw2,viewer\n';
    const { accounts } = resolve(upgraded('1.5.4', '2.7.0', { files: { 'users.properties': users } }).workspace);
    expect(['_g_:ops', 'reader', 'karaf'].map((name) => accounts.get(name)?.value)).toEqual([
      'group,admin,ssh,ROLE_UNOMI_ADMIN',
      'pw2,viewer',
      undefined,
    ]);
    expect(accounts.has('health')).toBe(true);
  });

  test.each([true, false])('edits of the defaults file survive (imported as defaults: %s)', (isDefaults) => {
    const source = workspaceWith('1.9.1', {
      files: { [DEFAULTS_FILE]: copyOf('1.9.1', DEFAULTS_FILE, { [EVENTS]: '6', [BULK_SIZE]: '8MB' }) },
    });
    const { value } = inspect({ ...source, files: source.files.map((file) => ({ ...file, isDefaults })) }, '3.0.0');
    expect([MONTHS, EVENTS, BULK_SIZE, FLUSH].map(value)).toEqual(['6', '-1', '8', '5']);
  });
});

describe('the report', () => {
  test('removed settings stay, and a cluster has to name its nodes', () => {
    const env = { UNOMI_HAZELCAST_TCPIP_MEMBERS: 'a,b' };
    const { env: after, about, decisions } = upgraded('2.7.0', '3.0.0', { env });
    expect(after).toEqual(env);
    expect(about(`${UNOMI}hazelcast.tcp-ip.members`)).toMatchObject([{ kind: 'removed' }]);
    expect(decisions).toContain(`${UNOMI}cluster.nodeId`);
  });

  test('it names the Elasticsearch version', () => {
    expect(upgraded('2.7.0', '3.0.0').elasticsearch).toEqual({ atLeast: '9.0.3', below: '10.0.0', changes: true });
    expect(upgraded('1.9.1', '2.7.0').elasticsearch).toEqual({ atLeast: '7.0.0', below: '8.0.0', changes: false });
  });

  test('it holds a secret only on request', () => {
    const source = workspaceWith('1.9.1', {
      lines: [`${KEYSTORE_PREFIX}password=\${env:STORE:-marker1}`, `${UNOMI}mailchimp.apiKey=marker2`],
      env: { UNOMI_HAZELCAST_GROUP_PASSWORD: 'marker3', UNOMI_ELASTICSEARCH_PASSWORD: 'marker4$[prop:karaf.home]' },
      options: { [`${KEYSTORE_PREFIX}keypassword`]: 'marker5' },
    });
    source.variables.push({ name: 'UNOMI_CLUSTER_GROUP', value: 'marker6', secret: true });
    const markers = (showSecrets: boolean) =>
      new Set(JSON.stringify(upgradeWorkspace(source, '3.0.0', { showSecrets }).changes).match(/marker\d/g)).size;
    expect([markers(false), markers(true)]).toEqual([0, 6]);
  });

  test('it refuses to go down', () => {
    expect(() => upgraded('2.7.0', '2.7.0')).toThrow('not a known release after 2.7.0');
  });
});

test('a plain switch is questioned only where a value would change its meaning', () => {
  const affected = (from: string, to: string, line: string) =>
    switchEffects(workspaceWith(from, { lines: [line] }), to).affected;
  expect(affected('1.9.1', '3.0.0', 'org.osgi.service.http.port=8282')).toEqual([]);
  expect(affected('1.9.1', '3.0.0', `${EVENTS}=12`)).toHaveLength(1);
  expect(affected('3.0.0', '1.9.1', `${EVENTS}=360`)).toEqual(['Delete events after']);
  expect(affected('3.0.0', '1.9.1', 'org.osgi.service.http.port=8282')).toEqual([]);
});

test('a plain switch keeps the edits of an imported defaults file', () => {
  const source = workspaceWith('2.7.0', {
    files: { [DEFAULTS_FILE]: copyOf('2.7.0', DEFAULTS_FILE, { [MONTHS]: '6' }) },
  });
  const switched = switchRelease(
    { ...source, files: source.files.map((file) => ({ ...file, isDefaults: true })) },
    '2.4.0',
  );
  expect([switched.release, resolve(switched).settings.get(MONTHS)?.value]).toEqual(['2.4.0', '6']);
});
