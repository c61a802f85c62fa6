import {
  chooseRelease,
  control,
  downloadedLines,
  expect,
  field,
  goTo,
  navigationLink,
  OVERRIDE_FILE,
  open,
  preview,
  test,
} from './support/editor';
import { startWith } from './support/start-with';

test('Elasticsearch: a pasted list, and the data that stays behind', async ({ page }) => {
  await open(page, '/elasticsearch/');
  await control(page, 'Addresses').fill('a:9200, b:9200\n\nc:9201\n');
  await expect(control(page, 'Addresses')).toHaveValue('a:9200, b:9200\n\nc:9201\n');
  await expect(field(page, 'Addresses')).toContainText('Pointing a running installation at another cluster');
  await control(page, 'Index prefix').fill('cdp');
  await page.getByText('Bulk writes').click();
  await control(page, 'Flush after operations').fill('500');
  expect(await downloadedLines(page)).toEqual([
    'org.apache.unomi.elasticsearch.addresses=a:9200,b:9200,c:9201',
    'org.apache.unomi.elasticsearch.index.prefix=cdp',
    'org.apache.unomi.elasticsearch.bulkProcessor.bulkActions=500',
  ]);
});

test('Elasticsearch: a pasted URL is offered as host, port, TLS and login', async ({ page }) => {
  await open(page, '/elasticsearch/');
  await control(page, 'Addresses').fill('https://unomi:s%40fe@search.example.com/');
  await expect(control(page, 'Addresses')).toBeFocused();
  await expect(preview(page)).not.toContainText('s%40fe');
  await expect(field(page, 'Addresses').getByRole('img', { name: 'Error' })).toHaveCount(1);
  await field(page, 'Addresses').getByRole('button', { name: /^Use / }).click();
  await expect(control(page, 'Addresses')).toHaveValue('search.example.com:443');
  expect(await downloadedLines(page)).toEqual([
    'org.apache.unomi.elasticsearch.addresses=search.example.com:443',
    'org.apache.unomi.elasticsearch.username=unomi',
    'org.apache.unomi.elasticsearch.password=s@fe',
    'org.apache.unomi.elasticsearch.sslEnable=true',
  ]);
});

test('Scripting: the tester names the entry that decides', async ({ page }) => {
  await open(page, '/scripting/');
  const verdict = page.getByRole('main').getByRole('status');
  await control(page, 'Try a class').fill('java.lang.Runtime');
  await expect(verdict).toContainText('RefusedNo allow entry matches.');
  await control(page, 'Try a class').fill('org.mvel2.sh.Main');
  await expect(verdict).toContainText('AllowedThe allow entry “org.mvel2.*” matches.');
  await control(page, 'Forbidden classes').fill('java.io.File, org.mvel2.sh.*');
  await expect(verdict).toContainText('“org.mvel2.sh.*” matches, and wins over the allow entry “org.mvel2.*”');
  expect(await downloadedLines(page)).toEqual(['org.apache.unomi.scripting.forbid=java.io.File,org.mvel2.sh.*']);
});

for (const list of ['', 'all']) {
  test(`Scripting: the allow list "${list}" switches the filter off, loudly`, async ({ page }) => {
    await open(page, '/scripting/');
    await control(page, 'Allowed classes').fill(list);
    await expect(field(page, 'Allowed classes')).toContainText('The class filter is off');
    await expect(field(page, 'Allowed classes').getByRole('img', { name: /Error|Warning/ })).toHaveCount(1);
    expect(await downloadedLines(page)).toEqual([`org.apache.unomi.scripting.allow=${list}`]);
    await page.getByRole('button', { name: 'Restore the default list' }).click();
    expect(await downloadedLines(page)).toEqual([]);
  });
}

test('Geolocation: a country, a city beyond ASCII, and coordinates in range', async ({ page }) => {
  await open(page, '/geolocation/');
  await control(page, 'Country').selectOption({ label: 'Japan' });
  await control(page, 'City').fill('東京');
  await control(page, 'Latitude').fill('139.69');
  await expect(field(page, 'Latitude')).toContainText('from -90 to 90');
  await control(page, 'Latitude').fill('35.69');
  await expect(control(page, 'Latitude')).toHaveAttribute('aria-invalid', 'false');
  await control(page, 'GeoLite2 City file').fill('C:\\unomi\\city.mmdb');
  expect((await downloadedLines(page)).map((line) => line.replace(/\\u\w{4}/g, (code) => code.toLowerCase()))).toEqual([
    'org.apache.unomi.ip.default.countryCode=JP',
    'org.apache.unomi.ip.default.countryName=Japan',
    'org.apache.unomi.ip.default.city=\\u6771\\u4eac',
    'org.apache.unomi.ip.default.latitude=35.69',
    'org.apache.unomi.ip.database.location=C:\\\\unomi\\\\city.mmdb',
  ]);
});

