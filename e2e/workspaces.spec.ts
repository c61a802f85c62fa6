import type { Page } from '@playwright/test';
import { downloadBy, expect, open, test } from './support/editor';
import { startWith } from './support/start-with';
import {
  enterWork,
  expectPassword,
  lastingStorage,
  openWorkspaces,
  PASSWORD_LABEL,
  port,
  SECRET,
  switcher,
} from './support/workspaces';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function openFile(page: Page, text: string): Promise<void> {
  await page
    .getByLabel('Saved workspace')
    .setInputFiles({ name: 'saved.json', mimeType: 'application/json', buffer: Buffer.from(text) });
}

test('creates, renames, duplicates, deletes and restores workspaces', async ({ page }) => {
  await enterWork(page);
  const dialog = await openWorkspaces(page);
  await button(page, 'New workspace').click();
  await page.getByLabel('Name', { exact: true }).fill('My workspace');
  await expect(page.getByText('Another workspace has this name.')).toBeVisible();
  await page.getByLabel('Name', { exact: true }).fill('<b>live</b>');
  await page.getByRole('radio', { name: /behind a proxy/ }).check();
  await button(page, 'Create').click();
  await expect(switcher(page)).toHaveText('<b>live</b>');
  await expect(port(page)).toHaveValue('8181');

  await openWorkspaces(page);
  await button(page, 'Rename My workspace').click();
  await page.keyboard.type('staging');
  await page.keyboard.press('Enter');
  await button(page, 'Duplicate staging').click();
  await button(page, 'Delete staging').click();
  await expect(dialog.getByRole('listitem')).toHaveText([/live/, /^staging copy/]);
  await button(page, 'Undo deleting staging').click();
  await dialog.getByRole('button', { name: /^staging Unomi/ }).click();
  await expect(port(page)).toHaveValue('8282');
  await expectPassword(page, SECRET);
  await expect(switcher(page)).toHaveText('staging');
});

test('secrets outlive the tab only after opting in, and can be entered again', async ({ page, context }) => {
  await enterWork(page);
  expect(await lastingStorage(page)).not.toContain(SECRET);
  await openWorkspaces(page);
  await page.getByLabel('Keep its secrets in this browser').check();
  expect(await lastingStorage(page)).toContain(SECRET);
  await page.getByLabel('Keep its secrets in this browser').uncheck();
  expect(await lastingStorage(page)).not.toContain(SECRET);
  await page.close();

  const later = await context.newPage();
  await open(later);
  await expect(port(later)).toHaveValue('8282');
  await expect(later.getByText('1 secret is missing')).toBeVisible();
  await button(later, 'Enter secrets').click();
  await later.getByRole('dialog').getByLabel(PASSWORD_LABEL).fill('again ${x}');
  await button(later, 'Put them back').click();
  await expect(later.getByText('1 secret is missing')).toBeHidden();
  await expectPassword(later, 'again ${x}');
});

test('a saved file opens as a new workspace, and a bad one is explained', async ({ page }) => {
  await enterWork(page);
  await openWorkspaces(page);
  await button(page, 'Save as a file').click();
  const plain = await downloadBy(button(page, 'Save'));
  expect(plain.name).toBe('my-workspace.unomi-config.json');
  expect(plain.text).not.toContain(SECRET);
  await button(page, 'Save as a file').click();
  await page.getByLabel('Include secrets').check();
  const whole = await downloadBy(button(page, 'Save'));

  await openFile(page, plain.text.slice(0, 300));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('cut short');
  await openFile(page, plain.text);
  await expect(switcher(page)).toHaveText('My workspace 2');
  await expect(page.getByText('1 secret is missing')).toBeVisible();
  await openWorkspaces(page);
  await openFile(page, whole.text);
  await expect(switcher(page)).toHaveText('My workspace 3');
  await expectPassword(page, SECRET);
});

test('saving and sharing name a line that may be the rest of a password', async ({ page }) => {
  const text = 'org.apache.unomi.security.root.password=first\nsecondHalf\n';
  await startWith(page, { files: [{ name: 'unomi.custom.system.properties', text, encoding: 'latin1' }] });
  await openWorkspaces(page);
  for (const name of ['Share a link', 'Save as a file']) {
    await page.getByRole('button', { name }).click();
    const dialog = page.getByRole('dialog').last();
    await expect(dialog.getByRole('listitem')).toHaveText(['unomi.custom.system.properties, line 2']);
    await expect(dialog).not.toContainText(/secondHalf|fit for git/);
    await page.keyboard.press('Escape');
  }
});

test('a link opens after a preview, without secrets, and leaves the address bar', async ({ page, browser }) => {
  await enterWork(page);
  await openWorkspaces(page);
  await button(page, 'Share a link').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();

  const other = await (await browser.newContext({ viewport: { width: 390, height: 800 } })).newPage();
  await other.goto(link);
  await expect(other.getByRole('dialog', { name: 'Shared workspace' })).toContainText('http.port=8282');
  expect(await lastingStorage(other)).toBe('');
  await button(other, 'Open as a new workspace').click();
  await expect(port(other)).toHaveValue('8282');
  await expect(other.getByText('1 secret is missing')).toBeVisible();
  expect(other.url()).not.toContain('#');

  await other.goto(link.slice(0, -20));
  await expect(other.getByRole('dialog', { name: 'This link cannot be opened' })).toContainText('incomplete');
  await other.context().close();
});
