export const SYSTEM_FILE = 'system.properties';
export const DEFAULTS_FILE = 'custom.system.properties';
export const OVERRIDE_FILE = 'unomi.custom.system.properties';
export const USERS_FILE = 'users.properties';

export const THIRDPARTY_PID = 'org.apache.unomi.thirdparty';

export const cfgFileOf = (pid: string): string => `${pid}.cfg`;

/** Karaf watches only `etc/` itself for `.cfg` files. */
export const pidOf = (fileName: string): string | undefined =>
  fileName.endsWith('.cfg') && !fileName.includes('/') ? fileName.slice(0, -'.cfg'.length) || undefined : undefined;

export const isUnomiService = (fileName: string): boolean => /^org\.apache\.unomi\..*\.cfg$/.test(fileName);

/** Whether Karaf's properties reader reads a file. An include may have any name, so this goes by exclusion. */
export const isPropertiesFile = (fileName: string): boolean => !/\.(json|xml)$/i.test(fileName);
