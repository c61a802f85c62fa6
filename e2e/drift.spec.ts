import { control, expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/editor';

const PROPERTIES = `karaf@root()> system:property
org.apache.unomi.security.root.password=marker-root
org.osgi.service.http.port=8282
org.osgi.service.http.port.secure=9443
karaf@root()>`;
const SERVICE = `${'-'.repeat(64)}
Pid:            org.apache.unomi.persistence.elasticsearch
BundleLocation: ?
Properties:
   bulkProcessor.bulkActions = 500`;

test('shows where the server differs, and keeps the paste to itself', async ({ page }) => {
  await open(page, '/drift/');
  await control(page, 'Console output').fill(PROPERTIES);
  const rows = page.getByRole('table', { name: 'Drift' }).getByRole('row');
  await expect(rows.filter({ hasText: 'HTTP port' })).toContainText(/8181.*8282/);
  await expect(rows.filter({ hasText: 'Root password' })).toContainText('Different');
  await expect(page.getByRole('region', { name: 'Not covered' })).toContainText(/\d+ services/);
  await control(page, 'Console output').fill(SERVICE);
  await expect(page.getByText('3 different, 0 unknown, 1 the same.')).toBeVisible();
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);

  expect(await page.content()).not.toContain('marker-root');
  await page.reload();
  await expect(control(page, 'Console output')).toHaveValue('');
  await expect(rows).toHaveCount(0);
  expect(await page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]))).not.toContain(
    'marker-root',
  );
});

test('says so when the text is in neither format', async ({ page }) => {
  await open(page, '/drift/');
  await control(page, 'Console output').fill('Command not found: confg:list');
  await expect(control(page, 'Console output')).toHaveAccessibleDescription(/Nothing here is about Unomi/);
});

test('hides a paste that replaces a longer, wrong one', async ({ page }) => {
  await open(page, '/drift/');
  const output = control(page, 'Console output');
  await output.fill('Command not found\n'.repeat(20));
  await page.evaluate((text) => navigator.clipboard.writeText(text), PROPERTIES);
  await output.press('ControlOrMeta+a');
  await output.press('ControlOrMeta+v');
  await expect(page.getByRole('table', { name: 'Drift' })).toBeVisible();
  await expect(output).toHaveValue('');
});
