import { KEYSTORE_PREFIX as SSL } from '../catalog/keys';
import { isAtLeast } from '../catalog/releases';
import { knownValue } from '../perimeter/read-setting';
import { refuse } from '../perimeter/refusal';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import type { Workspace } from '../workspace/workspace';

export const KEYSTORE = `${SSL}keystore`;
export const KEYSTORE_ALIAS = `${SSL}key.alias`;

export interface Keystore {
  /** Absolute, on the server. */
  path: string;
  type: 'PKCS12' | 'JKS';
  alias: string;
  warnings: string[];
}

/** The settings that the web server takes the two passwords from. Before 3.0 the new names win only where set. */
export function keystorePasswordKeys(workspace: Workspace): { store: string; key: string } {
  const pick = (newName: string, oldName: string) =>
    SSL + (isAtLeast(workspace.release, '3.0.0') || resolve(workspace).settings.has(SSL + newName) ? newName : oldName);
  return { store: pick('keystore.password', 'password'), key: pick('key.password', 'keypassword') };
}

function readPath(workspace: Workspace): string {
  const written = knownValue(workspace, KEYSTORE).replace(/^file:(\/\/)?(?=\/)/, '');
  const path = /^(\/|[a-z]:[\\/])/i.test(written) ? written : `${workspace.home}/${written}`;
  if (written === '' || /[\0-\x1f\x7f]/.test(path)) refuse(`${KEYSTORE} must name a file, on one line.`, KEYSTORE);
  return path.startsWith('-') ? `./${path}` : path;
}

export function readKeystore(workspace: Workspace): Keystore {
  const resolution = resolve(workspace);
  const inForce = (key: string) => valueInForce(resolution, key).value;
  const keys = keystorePasswordKeys(workspace);
  const [store, key, trust] = [keys.store, keys.key, `${SSL}truststore.password`].map(inForce);
  const differ = (a?: string | null, b?: string | null) => a !== null && b !== null && a !== b;
  const declared = inForce(`${KEYSTORE}.type`)?.toUpperCase();
  // PKCS12 has one password for both, so it is chosen only where they are known to be equal.
  const type = declared === 'PKCS12' || (declared !== 'JKS' && store !== null && store === key) ? 'PKCS12' : 'JKS';
  const warnings = [
    type === 'PKCS12' &&
      differ(store, key) &&
      'A PKCS12 keystore has one password, so the keystore password and the private key password must be equal.',
    [store, key].some((password) => typeof password === 'string' && password.length < 6) &&
      'keytool takes no password of fewer than 6 characters.',
    isAtLeast(workspace.release, '3.0.0') &&
      inForce(`${SSL}truststore`) === inForce(KEYSTORE) &&
      differ(store, trust) &&
      'The keystore is also the truststore, so the truststore password must equal the keystore password.',
  ];
  return {
    path: readPath(workspace),
    type,
    alias: /^\w[\w.-]*$/.exec(inForce(KEYSTORE_ALIAS) ?? '')?.[0] ?? 'unomi',
    warnings: warnings.filter((warning) => warning !== false),
  };
}
