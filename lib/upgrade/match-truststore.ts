import { KEYSTORE_PREFIX } from '../catalog/keys';
import { setSetting } from '../edit/set-setting';
import type { Draft } from './draft';
import { pin } from './pin';
import { propertyPlaces } from './places';

export const TRUSTSTORE_KEYS = [`${KEYSTORE_PREFIX}truststore`, `${KEYSTORE_PREFIX}truststore.password`] as const;

/** A reference, so that the two stay equal and no password is copied. */
function follow(draft: Draft, key: string, leader: string): void {
  const setting = draft.catalog.settings.get(key);
  const value = draft.newValue(leader);
  if (!setting || (value !== null && value === draft.newValue(key))) return;
  const referring = setSetting(draft.workspace, key, `\${${leader}}`, { mode: 'expression' });
  draft.workspace = referring.workspace;
  const problem = referring.problem ?? (value === null ? undefined : pin(draft, setting, value));
  const cause = key.endsWith('.password')
    ? 'Unomi 3 also opens the keystore as a truststore, but with the private key’s password, which fails where the two differ.'
    : 'Unomi 3 names a truststore, which would be another file than your keystore.';
  draft.record({
    kind: 'meaning',
    key,
    message: `${cause} ${problem ?? 'No variable sets it apart, so the override file makes it follow the keystore’s.'}`,
    after: propertyPlaces(draft.workspace, key),
    needsDecision: problem !== undefined,
  });
}

/** Before Unomi 3 the keystore served as the truststore unless one was named. */
export function matchTruststore(draft: Draft): void {
  if (!draft.crosses('3.0.0')) return;
  const [file, password] = TRUSTSTORE_KEYS;
  if (propertyPlaces(draft.workspace, file).length === 0) follow(draft, file, `${KEYSTORE_PREFIX}keystore`);
  if (propertyPlaces(draft.workspace, password).length > 0) return;
  if (
    propertyPlaces(draft.source, file).length === 0 ||
    draft.newValue(file) === draft.newValue(`${KEYSTORE_PREFIX}keystore`)
  ) {
    follow(draft, password, `${KEYSTORE_PREFIX}keystore.password`);
    return;
  }
  const message = `You name a truststore but no password for it, and ${draft.to} then tries UNOMI_SSL_PASSWORD or “changeme”. Set its password.`;
  draft.record({ kind: 'meaning', key: password, message, needsDecision: true });
}
