import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { control, expect, expectNoSidewaysScroll, OVERRIDE_FILE, open, test } from './support/editor';
import { asUploads, confirmImport, dropOnPage, importDialog, openImport, pickForImport } from './support/import-files';

const DEPLOYMENTS = 'lib/import/fixtures/deployments';
const compose = (lines: string) => `services:\n  unomi:\n    image: apache/unomi:2.7.0\n${lines}`;
const withPort = (port: number) => compose(`    environment:\n      UNOMI_HTTP_PORT: ${port}\n`);
const httpPort = (page: Page) => control(page, 'HTTP port');
const release = (page: Page) => page.getByRole('combobox', { name: 'Unomi release' });

test.beforeEach(({ page }) => open(page));

test('a dropped Compose file is previewed with its secrets masked, and one Undo takes it back', async ({ page }) => {
  const before = await release(page).inputValue();
  await dropOnPage(page, {
    'compose.yaml': `${withPort(8282)}      UNOMI_ROOT_PASSWORD: hidden-word\n`,
    'notes.md': '# Notes',
  });
  const dialog = importDialog(page);
  await expect(dialog.getByRole('list', { name: 'Recognised' })).toContainText('compose.yaml');
  await expect(dialog.getByRole('list', { name: 'Not used' })).toContainText('notes.md');
  await expect(dialog).toContainText('from the image apache/unomi:2.7.0');
  await expect(dialog.getByRole('table')).toContainText('8282');
  await expect(dialog).not.toContainText('hidden-word');
  await confirmImport(page);
  await expect(httpPort(page)).toHaveValue('8282');
  await expect(release(page)).toHaveValue('2.7.0');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(httpPort(page)).toHaveValue('8181');
  await expect(release(page)).toHaveValue(before);
});

test('a broken file is refused with its line, and the work stays', async ({ page }) => {
  await httpPort(page).fill('9000');
  await pickForImport(page, { 'compose.yaml': compose('\tenvironment: {}\n') });
  const dialog = importDialog(page);
  await expect(dialog.getByRole('alert')).toContainText('compose.yaml, line 4: YAML is indented with spaces');
  await expect(dialog.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(httpPort(page)).toHaveValue('9000');
});

test('a missing env file can be assumed empty, or added under any name', async ({ page }) => {
  await pickForImport(page, { 'compose.yaml': compose('    env_file: conf/unomi.env\n') });
  const dialog = importDialog(page);
  await expect(dialog).toContainText(/\d+ unknown/);
  await dialog.getByRole('button', { name: 'Assume it sets nothing' }).click();
  await expect(dialog).toContainText('It is taken to set nothing.');
  await dialog.getByLabel('Add it: conf/unomi.env').setInputFiles(asUploads({ 'live.txt': 'UNOMI_HTTP_PORT=8383\n' }));
  await expect(dialog).not.toContainText('was not given');
  await confirmImport(page);
  await expect(httpPort(page)).toHaveValue('8383');
});

test('the operator chooses among several nodes', async ({ page }) => {
  const second = '  second:\n    image: jahia/jcustomer:2.6.0\n    environment: [UNOMI_HTTP_PORT=8002]\n';
  await pickForImport(page, { 'compose.yaml': withPort(8001) + second });
  await importDialog(page).getByLabel('Unomi node').selectOption('second');
  await expect(importDialog(page).getByText('Guess')).toBeVisible();
  await confirmImport(page);
  await expect(httpPort(page)).toHaveValue('8002');
});

test('pasted text merges into the work, or replaces it', async ({ page }) => {
  await httpPort(page).fill('9000');
  for (const [mode, port] of [
    ['Merge', '9000'],
    ['Replace my work', '8181'],
  ] as const) {
    const dialog = await openImport(page);
    await dialog.getByLabel('Pasted text').fill('UNOMI_SECURE_HTTP_PORT=9555');
    await dialog.getByRole('radio', { name: mode }).check();
    await confirmImport(page);
    await expect(httpPort(page)).toHaveValue(port);
    await expect(control(page, 'HTTPS port')).toHaveValue('9555');
  }
});

test('a picked folder brings the files that its Compose file refers to', async ({ page }) => {
  const dialog = await openImport(page);
  await dialog.getByLabel('Choose a folder').setInputFiles(`${DEPLOYMENTS}/compose-env-file-scheme`);
  await expect(dialog.getByRole('table')).toContainText('staging-context');
  await expect(dialog.getByRole('table')).toContainText('cdp_writer');
});

test('a dropped folder is read with its hidden .env', async ({ page }) => {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [resolve(DEPLOYMENTS, 'compose-env-file-scheme')], dragOperationsMask: 1 };
  const drag = (type: 'dragEnter' | 'dragOver' | 'drop') =>
    browser.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
  await drag('dragEnter');
  await drag('dragOver');
  await expect(page.getByText('Drop to import')).toBeVisible();
  await drag('drop');
  await expect(importDialog(page).getByRole('table')).toContainText('staging-context');
});

test('a zipped Karaf home is read without its logs, on a phone too', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const files = {
    [`home/etc/${OVERRIDE_FILE}`]: 'org.osgi.service.http.port=8484',
    'home/data/log/old.env': 'UNOMI_SECURE_HTTP_PORT=1',
  };
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));
  await pickForImport(page, { 'home.zip': Buffer.from(zip) });
  await expect(importDialog(page).getByRole('list', { name: 'Recognised' }).getByRole('listitem')).toHaveCount(1);
  await expectNoSidewaysScroll(page);
  await confirmImport(page);
  await expect(httpPort(page)).toHaveValue('8484');
});

test('Kubernetes manifests are read together, in any order', async ({ page }) => {
  const folder = `${DEPLOYMENTS}/k8s-envfrom-replicas`;
  const names = readdirSync(folder).filter((name) => name.endsWith('.yaml'));
  await pickForImport(page, Object.fromEntries(names.map((name) => [name, readFileSync(`${folder}/${name}`)])));
  await expect(importDialog(page).getByRole('table')).toContainText('es.example.com:9200');
  await expect(importDialog(page)).not.toContainText('was not given');
});

test('the example loads through the same preview', async ({ page }) => {
  await page.getByRole('button', { name: /example/ }).click();
  await confirmImport(page);
  await expect(release(page)).toHaveValue('2.7.0');
  await expect(page.getByRole('complementary', { name: 'Preview' })).toContainText('Save it beside compose.yaml');
});

test("the preview lists what a service's own file sets, with its key masked", async ({ page }) => {
  await open(page);
  await pickForImport(page, {
    'org.apache.unomi.thirdparty.cfg': 'thirdparty.crm.key=hidden-word\nthirdparty.crm.ipAddresses=192.0.2.7\n',
  });
  await expect(importDialog(page).getByRole('row', { name: /crm\.ipAddresses/ })).toContainText('192.0.2.7');
  await expect(importDialog(page).getByRole('row', { name: /crm\.key/ })).toContainText('********');
});
