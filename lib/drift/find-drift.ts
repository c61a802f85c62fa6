import { cfgFileOf } from '../catalog/file-names';
import { looksSecret } from '../catalog/looks-secret';
import { holdsMisplacedKey, isAddressList, keyMayBeSecret, keysAmongAddresses } from '../checks/misplaced-secrets';
import type { Resolution, ResolvedValue } from '../resolve/resolution';
import { resolve } from '../resolve/resolve';
import { findSecrets } from '../secrets/find-secrets';
import { holdsLogin } from '../secrets/holds-secret';
import { MASK } from '../secrets/mask';
import { findFile } from '../workspace/files';
import type { Inputs } from '../workspace/workspace';
import { type Judgement, judgePrinted } from './judge-printed';
import { type ConsoleOutput, type Listing, readConsole } from './read-console';

export interface DriftRow extends Omit<Judgement, 'server'> {
  /** Absent for a system property. */
  pid?: string;
  key: string;
  label?: string;
  /** Both values are masked. */
  secret: boolean;
  /** Absent where the workspace has no such key; null where its value is unknown. */
  workspace?: string | null;
  /** Absent where the server has no such key. */
  server?: string;
}

export interface Drift {
  rows: readonly DriftRow[];
  /** What the paste says nothing about. */
  uncovered: { settings: readonly string[]; services: readonly string[]; serviceKeys: readonly string[] };
  /** How many pasted properties and services are Java's, Karaf's or some other bundle's. */
  ignored: { properties: number; services: number };
  strayLines: readonly number[];
  /** The server's `karaf.home`, where it is not the workspace's. Paths were compared as if it were. */
  otherHome?: string;
}

const ADDED_BY_KARAF =
  /^(service\.(pid|factoryPid|bundleLocation)|felix\.fileinstall\..*|org\.apache\.karaf\.features\.configKey)$/;
const OF_UNOMI = /^(org\.apache\.unomi\.|unomi\.)/;
const OF_THE_JVM = /^(java|jdk|sun|os|user|file|line|path|awt|native|stdout|stderr)\./;

function homeOf({ properties, services }: ConsoleOutput): string | undefined {
  const files = [...services.values()].map(({ values }) => values.get('felix.fileinstall.filename')?.lines[0] ?? '');
  const fromFile = files.map((url) => /^file:(\/[^%]*)\/etc\/[^/]+$/.exec(url.trim())?.[1]).find(Boolean);
  return properties?.values.get('karaf.home')?.lines[0]?.trim() || fromFile;
}

/** Whether the server lacks a key that a listing does not show. Both commands sort, so a cut shows in the order. */
function absenceTest(listing: Listing, mayLackStart: boolean): (key: string) => boolean {
  const keys = [...listing.values.keys()].sort();
  const [first = '', last = ''] = [keys[0], keys.at(-1)];
  return (key) => !listing.isFiltered && (!mayLackStart || key > first) && (!listing.isOpenEnded || key < last);
}

interface Scope {
  pid?: string;
  listing: Listing;
  expected: ReadonlyMap<string, ResolvedValue>;
  isAbsent(key: string): boolean;
  /** Whether a key that only the server has is worth a row. */
  isOurs(key: string): boolean;
}

