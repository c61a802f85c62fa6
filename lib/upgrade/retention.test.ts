import { describe, expect, test } from 'vitest';
import { workspaceWith } from '../../scripts/test-support/workspace-with';
import { OVERRIDE_FILE } from '../catalog/file-names';
import { KEYSTORE_PREFIX } from '../catalog/keys';
import { UNKNOWN_TEXT } from '../placeholders/markers';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { BULK_SIZE, EVENTS, FLUSH, INACTIVE, inspect, MERGE, MONTHS, upgraded } from './fixtures/upgraded';

describe('retention', () => {
  test.each([
    ['2.0.0', '6'],
    ['2.1.0', '0'],
    ['2.2.0', '6'],
    ['3.0.0', '-1'],
  ])('months keep their place and their unit on the way to %s (%s)', (to, months) => {
    const { text, value } = upgraded('1.9.1', to, { lines: ['# Legal says so', `${EVENTS} = ${months}`, 'own=1'] });
    expect(text()).toContain(`# Legal says so\n${MONTHS} = ${months}\nown=1\n`);
    expect(value(MONTHS)).toBe(months);
    expect(Number(value(EVENTS))).toBeLessThanOrEqual(0);
  });

  test('a -D option is renamed inside its variable', () => {
    const { env } = upgraded('1.9.1', '2.4.0', { env: { KARAF_OPTS: `-Xmx2g -D${EVENTS}=6 -Dx=y` } });
    expect(env).toEqual({ KARAF_OPTS: `-Xmx2g -D${MONTHS}=6 -Dx=y` });
  });

  test('a line that reads a variable goes on reading it', () => {
    const lines = [`${EVENTS}=\${env:UNOMI_EVENT_PURGE_EXISTTIME:-6}`];
    const { text, env, value } = upgraded('1.9.1', '2.4.0', { lines, env: { UNOMI_EVENT_PURGE_EXISTTIME: '9' } });
    expect(text()).toBe(`${MONTHS}=\${env:UNOMI_MONTHLY_INDEX_PURGE_EXISTTIME:-6}\n`);
    expect(env).toEqual({ UNOMI_MONTHLY_INDEX_PURGE_EXISTTIME: '9' });
    expect([value(MONTHS), value(EVENTS)]).toEqual(['9', '-1']);
  });

  test('a leftover of 1.x that 2.1 ignores does not come back as days', () => {
    const parts = { env: { UNOMI_EVENT_PURGE_EXISTTIME: '12' } };
    const { env, value, decisions } = upgraded('2.1.0', '2.2.0', parts);
    expect(env).toEqual({ SET_ASIDE_UNOMI_EVENT_PURGE_EXISTTIME: '12' });
    expect([value(EVENTS), decisions]).toEqual(['-1', [EVENTS]]);
    expect(upgraded('2.1.0', '2.2.0', parts, [EVENTS]).value(EVENTS)).toBe('12');
  });

  test('the new name, set too early, does not win over what was in force', () => {
    expect(upgraded('1.9.1', '2.4.0', { lines: [`${MONTHS}=3`, `${EVENTS}=6`] }).value(MONTHS)).toBe('6');
    const alone = upgraded('1.9.1', '2.4.0', { lines: [`${MONTHS}=3`] });
    expect([alone.value(MONTHS), alone.decisions]).toEqual(['12', [MONTHS]]);
    expect(alone.text()).toContain(`#${MONTHS}=3`);
  });

  test('an unknown variable keeps its old job through the override file', () => {
    const { workspace, decisions } = upgraded('1.9.1', '3.0.0', { env: { UNOMI_EVENT_PURGE_EXISTTIME: null } });
    const known = resolve({ ...workspace, variables: [{ name: 'UNOMI_EVENT_PURGE_EXISTTIME', value: '6' }] });
    expect([valueInForce(known, MONTHS).value, valueInForce(known, EVENTS).value]).toEqual(['6', '-1']);
    expect(decisions).toContain(MONTHS);
  });

  test('a -D option within text that is only partly known is overruled instead', () => {
    const unknown = { reason: 'A command gives the rest.', partial: `-D${EVENTS}=6 ${UNKNOWN_TEXT}` };
    const { value } = inspect(
      { ...workspaceWith('1.9.1'), variables: [{ name: 'KARAF_OPTS', value: null, unknown }] },
      '3.0.0',
    );
    expect([value(MONTHS), value(EVENTS)]).toEqual(['6', '-1']);
  });

  test('a file that was not given is a decision, and the variables are converted all the same', () => {
    const source = workspaceWith('1.9.1', { env: { UNOMI_EVENT_PURGE_EXISTTIME: '6' } });
    source.files.push({
      name: OVERRIDE_FILE,
      text: '',
      encoding: 'latin1',
      unknown: 'It is mounted, but was not given.',
    });
    const { env, decisions, text } = inspect(source, '3.0.0');
    expect([env, text()]).toEqual([{ UNOMI_MONTHLY_INDEX_PURGE_EXISTTIME: '6' }, '']);
    expect(decisions).toContain(OVERRIDE_FILE);
  });

  test('an env file that was not given cannot cut retention or swap the passwords', () => {
    const { workspace, decisions } = upgraded('1.8.0', '3.0.0', { env: { '*': null } });
    const env = { UNOMI_EVENT_PURGE_EXISTTIME: '6', UNOMI_SSL_PASSWORD: 'store', UNOMI_SSL_KEYPASSWORD: 'key' };
    const known = resolve({ ...workspace, variables: workspaceWith('3.0.0', { env }).variables });
    const keys = [
      MONTHS,
      EVENTS,
      `${KEYSTORE_PREFIX}keystore.password`,
      `${KEYSTORE_PREFIX}key.password`,
      `${KEYSTORE_PREFIX}truststore.password`,
      MERGE,
    ];
    expect(keys.map((key) => valueInForce(known, key).value)).toEqual(['6', '-1', 'store', 'key', 'store', '-1']);
    expect(decisions).toEqual(expect.arrayContaining([BULK_SIZE, FLUSH]));
  });

  test('profiles that 1.5 kept by mistake are not deleted unasked', () => {
    expect(upgraded('1.5.7', '1.9.1').value(INACTIVE)).toBe('-1');
    expect(upgraded('1.5.7', '1.6.1').value(INACTIVE)).toBe('36500');
    const parts = { lines: [`${INACTIVE}=90`] };
    expect(upgraded('1.5.7', '1.9.1', parts).text()).toContain(`#${INACTIVE}=90`);
    expect(upgraded('1.5.7', '1.9.1', parts, [INACTIVE]).value(INACTIVE)).toBe('90');
  });

  test('purges that are off do not wipe every profile in 2.0.0', () => {
    const parts = { lines: [`${INACTIVE}=-1`] };
    expect(upgraded('1.9.1', '2.0.0', parts).value(INACTIVE)).toBe('36500');
    expect(upgraded('1.9.1', '2.1.0', parts).value(INACTIVE)).toBe('-1');
  });
});
