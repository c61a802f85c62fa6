import { replaceEntry } from '../../ip/read-range-list';
import type { Check } from '../check';
import { keysAmongAddresses } from '../misplaced-secrets';
import { locate, shown } from '../scene/locate';
import { setTo } from '../scene/mends';
import { ownSlots } from '../scene/own-slots';
import { providerSlots } from '../scene/provider-slots';
import { miswritingOf } from './miswritten-value';

export const trimItems = (list: string): string =>
  list
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
    .join(',');

const untrimmedList: Check = {
  id: 'untrimmed-list',
  title: 'Space in a list that is not trimmed',
  severity: 'warning',
  about:
    'Event types, class names, index types and health checks keep the space after a comma, and then match nothing.',
  *find(scene) {
    for (const slot of ownSlots(scene)) {
      const { description, value } = slot;
      if (description.listTrimmed !== false || !/\s,|,\s/.test(value) || miswritingOf(slot)) continue;
      const padded = value.split(',').find((item) => item !== item.trim()) ?? '';
      const entry = shown(scene, slot, padded.trim());
      const effect = slot.key.endsWith('allowedEvents')
        ? 'neither restricts that event type nor allows it'
        : 'matches nothing';
      yield {
        ...locate(scene, slot),
        message: `${description.label}: Unomi keeps the space beside ${entry ? `“${entry}”` : 'an entry'}, so that entry ${effect}.`,
        mend: setTo(slot, trimItems(value), 'Remove the spaces', true),
      };
    }
  },
};

/** Lists of names, in which a space or a semicolon can only be meant as a separator. */
const NAME_LIST = /(allowedEvents|scripting\.(allow|forbid)|\.collections|\.indices|IndexedOverride)$/;

const wrongSeparator: Check = {
  id: 'list-separator',
  title: 'List without commas',
  severity: 'warning',
  about: 'Names in a list are separated by spaces or semicolons, so Unomi reads them as one.',
  *find(scene) {
    for (const slot of ownSlots(scene)) {
      const { key, value, description } = slot;
      const isPlainNames = /^[\w.*$,;\s-]+$/.test(value);
      if (!NAME_LIST.test(key) || !isPlainNames || !/;|[^\s,]\s+[^\s,]/.test(value)) continue;
      yield {
        ...locate(scene, slot),
        message: `${description.label}: only commas separate entries, so Unomi reads several names as one that matches nothing.`,
        mend: setTo(slot, trimItems(value.replace(/[;\s]+/g, ',')), 'Separate them with commas'),
      };
    }
  },
};

/** More findings about one list would bury the rest. The next ones show as these are mended. */
const MAX_TRAPS_A_LIST = 10;

const rangeTrap: Check = {
  id: 'ip-range',
  title: 'IP range that is invalid or misread',
  severity: 'warning',
  about:
    'An entry such as `192.168.1.5/24`, `010.0.0.1` or a host name is not what it seems. An error where it is invalid, since Unomi then throws on a provider’s requests. The mend writes what was meant, where that is clear.',
  *find(scene) {
    for (const { provider, ipAddresses: slot } of providerSlots(scene).values()) {
      const list = provider.ipAddresses?.value;
      if (!slot || !list || list.trapped.length === 0 || miswritingOf(slot)) continue;
      for (const { index, text, range, trap } of list.trapped.slice(0, MAX_TRAPS_A_LIST)) {
        if (trap.id === 'everyone') continue;
        const entry = keysAmongAddresses(text).length > 0 ? undefined : shown(scene, slot, text.trim());
        const explanation =
          entry !== undefined
            ? trap.explanation
            : range.valid
              ? 'Unomi does not read it as it seems to be meant.'
              : 'It is no IP address or range.';
        const mended = trap.mend && replaceEntry(list, index, trap.mend);
        const label = trap.mend?.length
          ? `Use ${shown(scene, slot, trap.mend.join(', ')) ?? 'what was meant'}`
          : 'Remove the entry';
        yield {
          ...locate(scene, slot),
          severity: range.valid ? 'warning' : 'error',
          message: `${provider.name}, ${entry ? `“${entry}”` : `address ${index + 1}`}: ${explanation}${range.valid ? '' : ' Unomi throws when a request reaches an invalid entry, which can lock out valid ones too.'}`,
          mend: mended ? setTo(slot, mended, label) : undefined,
        };
      }
    }
  },
};

export const LIST_CHECKS = [untrimmedList, wrongSeparator, rangeTrap];
