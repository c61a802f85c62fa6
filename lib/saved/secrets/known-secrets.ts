import type { Catalog } from '../../catalog/catalog';
import { loadCatalog } from '../../catalog/load-catalog';
import { LEFT_OUT_SECRET, UNKNOWN_TEXT } from '../../placeholders/markers';
import { escapeValue, unescapeJava } from '../../properties/java-escapes';
import { memoize } from '../../remember/memoize';
import { DEFAULT_HOME } from '../../workspace/create-workspace';
import { workspaceSchema } from '../../workspace/workspace';

/** Stands in comments and remarks. Nothing depends on those, so nobody is asked to fill them in. */
export const LEFT_OUT_REMARK = '(secret left out)';

/** A shorter secret turns up inside other values by chance. In prose it is still looked for as a whole word. */
const MIN_LENGTH = 8;
const MIN_WORD_LENGTH = 4;
/** A longer one is looked for line by line, which also keeps the pattern within what engines compile. */
const MAX_LENGTH = 2000;

/** A password such as `elasticsearch` or `production` must not take keys and the document's own words with it. */
const publicWords = memoize((catalog: Catalog): string =>
  [
    JSON.stringify([workspaceSchema, [...catalog.files], [...catalog.settings.keys()]]),
    catalog.release,
    DEFAULT_HOME,
    'apache/unomi unomi.custom.system.properties true false',
    LEFT_OUT_SECRET,
    LEFT_OUT_REMARK,
  ].join('\n'),
);

const quote = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const anyOf = (texts: string[]) => texts.map(quote).join('|') || '(?!)';

function spellingsOf(secret: string): string[] {
  const bytes = [...new TextEncoder().encode(secret)].map((byte) => String.fromCharCode(byte)).join('');
  const inUrl = encodeURIComponent(secret.replace(/\p{Surrogate}/gu, ''));
  return [secret, escapeValue(secret), bytes, inUrl, btoa(bytes)];
}

/** The texts that masking took away, to find their copies in places that the judge has no reason to suspect. */
export class KnownSecrets {
  private readonly texts = new Set<string>();

  add(text: string): void {
    const logins = [...text.matchAll(/(?<![^\s:/,@]):?[^\s:/,@]{1,200}:(?!\/\/)([^\s@]{1,500})@/g)];
    const pieces = [text, unescapeJava(text) ?? '', ...logins.map(([, password = '']) => password)];
    for (const piece of pieces.flatMap((whole) => whole.split(UNKNOWN_TEXT))) {
      const lines = piece.length > MAX_LENGTH ? (piece.match(/.{1,2000}/g) ?? []) : [piece];
      for (const line of lines) if (!line.includes(LEFT_OUT_SECRET)) this.texts.add(line.trim());
    }
  }

  /** Adds what stood in `original` where `masked` has its marker. */
  addHidden(original: string, masked: string): void {
    const [before = '', after = '', ...more] = masked.split(LEFT_OUT_SECRET);
    if (more.length > 0 || !original.startsWith(before) || !original.endsWith(after)) return;
    this.add(original.slice(before.length, original.length - after.length));
  }

  /** Patterns for any text, and for prose. */
  patterns(release: string): { anywhere: RegExp; inProse: RegExp } {
    const words = publicWords(loadCatalog(release));
    const secrets = [...this.texts].filter((text) => text.length >= MIN_WORD_LENGTH && !words.includes(text));
    const long = secrets.filter((text) => text.length >= MIN_LENGTH).flatMap(spellingsOf);
    const short = secrets.filter((text) => text.length < MIN_LENGTH);
    const anywhere = anyOf([...new Set(long)].sort((a, b) => b.length - a.length));
    return {
      anywhere: new RegExp(anywhere, 'g'),
      inProse: new RegExp(`${anywhere}|(?<![A-Za-z0-9])(?:${anyOf(short)})(?![A-Za-z0-9])`, 'g'),
    };
  }
}
