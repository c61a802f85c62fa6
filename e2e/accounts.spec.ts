import { LEFT_OUT_SECRET } from '../lib/placeholders/markers';
import {
  control,
  downloadBy,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  goTo,
  OVERRIDE_FILE,
  open,
  test,
} from './support/editor';
import { startWith } from './support/start-with';

test('renames the administrator in both files and in the commands', async ({ page }) => {
  await open(page, '/accounts/');
  const name = control(page, 'Administrator’s name');
  await name.fill('health');
  await expect(name).toHaveAccessibleDescription('Another account has this name.');
  await name.fill('ops');
  await name.press('Enter');

  await expect(page.getByRole('table', { name: 'Accounts' }).getByRole('rowheader')).toHaveText(['ops', 'health']);
  await expect(page.getByRole('figure', { name: 'Open the console' })).toContainText('ssh -p 8102 ops@localhost');
  const users = await downloadBy(page.getByRole('button', { name: 'Download users.properties' }));
  expect(users.text).toContain('\nops=${org.apache.unomi.security.root.password:-karaf},_g_:admingroup\n');
  const override = await downloadBy(page.getByRole('button', { name: `Download ${OVERRIDE_FILE}` }));
  expect(override.text).toContain('karaf.local.user=ops');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(name).toHaveValue('karaf');
});

test('gives keytool commands for the configured keystore, and shows no password', async ({ page }) => {
  const files = [{ name: 'users.properties', text: 'boss=hunter2-a,admin\n', encoding: 'latin1' as const }];
  await startWith(
    page,
    { release: '2.7.0', files, variables: [{ name: 'UNOMI_SSL_PASSWORD', value: 'hunter2-b' }] },
    '/accounts/',
  );
  await control(page, 'Keystore file').fill('/srv/my keys/store');
  await expect(page.getByRole('figure', { name: 'Put it in place' })).toContainText(
    "keystore.new '/srv/my keys/store'",
  );
  await page.getByRole('tab', { name: 'From PEM files' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('-deststoretype JKS');
  await expect(page.getByRole('main')).not.toContainText('hunter2');
  await page.setViewportSize({ width: 390, height: 800 });
  await expectNoSidewaysScroll(page);
});

test('offers no file while a password in it is left out', async ({ page }) => {
  const text = `karaf=${LEFT_OUT_SECRET},_g_:admingroup\n_g_\\:admingroup=group,admin,ROLE_UNOMI_ADMIN\n`;
  await startWith(page, { files: [{ name: 'users.properties', text, encoding: 'latin1' }] }, '/accounts/');
  await expect(page.getByRole('region', { name: 'Accounts' })).toContainText(/left out/i);
  await expect(page.getByRole('figure', { name: 'users.properties' })).toBeHidden();
});

test('commands made from a secret address wait for Reveal', async ({ page }) => {
  const variables = [{ name: 'UNOMI_CLUSTER_INTERNAL_ADDRESS', value: 'https://inner.example.com:9443', secret: true }];
  await startWith(page, { variables }, '/accounts/');
  await expect(page.getByRole('main')).not.toContainText('inner.example.com');
  await page.getByRole('button', { name: 'Reveal the login commands' }).click();
  await expect(page.getByRole('figure', { name: 'Call the admin API over HTTPS' })).toContainText('inner.example.com');
});

test('says to save the accounts file on a server, and to mount it into a container', async ({ page }) => {
  const file = page.getByRole('figure', { name: 'users.properties' });
  await open(page, '/accounts/');
  await expect(file).toContainText('Save it as /opt/apache-unomi/etc/users.properties');
  await goTo(page, 'Export');
  await control(page, 'A container').check();
  await goTo(page, 'Accounts and TLS');
  await expect(file).toContainText('Mount it into the container as /opt/apache-unomi/etc/users.properties');
});
