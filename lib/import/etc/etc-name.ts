import { DEFAULTS_FILE, isUnomiService, OVERRIDE_FILE, SYSTEM_FILE, USERS_FILE } from '../../catalog/file-names';

const FIXED_NAMES = [OVERRIDE_FILE, DEFAULTS_FILE, SYSTEM_FILE, USERS_FILE];
const PATTERN_FILE = /^(mvel|ognl)-(allow|forbid)\.json$/;

/** Whether Karaf or Unomi reads a file of this name in `etc/` without being told to. */
export const isReadByName = (name: string): boolean =>
  FIXED_NAMES.includes(name) || PATTERN_FILE.test(name) || /^[^/]+\.cfg$/.test(name);

/** Whether the name alone says that a file belongs to Unomi. */
export const isUnomiFile = (name: string): boolean =>
  name === OVERRIDE_FILE || name === DEFAULTS_FILE || PATTERN_FILE.test(name) || isUnomiService(name);

/** A cleaned file name in the case in which the server looks for it. */
export function etcNameOf(name: string): string {
  const lower = name.toLowerCase();
  const isShouted = name.replace(/\.\w+$/, '') === lower.replace(/\.\w+$/, '').toUpperCase();
  if (FIXED_NAMES.includes(lower) || PATTERN_FILE.test(lower)) return lower;
  return lower.startsWith('org.') && (isShouted || !name.startsWith('org.'))
    ? lower.replace('weatherupdate', 'weatherUpdate')
    : name;
}

const KARAF_PROPERTIES =
  /^(config|custom|jre|startup|keys|branding(-ssh)?|distribution|java\.util\.logging|org\.apache\.karaf\..*)\.properties$/;

/** Karaf's own properties files, which hold none of Unomi's settings. */
export const isKarafProperties = (name: string): boolean => KARAF_PROPERTIES.test(name);