function rowsOf(
  inputs: Inputs,
  { pid, listing, expected, isAbsent, isOurs }: Scope,
): { rows: DriftRow[]; unseen: string[] } {
  const resolution = resolve(inputs);
  const { catalog } = resolution;
  const secrets = findSecrets(inputs);
  const keys = new Set([...expected.keys(), ...[...listing.values.keys()].filter(isOurs)]);
  const rows: DriftRow[] = [];
  const unseen: string[] = [];
  for (const key of keys) {
    const [ours, printed] = [expected.get(key), listing.values.get(key)];
    if (ours && keyMayBeSecret(resolution, { pid, value: ours })) continue;
    if (!printed && !isAbsent(key)) {
      unseen.push(key);
      continue;
    }
    const { server, ...judgement } = judgePrinted(ours, printed);
    const setting = catalog.settings.get(pid === undefined ? key : (ours?.steps.at(-1)?.name ?? ''));
    // A garbled paste can run another key's line, password and all, into this value.
    const mayHoldSecret =
      holdsLogin(server) || (server?.includes('\n') === true && looksSecret(server.replace(/\W/g, '_')));
    const mayHoldKey =
      holdsMisplacedKey(resolution, ours?.value) ||
      (isAddressList(key) && keysAmongAddresses(printed?.lines[0] ?? '').length > 0);
    const secret = secrets.value(pid, key) || mayHoldSecret || mayHoldKey;
    const shown = <Text>(text: Text) => (secret && typeof text === 'string' ? MASK : text);
    rows.push({
      ...judgement,
      pid,
      key,
      label: setting?.label,
      secret,
      workspace: shown(ours?.value),
      server: shown(server),
    });
  }
  return { rows, unseen };
}

function propertyScope({ settings, catalog }: Resolution, listing: Listing | undefined): Scope {
  const printed = listing ?? { values: new Map(), isFiltered: true, isOpenEnded: false };
  // A listing with none of Java's own properties was cut down by hand.
  const isWhole = [...printed.values.keys()].some((key) => OF_THE_JVM.test(key));
  const isAbsent = absenceTest({ ...printed, isOpenEnded: true }, true);
  const isComparable = ({ key, winner }: ResolvedValue) => winner.layer !== 'defaults' || !key.includes('${');
  return {
    listing: printed,
    expected: new Map([...settings].filter(([, value]) => isComparable(value))),
    isAbsent: (key) => isWhole && isAbsent(key),
    isOurs: (key) =>
      !key.includes('${') &&
      (OF_UNOMI.test(key) || (catalog.settings.has(key) && !catalog.settings.get(key)?.internal)),
  };
}

function serviceScope(inputs: Inputs, pid: string, listing: Listing): Scope {
  // A block with none of the keys that Karaf adds was cut down by hand.
  const isAsPrinted = [...listing.values.keys()].some((key) => ADDED_BY_KARAF.test(key));
  // Of Karaf's own services the catalogue knows only the lines that Unomi's settings feed.
  const isComplete = OF_UNOMI.test(pid) || findFile(inputs, cfgFileOf(pid)) !== undefined;
  return {
    pid,
    listing,
    expected: resolve(inputs).services.get(pid) ?? new Map(),
    isAbsent: absenceTest({ ...listing, isFiltered: listing.isFiltered || !isAsPrinted }, false),
    isOurs: (key) => isComplete && !ADDED_BY_KARAF.test(key),
  };
}

/** Where the server whose console printed `paste` differs from a workspace. No secret of either side is in the result. */
export function findDrift(workspace: Inputs, paste: string): Drift {
  const output = readConsole(paste);
  const home = homeOf(output) ?? workspace.home;
  const inputs = home === workspace.home ? workspace : { ...workspace, home };
  const resolution = resolve(inputs);
  const properties = rowsOf(inputs, propertyScope(resolution, output.properties));
  const pasted = [...output.services].filter(([pid]) => resolution.services.has(pid) || OF_UNOMI.test(pid));
  const services = pasted.map(([pid, listing]) => ({ pid, ...rowsOf(inputs, serviceScope(inputs, pid, listing)) }));
  return {
    rows: [properties, ...services].flatMap(({ rows }) => rows),
    uncovered: {
      settings: properties.unseen,
      services: [...resolution.services.keys()].filter((pid) => !output.services.has(pid)),
      serviceKeys: services.flatMap(({ pid, unseen }) => unseen.map((key) => `${pid}: ${key}`)),
    },
    ignored: {
      properties:
        (output.properties?.values.size ?? 0) - properties.rows.filter(({ server }) => server !== undefined).length,
      services: output.services.size - pasted.length,
    },
    strayLines: output.strayLines,
    otherHome: home === workspace.home ? undefined : home,
  };
}
