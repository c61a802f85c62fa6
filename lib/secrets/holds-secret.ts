import { looksSecret, SECRET_HINT } from '../catalog/looks-secret';

/** Whether a text carries a login, as in `https://user:password@host` or `user:password@host:9200`. */
export const holdsLogin = (text: string | null | undefined): boolean =>
  text?.includes('@') === true && /(?:^|[\s,=]|:\/\/|:-)[^\s:/,@${}]{1,200}:(?!\/\/|-)[^\s@]{1,500}@/.test(text);

/** Whether a text gives a secret away whatever its own name: by a login, or by an assignment such as `password=…` in it. */
export function holdsSecret(text: string | null | undefined): boolean {
  if (holdsLogin(text)) return true;
  return (
    text?.includes('=') === true &&
    SECRET_HINT.test(text.toLowerCase()) &&
    [...text.matchAll(/(?<![\w.-])([\w.-]+) ?=(?!>)./g)].some(([, name = '']) => looksSecret(name))
  );
}
