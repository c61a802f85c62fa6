import { OPTION_VARIABLES, splitOptions } from '../resolve/jvm-options';
import type { Secrets } from './find-secrets';
import { holdsSecret } from './holds-secret';

/** Of one length for every secret. */
export const MASK = '********';

/** An empty secret stays empty: that it is empty is what the operator needs to see. */
export const maskValue = (value: string, mask = MASK): string => (value === '' ? '' : mask);

const MAX_NESTING = 8;

/** Hides a secret's text but keeps the placeholders around it: `${env:NAME:-********}`. */
export function maskText(text: string, secrets: Secrets, mask = MASK, depth = 0): string {
  const [, name, fallback] = /^\$\{([^{}$]+?)(?::-(.*))?\}\s*$/s.exec(text) ?? [];
  if (name === undefined || !secrets.isName(name) || depth > MAX_NESTING) return maskValue(text, mask);
  return fallback === undefined ? text : `\${${name}:-${maskText(fallback, secrets, mask, depth + 1)}}`;
}

/** A variable's value with its secret, or the secret `-D` options in it, hidden. */
export function maskVariable(name: string, value: string, secrets: Secrets, mask = MASK): string {
  if (secrets.variable(name)) return maskValue(value, mask);
  if (!OPTION_VARIABLES.includes(name) && !name.endsWith('_OPTS')) return value;
  let masked = '';
  let offset = 0;
  for (const { start, end, property } of splitOptions(value, true)) {
    if (!property || !(secrets.setting(property.name) || holdsSecret(property.value))) continue;
    masked += `${value.slice(offset, start)}-D${property.name}=${maskValue(property.value, mask)}`;
    offset = end;
  }
  return masked + value.slice(offset);
}
