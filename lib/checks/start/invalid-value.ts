import type { SettingDescription } from '../../catalog/setting-description';
import { valueFault } from '../../catalog/value-problem';
import { parseBoolean, parseByteSize, parseDuration } from '../../catalog/value-quantities';
import { type Check, labelled } from '../check';
import { miswritingOf } from '../meaning/miswritten-value';
import { locate, shown } from '../scene/locate';
import { setTo } from '../scene/mends';
import { ownSlots } from '../scene/own-slots';

const UNIT_SIZES = new Map(Object.entries({ ms: 1, seconds: 1e3, days: 864e5, bytes: 1, MiB: 2 ** 20 }));
/** The refresh policies' names up to Unomi 2, and from Unomi 3. */
const POLICY_NAMES = [
  ['NONE', 'False'],
  ['WAIT_UNTIL', 'WaitFor'],
  ['IMMEDIATE', 'True'],
];

function asNumber({ unit = '' }: SettingDescription, text: string): string {
  if (/^\d{1,3}([, _]\d{3})+$/.test(text)) return text.replace(/\D/g, '');
  const amount = unit === 'bytes' || unit === 'MiB' ? parseByteSize(text) : parseDuration(text);
  return String((amount ?? Number.NaN) / (UNIT_SIZES.get(unit) ?? Number.NaN));
}

/** The same meaning in the spelling that this release wants. The caller tests whether it is valid. */
function respell(description: SettingDescription, key: string, text: string): string | undefined {
  const { type, values = [] } = description;
  if (type === 'int' || type === 'long') return asNumber(description, text);
  if (type === 'double') return text.replace(',', '.');
  if (type === 'enum')
    return values.find((word) => word.toLowerCase() === text.toLowerCase().replace(/^warning$/, 'warn'));
  if (type === 'urlPath') return `/${text}`;
  if (type === 'boolean') {
    const word = text.replace(/^(1|enabled?)$/i, 'true').replace(/^(0|disabled?)$/i, 'false');
    return parseBoolean({ booleanSyntax: 'blueprint' }, word)?.toString();
  }
  if (type === 'json') {
    return text.replace(/(?<=:\s*")\w+(?=")/g, (name) => {
      const names = POLICY_NAMES.find((pair) => pair.some((other) => other.toLowerCase() === name.toLowerCase()));
      return names?.find((other) => values.includes(other)) ?? name;
    });
  }
  if (key.endsWith('.bulkSize')) return `${text}MB`;
  return key.endsWith('.flushInterval') ? `${text}s` : undefined;
}

export const invalidValue: Check = {
  id: 'invalid-value',
  title: 'Wrong type or unit',
  severity: 'error',
  about:
    'A value does not fit its type, unit or range in this release. A warning where Unomi starts and ignores it. Where only the spelling is off, as with `5MB` for `5`, the mend converts it.',
  *find(scene) {
    for (const slot of ownSlots(scene)) {
      const { key, description, value } = slot;
      const needsNumber = /^(int|long|double|port)$/.test(description.type) && !description.digitsOnly;
      const shipped = value === '' && needsNumber ? scene.shipped(key) : '';
      if (shipped !== '') {
        const message = `${description.label} is empty and has no fallback, so its service gets no number and may not start.`;
        yield { ...locate(scene, slot), severity: 'warning', message, mend: setTo(slot, shipped, `Use ${shipped}`) };
      }
      const fault = valueFault(description, value);
      // Addresses and account passwords have checks of their own.
      if (!fault || description.type === 'hostPortList' || description.accountPassword || miswritingOf(slot)) continue;
      const better = respell(description, key, value);
      const isMended = better !== undefined && !valueFault(description, better);
      yield {
        ...locate(scene, slot),
        severity: fault.fatal ? 'error' : 'warning',
        message: labelled(description.label, fault.message),
        mend: isMended
          ? setTo(slot, better, `Use ${shown(scene, slot, better) ?? 'this release’s spelling'}`, fault.fatal)
          : undefined,
      };
    }
  },
};
