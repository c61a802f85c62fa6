import { isPropertiesFile, USERS_FILE } from '../catalog/file-names';
import { looksSecret } from '../catalog/looks-secret';
import { spellEntry } from '../properties/edit-entries';
import { isSkippedLine, parseProperties, splitLines } from '../properties/parse-properties';
import { keyOf } from '../properties/read-values';
import type { EtcFile } from '../workspace/etc-file';
import type { Secrets } from './find-secrets';
import { holdsLogin, holdsSecret } from './holds-secret';
import { MASK, maskText, maskValue } from './mask';

/** An account's line is its password, then its roles. */
function maskEntryValue(fileName: string, rawValue: string, secrets: Secrets, mask: string): string {
  const [, password, roles] = (fileName === USERS_FILE && /^(\$\{[^{}]*\}|[^,{}]*)(,.*)$/s.exec(rawValue)) || [];
  return maskText(password ?? rawValue, secrets, mask) + (roles ?? '');
}

/** A commented-out entry, or a remark such as "old password: …", may still hold a secret. */
function maskComment(content: string, fileName: string, secrets: Secrets, mask: string): string {
  const [, lead = '', body = ''] = /^([\0- ]*[#!]+[#!\s]*)(.*)$/s.exec(content) ?? [];
  const hideFrom = (index: number) => lead + body.slice(0, index) + maskText(body.slice(index), secrets, mask);
  for (const { 0: head, 1: name = '', index } of body.matchAll(/(?<![\w.\\-])([\w.\\-]+)(\s*[=:]\s*|\s+(?=\S+$))/g)) {
    const isEntry = index === 0 && !body.startsWith('//', head.length) && (/[=:]/.test(head) || name.includes('.'));
    const isNamedSecret =
      /[=:]/.test(head) && (looksSecret(name) || secrets.variable(name) || secrets.setting(name.replace(/^-D/, '')));
    if (isNamedSecret || (isEntry && secrets.entry(fileName, name))) return hideFrom(index + head.length);
  }
  return holdsLogin(body) ? lead + mask : content;
}

/** In XML and JSON, the elements, attributes and members whose names look secret. A placeholder stays in sight. */
function maskMarkup(text: string, mask: string): string {
  const hide = (whole: string, head: string, name: string, value: string) =>
    looksSecret(name) && !/^\s*(\$\{[\w.-]+\})?\s*$/.test(value) ? head + mask : whole;
  return text
    .replace(/(<([\w.:-]{1,100})>)([^<]+)/g, hide)
    .replace(/((?<![\w.-])([\w.-]{1,100})"?\s{0,9}[:=]\s{0,9}")((?:[^"\\]|\\.)*)(?=")/g, hide);
}

/** A file's text with every secret hidden. Other lines stay as they are. */
export function maskFile(file: Pick<EtcFile, 'name' | 'text' | 'secret'>, secrets: Secrets, mask = MASK): string {
  if (secrets.wholeFile(file.name)) return maskValue(file.text, mask);
  if (!isPropertiesFile(file.name)) return file.secret ? maskValue(file.text, mask) : maskMarkup(file.text, mask);
  const { entries, dangling } = parseProperties(file.text);
  let text = '';
  let offset = 0;
  for (const entry of dangling ? [...entries, dangling] : entries) {
    const key = keyOf(entry);
    // A line that a trailing backslash swallowed takes its secret into another key's value.
    const hidesSecret =
      holdsSecret(entry.rawValue) ||
      (entry.endLine > entry.line && swallowsSecret(file.text.slice(entry.start, entry.end), file.name, secrets));
    if (key.startsWith('${') || !(hidesSecret || secrets.entry(file.name, key))) continue;
    const masked = spellEntry(file.text, entry, maskEntryValue(file.name, entry.rawValue, secrets, mask));
    text += file.text.slice(offset, entry.start) + masked + (entry === dangling ? '\\' : '');
    offset = entry.end;
  }
  text += file.text.slice(offset);
  if (!/[#!]/.test(text)) return text;
  return splitLines(text)
    .map(({ content, start, next }) =>
      isSkippedLine(content)
        ? maskComment(content, file.name, secrets, mask) + text.slice(start + content.length, next)
        : text.slice(start, next),
    )
    .join('');
}

function swallowsSecret(span: string, fileName: string, secrets: Secrets): boolean {
  return [...span.matchAll(/[\r\n][ \t]*([\w.-]+)[ \t]*[=:]/g)].some(([, key = '']) => secrets.entry(fileName, key));
}
