import type { Page } from '@playwright/test';
import {
  control,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  goTo,
  OVERRIDE_FILE,
  open,
  test,
} from './support/editor';
import { startWith } from './support/start-with';

const row = (page: Page, label: string) => page.getByRole('row').filter({ hasText: label });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('compares two workspaces and copies values both ways', async ({ page }) => {
  await open(page, '/');
  await control(page, 'HTTP port').fill('8282');
  await page
    .getByRole('button', { name: /^Workspace: / })
    .last()
    .click();
  await button(page, 'New workspace').click();
  await page.getByLabel('Name', { exact: true }).fill('staging');
  await button(page, 'Create').click();
  await expect(control(page, 'HTTP port')).toHaveValue('8181');
  await goTo(page, 'Security');
  await control(page, 'Root password').fill('marker-root');

  await goTo(page, 'Compare');
  await expect(row(page, 'HTTP port')).toContainText(/8181.*8282/);
  await expect(row(page, 'Root password')).toContainText('Different');
  expect(await page.getByRole('main').innerHTML()).not.toContain('marker-root');
  await expectAccessible(page);

  await button(page, 'Copy Root password to My workspace').click();
  await expect(row(page, 'Root password')).toHaveCount(0);
  await button(page, 'Undo the copy').click();
  await expect(row(page, 'Root password')).toBeVisible();
  await button(page, 'Copy HTTP port to this workspace').click();
  await expect(row(page, 'HTTP port')).toHaveCount(0);
  await goTo(page, 'Network');
  await expect(control(page, 'HTTP port')).toHaveValue('8282');
});

test('compares with what was imported and with the defaults, also on a phone', async ({ page }) => {
  const unknown = { name: 'UNOMI_SHELL_SSHPORT', value: null, unknown: { reason: 'It is a command’s output.' } };
  const imported = {
    release: '3.0.0',
    home: '/opt/apache-unomi',
    files: [],
    systemProperties: [],
    variables: [unknown, { name: 'UNOMI_HTTP_PORT', value: '8080' }],
  };
  await page.setViewportSize({ width: 390, height: 844 });
  await startWith(page, { imported, variables: [unknown, { name: 'UNOMI_HTTP_PORT', value: '9090' }] }, '/compare/');
  await expect(row(page, 'HTTP port')).toContainText(/9090.*8080/);
  await expect(row(page, 'SSH port')).toContainText('Unknown');
  await expectNoSidewaysScroll(page);
  await control(page, 'Compare with').selectOption({ label: 'Defaults of Unomi 3.0.0' });
  await expect(row(page, 'HTTP port')).toContainText(/9090.*8181/);
});

test('in a long list, shows the rest on request and keeps Undo clear of the header', async ({ page }) => {
  const text = Array.from({ length: 310 }, (_, index) => `com.example.key${index}=1\n`).join('');
  await startWith(page, { files: [{ name: OVERRIDE_FILE, text, encoding: 'latin1' }] }, '/compare/');
  const rows = page.locator('tbody tr');
  await expect(rows).toHaveCount(300);
  await button(page, 'Show all 310').click();
  await expect(rows).toHaveCount(310);

  await rows.last().getByRole('button').click();
  await expect(rows).toHaveCount(309);
  const header = await page.getByRole('banner').boundingBox();
  const undo = await button(page, 'Undo the copy').boundingBox();
  expect(undo?.y).toBeGreaterThan(header?.height ?? Number.NaN);
});
