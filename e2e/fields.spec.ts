import {
  control,
  downloadedLines,
  downloadFile,
  expect,
  field,
  OVERRIDE_FILE,
  open,
  preview,
  test,
} from './support/editor';

import { openOverrideFile } from './support/open-override-file';
import { startWith } from './support/start-with';

const PORT = 'org.osgi.service.http.port';

test('"set to the default" is not "not set"', async ({ page }) => {
  await open(page);
  await control(page, 'HTTP port').fill('818');
  await control(page, 'HTTP port').fill('8181');
  await expect(field(page, 'HTTP port')).toContainText('Set to the default');
  expect(await downloadedLines(page)).toEqual([`${PORT}=8181`]);
  await page.getByRole('button', { name: 'Reset HTTP port' }).click();
  await expect(control(page, 'HTTP port')).toBeFocused();
  await expect(field(page, 'HTTP port').getByLabel('Written as')).toHaveValue('');
  expect(await downloadedLines(page)).toEqual([]);
});

test('typing in the middle of a value moves neither the caret nor the text', async ({ page }) => {
  await open(page);
  await control(page, 'Cookie name').fill('ad');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(' ${b} \\é,c ');
  await expect(control(page, 'Cookie name')).toHaveValue('a ${b} \\é,c d');
});

test('a value with line breaks keeps them through an edit', async ({ page }) => {
  const text = 'org.apache.unomi.shell.welcomeBanner=one\\ntwo\n';
  await startWith(page, { files: [{ name: OVERRIDE_FILE, text, encoding: 'latin1' }] }, '/security/');
  await control(page, 'SSH banner').press('Control+End');
  await page.keyboard.type('!');
  expect((await downloadFile(page)).text).toBe(text.replace('two', 'two!'));
});

test('a variable is kept working, and wins when it is set', async ({ page }) => {
  await startWith(page, { variables: [{ name: 'UNOMI_HTTP_PORT', value: '8585' }] });
  await expect(control(page, 'HTTP port')).toHaveValue('8585');
  await expect(field(page, 'HTTP port')).toContainText('comes from UNOMI_HTTP_PORT');
  await field(page, 'HTTP port').getByLabel('Written as').selectOption('Keep variable');
  await control(page, 'HTTP port').fill('8282');
  await expect(field(page, 'HTTP port')).toContainText('Unomi uses 8585');
  expect(await downloadedLines(page)).toEqual([`${PORT}=\${env:UNOMI_HTTP_PORT:-8282}`]);
  await control(page, 'Unless this variable is set').fill('PORT');
  expect(await downloadedLines(page)).toEqual([`${PORT}=\${env:PORT:-8282}`]);
});

test('placeholders are text until the operator asks for them, and a cycle leaves the page working', async ({
  page,
}) => {
  await open(page);
  await control(page, 'Public address').fill(`http://cdp:\${${PORT}}`);
  await page.getByRole('button', { name: 'Fill the placeholders' }).click();
  await expect(field(page, 'Public address')).toContainText('Unomi uses http://cdp:8181');
  await control(page, 'Public address').fill('${org.apache.unomi.cluster.public.address}');
  await expect(field(page, 'Public address').getByRole('img', { name: /Error|Warning/ })).toHaveCount(1);
  await control(page, 'SSH port').fill('8103');
  expect(await downloadedLines(page)).toContain('org.apache.unomi.shell.sshPort=8103');
});

test('what overrules a value is named once, at its field', async ({ page }) => {
  await startWith(page, { variables: [{ name: 'KARAF_OPTS', value: '-Dorg.apache.unomi.shell.sshPort=7000' }] });
  await control(page, 'SSH port').fill('8282');
  await expect(field(page, 'SSH port')).toContainText('Overruled');
  await expect(field(page, 'SSH port')).toContainText('Unomi uses 7000');
  await expect(field(page, 'SSH port').getByRole('img', { name: /Error|Warning/ })).toHaveCount(1);
});

test('an unknown value gives its reason, not the default', async ({ page }) => {
  const unknown = { reason: 'It is the output of a command.' };
  await startWith(page, { variables: [{ name: 'UNOMI_HTTP_PORT', value: null, unknown }] });
  await expect(control(page, 'HTTP port')).toHaveValue('');
  await expect(field(page, 'HTTP port').getByText(unknown.reason)).toHaveCount(1);
});

test('a draft that the file cannot carry is kept, named in the preview, and outlives a reload', async ({ page }) => {
  await open(page);
  await field(page, 'Cookie name').getByLabel('Written as').selectOption('Keep variable');
  await control(page, 'Cookie name').fill('a:-b');
  await page.reload();
  await expect(control(page, 'Cookie name')).toHaveValue('a:-b');
  await expect(field(page, 'Cookie name')).toContainText('cannot stand behind a variable');
  await expect(preview(page)).toContainText('Not written as typedCookie name');
  await field(page, 'Cookie name').getByLabel('Written as').selectOption('Literal');
  expect(await downloadedLines(page)).toEqual(['org.apache.unomi.profile.cookie.name=a:-b']);
});

test('a reopened file fills the forms, and an edit changes only its own line', async ({ page }) => {
  const file = `# Ours\r\n${PORT} : 8282\r\n\r\ncom.example.plugin = a,\\\r\n   b\r\n`;
  await open(page);
  await openOverrideFile(page, file);
  await expect(control(page, 'HTTP port')).toHaveValue('8282');
  expect((await downloadFile(page)).text).toBe(file);
  await control(page, 'HTTP port').fill('8383');
  expect((await downloadFile(page)).text).toBe(file.replace('8282', '8383'));
});

test("Karaf's misreading stands beside the value until the mended file is downloaded", async ({ page }) => {
  await open(page);
  await openOverrideFile(page, 'org.apache.unomi.profile.cookie.name=Genève\n');
  await expect(control(page, 'Cookie name')).toHaveValue('Genève');
  await expect(field(page, 'Cookie name')).toContainText('GenÃ¨ve');
  expect((await downloadFile(page)).text).toMatch(/=Gen\\u00e8ve\n/i);
  await expect(field(page, 'Cookie name')).not.toContainText('GenÃ¨ve');
});

test("a container's edits go to its variables", async ({ page }) => {
  await startWith(page, { deployment: { kind: 'container', ports: [], mounts: [], otherNodes: [], notes: [] } });
  await control(page, 'HTTP port').fill('8282');
  await expect(preview(page)).toContainText(/UNOMI_HTTP_PORT\W+8282/);
});

test('the preview of a long file shows the line being edited, and Enter leaves the page as it is', async ({ page }) => {
  const lines = Array.from({ length: 600 }, (_, index) => `my.key${index}=1\n`).join('');
  const text = `${lines}org.osgi.service.http.port=8282\n`;
  await startWith(page, { files: [{ name: 'unomi.custom.system.properties', text, encoding: 'latin1' }] });
  await expect(preview(page).getByRole('button', { name: 'Show all 601 lines' })).toBeVisible();
  await control(page, 'HTTP port').fill('8383');
  await control(page, 'HTTP port').press('Enter');
  await expect(preview(page)).toContainText('org.osgi.service.http.port=8383');
  await expect(control(page, 'HTTP port')).toBeFocused();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeEnabled();
});
