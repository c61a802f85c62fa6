const SECRET_NAME =
  /pas+w(or|ro|o|r)?d|passphrase|secret|token|credential|(api|private|access|auth|license)[._-]?key|(^|[._-])(pass|key)($|[_-]?\d+$)|.pwd$/;
/** Every secret name has one of these, and they are several times quicker to look for. */
const HINT = /pas|secret|token|credential|key|pwd/;

/** Whether a key's or a variable's name alone marks it as a secret. */
export function looksSecret(name: string): boolean {
  // Patterns that ignore case take much longer to compile, which a short run of the command line feels.
  const lowerName = name.toLowerCase();
  return HINT.test(lowerName) && SECRET_NAME.test(lowerName) && name !== 'OLDPWD';
}

/** Whether a text carries a login, as in `https://user:password@host` or `user:password@host:9200`. */
export const holdsLogin = (text: string | null | undefined): boolean =>
  text?.includes('@') === true && /(?:^|[\s,=]|:\/\/|:-)[^\s:/,@${}]{1,200}:(?!\/\/|-)[^\s@]{1,500}@/.test(text);

/** Whether a text gives a secret away whatever its own name: by a login, or by an assignment such as `password=…` in it. */
export function holdsSecret(text: string | null | undefined): boolean {
  if (holdsLogin(text)) return true;
  return (
    text?.includes('=') === true &&
    HINT.test(text.toLowerCase()) &&
    [...text.matchAll(/(?<![\w.-])([\w.-]+) ?=(?!>)./g)].some(([, name = '']) => looksSecret(name))
  );
}