test('Security: a generated password is masked until revealed, and downloaded as it is', async ({ page }) => {
  await open(page, '/security/');
  await field(page, 'Root password').getByRole('button', { name: 'Generate', exact: true }).click();
  const password = await control(page, 'Root password').inputValue();
  expect(password).toMatch(/^[0-9a-f]{32}$/);
  await expect(control(page, 'Root password')).toHaveAttribute('type', 'password');
  await expect(preview(page)).toContainText('root.password=********');
  expect(await downloadedLines(page)).toEqual([`org.apache.unomi.security.root.password=${password}`]);
  await preview(page).getByRole('button', { name: /^Copy/ }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(password);
  await preview(page)
    .getByRole('button', { name: /^Reveal/ })
    .click();
  await expect(preview(page)).toContainText(password);
  await preview(page).getByRole('tab', { name: 'Effective' }).click();
  await expect(preview(page)).not.toContainText(password);
});

test('Security: a password is a literal, and a comma in it is said once', async ({ page }) => {
  await open(page, '/security/');
  await control(page, 'Root password').fill('correct-horse-battery,staple');
  await expect(field(page, 'Root password').getByRole('img', { name: /Error|Warning/ })).toHaveCount(1);
  await control(page, 'Root password').fill('a${b}c\\\\d');
  await preview(page).getByRole('tab', { name: 'Effective' }).click();
  await preview(page)
    .getByRole('button', { name: /^Reveal/ })
    .click();
  await expect(preview(page).getByRole('listitem').first().locator('code')).toHaveText('a${b}c\\\\d');
});

test('an override that the chosen release does not know stays in sight and in the file', async ({ page }) => {
  await open(page, '/security/');
  await chooseRelease(page, '2.7.0');
  await control(page, 'Keystore password').fill('store-secret');
  await chooseRelease(page, '3.0.0');
  const foreign = page.getByRole('region', { name: 'Not in Unomi 3.0.0' });
  await expect(foreign.getByLabel('Keystore password')).toHaveValue('store-secret');
  expect(await downloadedLines(page)).toEqual(['org.ops4j.pax.web.ssl.password=store-secret']);
  await foreign.getByRole('button', { name: /^Reset/ }).click();
  expect(await downloadedLines(page)).toEqual([]);
});

test("More settings: a choice, and keys of the operator's own", async ({ page }) => {
  await open(page);
  await goTo(page, 'More settings');
  await control(page, 'Log level').selectOption('DEBUG');
  const form = page.getByRole('form', { name: 'Add a key' });
  const add = async (key: string, value: string) => {
    await form.getByLabel('Key').fill(key);
    await form.getByLabel('Value').fill(value);
    await form.getByRole('button', { name: 'Add' }).click();
  };
  await add('a.b', '<b>1</b>');
  await expect(control(page, 'a.b')).toBeFocused();
  await add('__proto__', '2');
  await expect(control(page, '__proto__')).toBeFocused();
  await add('a.b', '3');
  await expect(form).toContainText('This key is set already');
  expect(await downloadedLines(page)).toEqual([
    'org.apache.unomi.logs.root.level=DEBUG',
    'a.b=<b>1</b>',
    '__proto__=2',
  ]);
});

test("More settings: a plugin's key is no problem, but a misspelt key of Unomi's is", async ({ page }) => {
  const text = 'acme.mode=fast\norg.apache.unomi.profile.cookie.domian=example.com\n';
  await startWith(page, { files: [{ name: OVERRIDE_FILE, text, encoding: 'latin1' }] }, '/more/');
  const problems = navigationLink(page, 'Checks').getByRole('img');
  await expect(problems).toHaveAccessibleName('2 problems');
  await page.getByRole('button', { name: 'A plugin reads it' }).click();
  await expect(problems).toHaveAccessibleName('1 problem');
  await page.getByRole('form', { name: 'Add a key' }).getByLabel('Key').fill('acme.plugin.url');
  await page.keyboard.press('Enter');
  await expect(control(page, 'acme.plugin.url')).toBeFocused();
  await expect(problems).toHaveAccessibleName('1 problem');
});

test('Scripting: the tester holds back an entry that comes from a secret', async ({ page }) => {
  const variables = [{ name: 'UNOMI_ALLOW_SCRIPTING_CLASSES', value: 'com.hidden.*', secret: true }];
  await startWith(page, { variables }, '/scripting/');
  const verdict = page.getByRole('main').getByRole('status');
  await control(page, 'Try a class').fill('com.hidden.Thing');
  await expect(verdict).toContainText('comes from a secret');
  await expect(verdict).not.toContainText('com.hidden.*');
  await page.getByRole('button', { name: 'Reveal the answers' }).click();
  await expect(verdict).toContainText('“com.hidden.*” matches');
});
