import { chooseRelease, control, downloadBy, expect, open, test } from './support/editor';
import { startWith } from './support/start-with';

test('builds the rule and its command, and warns of a trigger that anyone can send', async ({ page }) => {
  await startWith(page, { variables: [{ name: 'UNOMI_THIRDPARTY_PROVIDER1_KEY', value: 'our-own-key' }] }, '/merging/');
  const verdict = page.getByRole('status', { name: 'Who can send the trigger' });
  await expect(verdict).toContainText('“login” is restricted to provider1');
  await control(page, 'Trigger event').fill('signUp');
  await control(page, 'Identifier').fill('customerId');
  await expect(verdict).toContainText('“signUp” is not a restricted event');
  await expect(page.getByRole('figure', { name: 'Post the rule' })).toContainText(
    '@merge-rule.json http://localhost:8181/cxs/rules',
  );

  await page.reload();
  const rule = JSON.parse((await downloadBy(page.getByRole('button', { name: 'Download merge-rule.json' }))).text);
  expect(rule.condition.parameterValues.eventTypeId).toBe('signUp');
  expect(rule.actions[0].parameterValues.mergeProfilePropertyValue).toBe(
    'eventProperty::target.properties(customerId)',
  );
});

test('follows the release, and gives no rule for a bad identifier', async ({ page }) => {
  await open(page, '/merging/');
  await chooseRelease(page, '1.5.1');
  const rule = page.getByRole('figure', { name: 'merge-rule.json' });
  await expect(rule).toContainText('allEventToProfilePropertiesAction');
  await page.setViewportSize({ width: 390, height: 800 });
  await control(page, 'Identifier').fill('email).class(');
  await expect(control(page, 'Identifier')).toHaveAttribute('aria-invalid', 'true');
  await expect(rule).toBeHidden();
});

test('the command waits for Reveal where its port comes from a secret', async ({ page }) => {
  const variables = [{ name: 'UNOMI_HTTP_PORT', value: '8642', secret: true }];
  await startWith(page, { variables }, '/merging/');
  const reveal = page.getByRole('button', { name: 'Reveal the commands' });
  await expect(reveal).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('8642');
  await reveal.click();
  await expect(page.getByRole('main')).toContainText('8642');
});
