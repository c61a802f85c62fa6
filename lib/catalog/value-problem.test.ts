import { expect, test } from 'vitest';
import { describeSetting } from './describe-setting';
import { valueMeaning } from './value-meaning';
import { valueFault, valueProblem } from './value-problem';

const described = (key: string, release = '3.0.0') => describeSetting(key.replace('~', 'org.apache.unomi.'), release);

// biome-ignore format: a table
test.each<[key: string, release: string, sound: string[], fatal: string[], harmless: string[]]>([
  ['org.osgi.service.http.port', '3.0.0', ['1', '65535', ''], ['65536', '-1', '80a', '"80"'], ['0']],
  ['~rules.refresh.interval', '3.0.0', ['1', '+5', '2147483647'], ['0', '5s', '1.5', '2147483648', '1 '], []],
  ['~segment.refresh.interval', '3.0.0', ['2147483648'], ['9223372036854775808'], []],
  ['~elasticsearch.clientSocketTimeout', '3.0.0', ['-1', '500'], ['99999999999'], ['30s', '-2']],
  ['~elasticsearch.bulkProcessor.bulkSize', '2.7.0', ['5MB', '1g', '0', '-1'], ['5', '5MiB'], []],
  ['~elasticsearch.bulkProcessor.bulkSize', '3.0.0', ['5'], ['5MB'], []],
  ['~elasticsearch.bulkProcessor.flushInterval', '2.7.0', ['5s', '5S', '2m', '-1'], ['5', '2M', '1.5s'], []],
  ['~elasticsearch.bulkProcessor.backoffPolicy', '3.0.0', ['NOBACKOFF'], ['constant(1s,3)'], ['linear']],
  ['~elasticsearch.sslEnable', '3.0.0', ['true', 'YES', 'off'], ['1', '"true"'], []],
  ['~scripting.filter.activated', '3.0.0', ['TRUE', 'false'], [], ['yes', 'on']],
  ['unomi.autoStart', '3.0.0', ['true', 'false'], [], ['TRUE']],
  ['~elasticsearch.addresses', '3.0.0', ['a:9200', 'a:1, b:2', 'a:1,'], ['a', 'http://a:1', 'a:1/x', '[::1]:9200', 'u:p@a:1', 'a:1,,b:2', 'a:0'], []],
  ['~elasticsearch.itemTypeToRefreshPolicy', '2.7.0', ['{"event":"WAIT_UNTIL"}'], ['{"event":"WaitFor"}', '[]', '{event:1}'], []],
  ['~elasticsearch.itemTypeToRefreshPolicy', '3.0.0', ['{"event":"WaitFor"}', '{"rule":"True"}}'], ['{"event":"WAIT_UNTIL"}'], []],
  ['~ip.default.latitude', '3.0.0', ['-90', '46.5'], ['46,5', 'north'], ['91']],
  ['~cluster.public.address', '3.0.0', ['https://a.example:8443/x'], [], ['a.example', 'http://', 'http://a:99999']],
  ['~shell.sshHost', '3.0.0', ['localhost', '::1', '10.0.0.1'], [], ['a:22', 'ssh://a']],
  ['~scripting.allow', '3.0.0', ['all', 'a.B$C,a.*'], [], ['a.*.B']],
  ['~healthcheck.providers', '3.0.0', ['cluster,unomi'], [], ['opensearch']],
  ['~security.root.password', '3.0.0', ['a:b'], [], ['a,b']],
  ['~healthcheck.password', '3.0.0', ['a b'], [], ['a:b']],
  ['~sfdc.fields.mappings', '3.0.0', ['a<=>B,c<=>D'], [], ['a=B']],
  ['unomi.autoMigrate', '3.0.0', ['1.6.0'], ['true'], []],
])('%s in %s', (key, release, sound, fatal, harmless) => {
  const verdicts = (texts: string[]) => texts.map((text) => [text, valueFault(described(key, release), text)?.fatal]);
  expect(verdicts(sound)).toEqual(sound.map((text) => [text, undefined]));
  expect(verdicts(fatal)).toEqual(fatal.map((text) => [text, true]));
  expect(verdicts(harmless)).toEqual(harmless.map((text) => [text, false]));
});

test('a message never repeats the value', () => {
  for (const key of ['~security.root.password', '~elasticsearch.addresses', '~shell.sshPort', '~logs.root.level']) {
    expect(valueProblem(described(key), 'hunter2,x')).toMatch(/^(?!.*hunter2).+$/);
  }
});

test.each([
  ['~profile.cookie.maxAgeInSeconds', '31536000', '31536000 s = 1 year'],
  ['~profile.cookie.maxAgeInSeconds', '30', undefined],
  ['~shell.sshIdleTimeOut', '1800000', '1800000 ms = 30 minutes'],
  ['~public.post.request.bytes.limit', '200000', '200000 bytes ≈ 195.3 KiB'],
  ['~profile.purge.existTime', '-1', '-1 = never'],
  ['~monthly.index.purge.existTime', '12', '12 months ≈ 360 days'],
  ['~elasticsearch.rollover.maxAge', '48h', '48h = 2 days'],
  ['~shell.sshIdleTimeOut', 'soon', undefined],
])('%s = %s means %s', (key, text, meaning) => {
  expect(valueMeaning(described(key), text)).toBe(meaning);
});
