import { expect, test } from 'vitest';
import { sketchWorkspace } from '@/scripts/test-support/workspaces';
import { findFormat } from './formats';

/** Everything that an export shows or holds, with the files inside a zip. */
async function exportOf(format, release, name, value, secret) {
  const workspace = { ...sketchWorkspace({ release, container: true }), variables: [{ name, value, secret }] };
  const { files = [], notices = [], refusal } = (await findFormat(format).load()).exporter(workspace);
  const all = files.flatMap((file) => file.contents ?? file);
  return {
    real: all.map(({ text }) => text).join('\n'),
    shown: [refusal, ...notices, ...all.flatMap((file) => [file.maskedText, file.whereItGoes])].join('\n'),
  };
}

test.each([
  ['nginx', '2.7.0', 'UNOMI_HTTP_PORT', '8765', '8765'],
  ['apache', '2.7.0', 'UNOMI_HTTP_PORT', '8765', '8765'],
  ['nftables', '2.7.0', 'UNOMI_HTTP_PORT', '8765', '8765'],
  ['compose', '2.7.0', 'UNOMI_HTTP_PORT', '8765', '8765'],
  ['bundle', '2.7.0', 'UNOMI_HTTP_PORT', '8765', '8765'],
  ['bundle', '2.7.0', 'UNOMI_HTTPS_PORT', '8765', '8765'],
  ['nginx', '3.0.0', 'UNOMI_CLUSTER_PUBLIC_ADDRESS', 'https://Hidden.example.com', 'hidden'],
  ['nginx', '3.0.0', 'UNOMI_CLUSTER_PUBLIC_ADDRESS', 'https://cdp.example.com:8765', '8765'],
  ['apache', '3.0.0', 'UNOMI_CLUSTER_PUBLIC_ADDRESS', 'https://cdp.example.com/hidden.v2/', 'hidden'],
  ['bundle', '3.0.0', 'UNOMI_CLUSTER_INTERNAL_ADDRESS', 'https://hidden.example.com:9443', 'hidden'],
  ['nftables', '3.0.0', 'UNOMI_THIRDPARTY_PROVIDER1_IPADDRESSES', '198.51.100.*', '198.51.100'],
])('%s for %s hides %s where it comes from a Secret', async (format, release, name, value, piece) => {
  const [plain, secret] = await Promise.all([false, true].map((is) => exportOf(format, release, name, value, is)));
  expect(plain.shown).toContain(piece);
  expect(secret.real).toContain(piece);
  expect(secret.shown).not.toContain(piece);
});

test('a secret port is not hidden within other numbers', async () => {
  const { shown } = await exportOf('nginx', '3.0.0', 'UNOMI_HTTP_PORT', '127', true);
  expect(shown).toContain('proxy_pass http://127.0.0.1:********;');
});
