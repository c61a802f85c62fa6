import { expect, test } from 'vitest';
import { sketchWorkspace } from '@/scripts/test-support/workspaces';
import { OVERRIDE_FILE } from '../catalog/file-names';
import { RELEASES } from '../catalog/load-catalog';
import { placesOfMisplacedSecrets } from './misplaced-secrets';

const ROOT = 'org.apache.unomi.security.root.password';
const ADDRESSES = 'thirdparty.provider1.ipAddresses';

test.each([
  ['a wrapped password', { override: `${ROOT}=first\nsecondHalf\n` }, [`${OVERRIDE_FILE}, line 2`]],
  ['a password without its =', { override: `${ROOT}hunter2\n` }, [`${OVERRIDE_FILE}, line 1`]],
  ['a key among addresses', { override: `org.apache.unomi.${ADDRESSES}=::1,5a08f3d7c2b9e164` }, [ADDRESSES]],
  ['nothing in sound lines', { override: `${ROOT}=whole\nmy.own.key=\norg.apache.unomi.${ADDRESSES}=::1` }, []],
])('names the place of %s', (_, sketch, places) => {
  expect(placesOfMisplacedSecrets(sketchWorkspace(sketch))).toEqual(places);
});

test('finds none in a release as it is shipped', () => {
  expect(RELEASES.flatMap((release) => placesOfMisplacedSecrets(sketchWorkspace({ release })))).toEqual([]);
});
