import { unicodeEscape } from '../../properties/java-escapes';
import { isSkippedLine, parseProperties, splitLines } from '../../properties/parse-properties';
import type { EtcFile } from '../../workspace/etc-file';
import { type DecodedText, decodeText, latin1 } from '../decode-text';

const entriesOf = (text: string) =>
  JSON.stringify(parseProperties(text).entries.map(({ rawKey, rawValue }) => [rawKey, rawValue]));

/** Entries become ASCII with the same meaning. Comments stay, since Karaf skips them in any encoding. */
function escapeEntries(text: string): string {
  return splitLines(text)
    .map(({ content, start, next }) => {
      const line = text.slice(start, next);
      if (isSkippedLine(content)) return line;
      return line.replace(/\\\\|\\?([^\0-\x7f])/g, (match, character?: string) =>
        character ? unicodeEscape(character) : match,
      );
    })
    .join('');
}

function causeOf(name: string, { encoding, hasByteOrderMark }: DecodedText): string {
  if (encoding.startsWith('utf-16')) return `${name} is saved as UTF-16, which Karaf cannot read.`;
  if (hasByteOrderMark) return `${name} starts with a byte-order mark, which Karaf takes for a part of the first line.`;
  return `${name} is saved as ${encoding === 'utf-8' ? 'UTF-8' : 'Windows-1252'}, but Karaf reads it as ISO-8859-1.`;
}

/**
 * A properties or `.cfg` file as its author meant it. Where Karaf reads the same, it is kept byte for byte; where not,
 * it is mended, and Karaf's reading is kept beside it. For pasted text, pass its UTF-8 bytes and drop `misread`.
 */
export function readEtcFile(name: string, bytes: Uint8Array, options: { asKaraf?: boolean } = {}): EtcFile {
  const asKaraf = latin1(bytes);
  const meant = options.asKaraf ? undefined : decodeText(bytes);
  if (!meant || meant.text === asKaraf) return { name, text: asKaraf, encoding: 'latin1' };
  if (entriesOf(meant.text) === entriesOf(asKaraf)) {
    const isPlainUtf8 = meant.encoding === 'utf-8' && !meant.hasByteOrderMark;
    return isPlainUtf8 ? { name, text: meant.text, encoding: 'utf8' } : { name, text: asKaraf, encoding: 'latin1' };
  }
  return {
    name,
    text: escapeEntries(meant.text),
    encoding: 'utf8',
    misread: { cause: causeOf(name, meant), text: asKaraf },
  };
}
