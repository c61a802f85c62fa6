const SECRET_NAME =
  /pas+w(or|ro|o|r)?d|passphrase|secret|token|credential|(api|private|access|auth|license)[._-]?key|(^|[._-])(pass|key)($|[_-]?\d+$)|.pwd$/;
/** Every secret name has one of these, and they are several times quicker to look for. */
export const SECRET_HINT = /pas|secret|token|credential|key|pwd/;

/** Whether a key's or a variable's name alone marks it as a secret. */
export function looksSecret(name: string): boolean {
  // Patterns that ignore case take much longer to compile, which a short run of the command line feels.
  const lowerName = name.toLowerCase();
  return SECRET_HINT.test(lowerName) && SECRET_NAME.test(lowerName) && name !== 'OLDPWD';
}
