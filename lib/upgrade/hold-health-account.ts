import { UNOMI } from '../catalog/keys';
import { generateSecret } from '../secrets/generate-secret';
import type { Draft } from './draft';
import { pin } from './pin';
import { findPlaces } from './places';

const ENABLED = `${UNOMI}healthcheck.enabled`;
const PASSWORD = `${UNOMI}healthcheck.password`;

/** The health endpoint comes switched on, with a published password. An upgrade opens no such door unasked. */
export function holdHealthAccount(draft: Draft): void {
  const [enabled, password] = [ENABLED, PASSWORD].map((key) => draft.catalog.settings.get(key));
  if (!enabled || !password || draft.old.catalog.settings.has(ENABLED)) return;
  const isPublished = draft.newValue(PASSWORD) === draft.newDefault(PASSWORD);
  if (!isPublished || draft.newValue(ENABLED)?.toLowerCase() !== 'true') return;
  const isAskedFor = findPlaces(draft.workspace, enabled).length > 0;
  const isWanted = isAskedFor || draft.accepts(ENABLED);
  const changed = isWanted ? password : enabled;
  const problem = pin(draft, changed, isWanted ? generateSecret() : 'false');
  const outcome = isWanted
    ? 'It got a generated password.'
    : 'It is switched off, so that the server offers no more than before.';
  draft.record({
    kind: 'default',
    key: ENABLED,
    message: `${draft.to} adds /health/check, behind an account with a published password. ${problem ?? outcome}`,
    after: findPlaces(draft.workspace, changed),
    needsDecision: problem !== undefined,
    alternative: isAskedFor ? undefined : 'Switch it on, with a generated password',
  });
}
