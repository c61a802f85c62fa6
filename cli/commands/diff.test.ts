import { expect, test } from 'vitest';
import { runCli, scratchFolder } from '@/scripts/test-support/run-cli';

const PORT = 'org.osgi.service.http.port';
const ROOT = 'org.apache.unomi.security.root.password';
const EVENTS = 'org.apache.unomi.event.purge.existTime';
const folder = () =>
  scratchFolder({
    'a/unomi.custom.system.properties': `${PORT}=8282\n${ROOT}=marker-a\n${EVENTS}=12\n`,
    'same.env': 'UNOMI_HTTP_PORT=8282\nUNOMI_ROOT_PASSWORD=marker-a\nUNOMI_EVENT_PURGE_EXISTTIME=12\n',
    'other.env': 'UNOMI_HTTP_PORT=8383\nUNOMI_ROOT_PASSWORD=marker-b\nUNOMI_EVENT_PURGE_EXISTTIME=12\n',
    'bin/setenv': 'export UNOMI_HTTP_PORT=$(cat /run/port)\n',
  });

test('a file and variables that give the same values do not differ', async () => {
  const { code, stdout } = await runCli(['diff', 'a', 'same.env', '--exit-code'], folder());
  expect([code, stdout]).toEqual([0, expect.stringContaining('No differences')]);
});

test('differences change the exit code only on request, and secrets are not printed', async () => {
  const cwd = folder();
  const { code, stdout } = await runCli(['diff', 'a', 'other.env'], cwd);
  expect(code).toBe(0);
  expect(stdout).toContain(`${PORT}\n  - 8282\n  + 8383\n${ROOT}: secret, different\n`);
  const json = await runCli(['diff', 'a', 'other.env', '--exit-code', '--format', 'json'], cwd);
  expect(json.code).toBe(1);
  expect(JSON.parse(json.stdout).differences).toMatchObject([
    { key: PORT, status: 'different', a: { value: '8282' }, b: { value: '8383', source: 'environment' } },
    { key: ROOT, status: 'different', secret: true },
  ]);
  expect(stdout + json.stdout).not.toContain('marker');
});

test('an unknown value is never the same', async () => {
  const { code, stdout } = await runCli(['diff', 'bin/setenv', 'bin/setenv', '--exit-code'], folder());
  expect([code, stdout]).toEqual([1, expect.stringContaining(`${PORT}: unknown`)]);
});

test('each side can have its own release', async () => {
  const { stdout } = await runCli(['diff', 'a', 'a', '--release-a', '1.9.1', '--release', '2.7.0'], folder());
  expect(stdout).toContain('--- a (Unomi 1.9.1)\n+++ a (Unomi 2.7.0)');
  expect(stdout).toContain(`${EVENTS}\n  - 12  (months)\n  + 12  (days)`);
});

test.each([[['a']], [['a', 'a', 'a']], [['a', 'missing']]])('%j is a faulty call', async (inputs) => {
  expect((await runCli(['diff', ...inputs], folder())).code).toBe(2);
});

const ADDRESSES = 'org.apache.unomi.thirdparty.provider1.ipAddresses';
const OVERRIDES = 'a/unomi.custom.system.properties';

test.each([
  ['a key among the addresses', OVERRIDES, `${ADDRESSES}=127.0.0.1,marker1cc413346c3b2\n`],
  ['a key after an address and a space', OVERRIDES, `${ADDRESSES}=127.0.0.1 marker1cc413346c3b2\n`],
  ['a key in a setting that feeds the addresses', OVERRIDES, `${ADDRESSES}=\${ours}\nours=marker1cc413346c3b2\n`],
  [
    'a key among a further provider’s addresses',
    'a/org.apache.unomi.thirdparty.cfg',
    'thirdparty.crm.ipAddresses=marker1cc413346c3b2\n',
  ],
  ['a wrapped password', OVERRIDES, `${ROOT}=first\nmarker\n`],
  ['wrapped Base64', OVERRIDES, `${ROOT}=first\nmarker==\n`],
  ['a password without its =', OVERRIDES, `${ROOT}marker\n`],
  ['a wrapped key in a service’s file', 'a/org.apache.unomi.thirdparty.cfg', 'thirdparty.crm.key=first\nmarker\n'],
  ['a wrapped password of an account', 'a/users.properties', 'karaf=first\nmarker\n'],
  ['a wrapped password with its roles', 'a/users.properties', 'karaf=first\nmarker,_g_:admingroup\n'],
])('%s is printed only on request, by diff and by check', async (_, name, text) => {
  const cwd = scratchFolder({ [name]: text, 'b.env': 'UNOMI_HTTP_PORT=8181\n' });
  for (const command of [
    ['diff', 'a', 'b.env'],
    ['diff', 'b.env', 'a'],
    ['check', 'a'],
  ]) {
    const { stdout, stderr } = await runCli([...command, '--format', 'json'], cwd);
    expect(stdout + stderr).not.toContain('marker');
  }
  expect((await runCli(['diff', 'a', 'b.env', '--show-secrets'], cwd)).stdout).toContain('marker');
});
