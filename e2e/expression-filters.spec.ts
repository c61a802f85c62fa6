import { control, downloadBy, expect, open, test } from './support/editor';
import { startWith } from './support/start-with';

const verdict = (page) => page.getByRole('main').getByRole('status').first();

test('edits the allow file, and tries expressions against both files', async ({ page }) => {
  await open(page, '/expression-filters/');
  await control(page, 'Try an expression').fill('profile.age > 18');
  await expect(verdict(page)).toContainText('Refused, unless a plugin allows it');
  await control(page, 'Allow patterns').pressSequentially('\\Qa"b\\E\nprofile\\..*\n');
  await expect(verdict(page)).toContainText(/^Allowed.*profile\\\.\.\*/);
  await control(page, 'Try an expression').fill('profile.getClass()');
  await expect(verdict(page)).toContainText(/^Forbidden.*getClass/);

  await page.reload();
  const { text } = await downloadBy(page.getByRole('button', { name: 'Download mvel-allow.json' }));
  expect(JSON.parse(text)).toEqual(['\\Qa"b\\E', 'profile\\..*']);
});

test('says what it cannot judge, and stops a slow pattern without freezing', async ({ page }) => {
  await open(page, '/expression-filters/');
  await control(page, 'Try an expression').fill(`${'a'.repeat(60)}!`);
  await control(page, 'Allow patterns').fill('a*+!');
  await expect(verdict(page)).toContainText(/Cannot be judged.*possessive/);
  await control(page, 'Allow patterns').fill('(a+)+');
  await expect(verdict(page)).toContainText('took too long');
  await control(page, 'Allow patterns').fill('*a*');
  await expect(verdict(page)).toContainText('The filter does not start');
});

test('says that an empty path for the OGNL allow file lets an expression pass', async ({ page }) => {
  const systemProperties = [{ name: 'org.apache.unomi.scripting.filter.ognl.allow', value: '' }];
  await startWith(page, { release: '2.7.0', systemProperties }, '/expression-filters/');
  await page.getByRole('tab', { name: 'OGNL' }).click();
  await control(page, 'Try an expression').fill('profile.age');
  await expect(verdict(page)).toContainText(/^Allowed, unless/);
});

test('offers OGNL only where the release has it', async ({ page }) => {
  await startWith(page, { release: '2.7.0' }, '/expression-filters/');
  await page.getByRole('tab', { name: 'OGNL' }).click();
  await expect(page.getByRole('button', { name: 'Download ognl-forbid.json' })).toBeVisible();
});

test('sends a release without pattern files to its settings', async ({ page }) => {
  await startWith(page, { release: '1.5.3' }, '/expression-filters/');
  await expect(page.getByRole('link', { name: 'Edit them under Scripting' })).toBeVisible();
});

test('says to mount an edited file into a container', async ({ page }) => {
  const deployment = { kind: 'container' as const, ports: [], mounts: [], otherNodes: [], notes: [] };
  await startWith(page, { deployment }, '/expression-filters/');
  await control(page, 'Allow patterns').fill('profile.*');
  await expect(page.getByRole('figure', { name: 'mvel-allow.json' })).toContainText('Mount it into the container');
});
