import { sharedPath } from '../scripts/test-support/shared-material';
import { control, downloadedLines, expect, expectAccessible, goTo, open, test } from './support/editor';
import { startWith } from './support/start-with';

const maxmind = sharedPath('upstream/maxmind', "the browser's look-up in MaxMind's test databases");
const shortLines = async (page) =>
  (await downloadedLines(page)).map((line) => line.replace('org.apache.unomi.ip.default.', ''));

async function openMap(page) {
  await page.getByRole('button', { name: 'Choose on a map' }).click();
  return page.getByRole('application', { name: 'World map' });
}

test('a city fills the location and clears the last subdivisions; its list loads only then', async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const hasCities = async () => (await Promise.all(scripts)).some((script) => script.includes('Lyon|FR'));
  await open(page, '/geolocation/');
  expect(await hasCities()).toBe(false);
  await openMap(page);
  await page.getByLabel('Find a city').fill('zurich');
  expect(await hasCities()).toBe(true);
  await page.getByRole('button', { name: 'Zürich, Switzerland' }).click();
  await expect(page.getByRole('table', { name: 'Session properties' })).toContainText('Switzerland@@Zürich@@0@@0');
  await expect(page.getByRole('dialog')).toContainText('not the last city’s');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Done' }).click();
  expect(await shortLines(page)).toEqual(
    expect.arrayContaining(['city=Z\\u00fcrich', 'subdiv1=0', 'subdiv2=0', 'latitude=47.367', 'longitude=8.55']),
  );
});

test('the map sets the coordinates by keyboard and by click, and offers the nearest city', async ({ page }) => {
  await open(page, '/geolocation/');
  const map = await openMap(page);
  await map.press('Shift+ArrowDown');
  await map.press('ArrowRight');
  await expect(page.getByRole('dialog')).toContainText('now 36.188, 7.128. The city is still Geneva');
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: ((180 + 115.9) / 360) * width, y: ((90 + 32) / 180) * height } });
  await page.getByRole('button', { name: /^Use (Perth|Rockingham)/ }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  expect(await shortLines(page)).toContain('countryName=Australia');
});

test('a typed city is told that the shipped subdivisions remain', async ({ page }) => {
  await open(page, '/geolocation/');
  await control(page, 'City').fill('Bern');
  await page.getByRole('button', { name: 'Set to 0' }).click();
  expect(await shortLines(page)).toEqual(['city=Bern', 'subdiv1=0', 'subdiv2=0']);
});

test('the install steps use the configured path, and a wrong file is named', async ({ page }) => {
  await open(page, '/environment/');
  await control(page, 'Unomi’s folder').fill('/srv/unomi');
  await goTo(page, 'Geo databases');
  await expect(page.getByRole('main')).toContainText('/srv/unomi/etc/GeoLite2-City.mmdb');
  await expect(page.getByRole('main')).toContainText('/srv/unomi/etc/allCountries.zip');
  await control(page, 'Your database file').setInputFiles({
    name: 'notes.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('hello'),
  });
  await expect(page.getByText('notes.txt is no MaxMind database')).toBeVisible();
});

test('an address is looked up in the operator’s database and taken as the default', async ({ page }) => {
  test.skip(!maxmind, '../shared is absent');
  await open(page, '/geo-databases/');
  await control(page, 'Your database file').setInputFiles(`${maxmind}/GeoLite2-Country-Test.mmdb`);
  await expect(page.getByText('GeoLite2-Country is the wrong kind')).toBeVisible();
  await control(page, 'Your database file').setInputFiles(`${maxmind}/GeoLite2-City-Test.mmdb`);
  await expect(page.getByRole('main')).toContainText(/GeoLite2-CityBuilt on \d{4}-\d\d-\d\d, [\d,]+ days ago/);
  await control(page, 'Look up an address').fill('10.0.0.1');
  await expect(page.getByRole('table')).toContainText('null@@null@@null@@null');
  await control(page, 'Look up an address').fill('2.125.160.216');
  await expect(page.getByRole('table')).toContainText('United Kingdom@@Boxford@@6269131@@3333217');
  await page.getByRole('button', { name: 'Use as the default location' }).click();
  await goTo(page, 'Geolocation');
  expect(await shortLines(page)).toEqual(
    expect.arrayContaining(['countryCode=GB', 'city=Boxford', 'subdiv2=3333217', 'longitude=-1.25']),
  );
});

test('the country picker does not give away a code that comes from a secret', async ({ page }) => {
  const variables = [{ name: 'UNOMI_IP_DEFAULT_COUNTRYCODE', value: 'FR', secret: true }];
  await startWith(page, { variables }, '/geolocation/');
  await expect(control(page, 'Country').locator('option:checked')).toHaveText('From a secret');
});

test('the map waits for Reveal where a coordinate comes from a secret', async ({ page }) => {
  const variables = [{ name: 'UNOMI_IP_DEFAULT_LATITUDE', value: '48.85', secret: true }];
  await startWith(page, { variables }, '/geolocation/');
  await page.getByRole('button', { name: 'Choose on a map' }).click();
  const reveal = page.getByRole('button', { name: 'Reveal the map and its marker' });
  const marker = page.getByRole('dialog').locator('circle[cy="-48.85"]');
  await expect(reveal).toBeVisible();
  await expect(marker).toHaveCount(0);
  await reveal.click();
  await expect(marker.first()).toBeVisible();
});
