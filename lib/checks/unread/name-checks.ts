import { memoize } from '../../remember/memoize';
import type { Check } from '../check';
import type { Scene } from '../scene/scene';
import { unreadKeys } from './unread-keys';
import type { UnreadName } from './unread-names';
import { unreadVariables } from './unread-variables';

const unreadNames = memoize((scene: Scene) => {
  const byId = new Map<UnreadName['id'], UnreadName[]>();
  for (const finding of scene.isLoaded ? [...unreadKeys(scene), ...unreadVariables(scene)] : [])
    byId.get(finding.id)?.push(finding) ?? byId.set(finding.id, [finding]);
  return byId;
});

const nameCheck = (id: UnreadName['id'], title: string, about: string): Check => ({
  id,
  title,
  about,
  severity: 'warning',
  find: (scene) => unreadNames(scene).get(id) ?? [],
});

export const NAME_CHECKS: readonly Check[] = [
  nameCheck(
    'unknown-key',
    'Unknown key',
    'No service, no known code and no other value reads a key. The JVM’s and Karaf’s own properties pass. The mend renames a near miss.',
  ),
  nameCheck(
    'unknown-variable',
    'Unknown variable',
    'Nothing reads a variable with `UNOMI_` in its name, in any case. The image’s own and those that another value uses pass. The mend renames a near miss.',
  ),
  nameCheck(
    'other-release',
    'Name from another release',
    'A key or variable exists only from, or until, another release. The mend moves its value to this release’s counterpart.',
  ),
  nameCheck(
    'variable-as-key',
    'Variable used as a key',
    'A properties file or a `-D` option sets `UNOMI_…`. The mend uses the key.',
  ),
  nameCheck(
    'service-key-as-setting',
    'Service key used as a setting',
    'A key of a `.cfg` file stands in the override file. The mend uses the setting that feeds it.',
  ),
  nameCheck(
    'dead-variable',
    'Variable lost to a typo',
    'The release’s own defaults file misspells the placeholder. The mend sets the key instead.',
  ),
  nameCheck(
    'overruled-variable',
    'Overruled variable',
    'A literal or a `-D` option replaces the text that would read the variable. A note where both say the same.',
  ),
];
