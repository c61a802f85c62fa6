import { valueFault } from '../../catalog/value-problem';
import { editFile } from '../../edit/edit-files';
import { readRangeList } from '../../ip/read-range-list';
import { parseProperties } from '../../properties/parse-properties';
import { memoize } from '../../remember/memoize';
import type { Workspace } from '../../workspace/workspace';
import type { Check } from '../check';
import { isSecret, locate } from '../scene/locate';
import { ownSlots } from '../scene/own-slots';
import type { Scene } from '../scene/scene';
import type { Slot } from '../scene/slot';

interface Miswriting {
  id: string;
  title: string;
  about: string;
  /** Follows "the value". */
  says: string;
  /** The text without it; the same text where it has none. */
  undo(text: string): string;
  mendLabel?: string;
}

const COMMENT = /(?<![ \t])[ \t]+(#|\/\/(?= )).*$/s;
const UNEXPANDED =
  /(?<![\w$])\$[A-Z][A-Z\d]*_[A-Z\d_]+|^\$[A-Z_]{3,}(?=$|[:/])|\$\([A-Z_][A-Z\d_]*\)|%[A-Z_][A-Z\d_]{2,}%|\{\{[^{}]+\}\}/;

function decodeAgain(text: string): string {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(text) || /[^\0-\xff]/.test(text)) return text;
  const decoded = new TextDecoder().decode(Uint8Array.from(text, (character) => character.charCodeAt(0)));
  return decoded.includes('\ufffd') ? text : decoded;
}

const MISWRITINGS: readonly Miswriting[] = [
  {
    id: 'inline-comment',
    title: 'Comment after a value',
    about: 'A `#` after a value is part of it. The mend moves the comment to a line of its own.',
    says: 'ends in what looks like a comment. Only a whole line can be one, so Unomi gets it too.',
    undo: (text) => text.replace(COMMENT, ''),
    mendLabel: 'Take the comment out of the value',
  },
  {
    id: 'padded-value',
    title: 'Blanks around a value',
    about: 'A value from a variable or a `.cfg` file starts or ends with a space or a line break, which nothing trims.',
    says: 'starts or ends with a space or a line break, which nothing trims before Unomi gets it.',
    undo: (text) => text.trim(),
    mendLabel: 'Trim it',
  },
  {
    id: 'kept-quotes',
    title: 'Quotes that stay',
    about: 'Properties files, Compose lists, `docker --env-file` and `set` all keep quotes as part of the value.',
    says: 'is in quotes, which nothing removes before Unomi gets it.',
    undo: (text) => text.replace(/^"(.*)"$|^'(.*)'$|^[“‘](.*)[”’]$/s, '$1$2$3'),
    mendLabel: 'Remove the quotes',
  },
  {
    id: 'garbled-text',
    title: 'Garbled text',
    about: 'A value is UTF-8 that was read as ISO-8859-1, as `ZÃ¼rich` is. The mend writes it with escapes.',
    says: 'is UTF-8 text that was read as ISO-8859-1, so its letters arrive garbled.',
    undo: decodeAgain,
    mendLabel: 'Restore the letters',
  },
  {
    id: 'unexpanded-reference',
    title: 'Reference in another syntax',
    about: 'A value holds `$NAME`, `$(NAME)`, `%NAME%` or `{{ name }}`, which Karaf does not fill.',
    says: 'holds a reference that nothing fills, so Unomi gets it as text. Karaf’s own form is ${env:NAME}.',
    undo: (text) => text.replace(UNEXPANDED, ''),
  },
  {
    id: 'unclosed-placeholder',
    title: 'Placeholder without its end',
    about: 'A `${env:` has no `}`, so Karaf leaves it as text.',
    says: 'holds a ${env: that no } closes, so Unomi gets it as text.',
    undo: (text) => (text.includes('}') ? text : text.replace('${env:', '')),
  },
];

/** The slip of syntax in a value, if any. It explains the value's other faults, so their checks leave it alone. */
export const miswritingOf = memoize(({ key, value, description }: Slot): Miswriting | undefined => {
  if (!value || key.endsWith('.welcomeBanner')) return undefined;
  // Trimming does no harm to a list whose items Unomi trims itself.
  const text = description.listTrimmed ? value.trim() : value;
  return /[\s"'“‘$%{\x80-\xbf]/.test(text) ? MISWRITINGS.find(({ undo }) => undo(text) !== text) : undefined;
});

/** Lifts the comment above its entry, where that is one line of a file. */
function liftComment(workspace: Workspace, { written }: Slot): Workspace | undefined {
  const { layer, file, line, text } = written?.winner ?? {};
  if (layer !== 'operator-file' || !file || !COMMENT.test(text ?? '')) return undefined;
  const edited = editFile(workspace, file, (before) => {
    const entry = parseProperties(before).entries.find((other) => other.line === line && other.endLine === line);
    const comment = entry && COMMENT.exec(entry.rawValue)?.[0];
    if (!entry || !comment || comment.includes('}')) return before;
    const ending = /\r\n?|\n/.exec(before)?.[0] ?? '\n';
    const lifted = comment.trim().replace(/^\/\//, '#');
    return (
      before.slice(0, entry.start) +
      lifted +
      ending +
      before.slice(entry.start, entry.end - comment.length) +
      before.slice(entry.end)
    );
  });
  return edited === workspace ? undefined : edited;
}

function* findMiswritten(scene: Scene, miswriting: Miswriting): ReturnType<Check['find']> {
  const { id, says, undo, mendLabel: label } = miswriting;
  for (const slot of ownSlots(scene)) {
    if (miswritingOf(slot) !== miswriting) continue;
    const isFatal = valueFault(slot.description, slot.value)?.fatal ?? false;
    const breaksRanges = slot.description.type === 'ipRangeList' && readRangeList(slot.value).hasInvalid;
    const effect = breaksRanges ? ' That makes an entry invalid, and Unomi throws when a request reaches it.' : '';
    const isHidden = isSecret(scene, slot);
    const apply = (workspace: Workspace) =>
      (id === 'inline-comment' && !isHidden ? liftComment(workspace, slot) : undefined) ??
      slot.set(workspace, undo(slot.value));
    yield {
      ...locate(scene, slot),
      severity: isFatal || breaksRanges ? 'error' : 'warning',
      message: `${slot.description.label}: the value ${says}${isFatal ? ' As it stands, Unomi will not start.' : effect}`,
      // A value that works as it is may be relied on, as an index prefix or a password is.
      mend: label ? { label, safe: isFatal, apply } : undefined,
    };
  }
}

export const MISWRITTEN_VALUE_CHECKS = MISWRITINGS.map(
  (miswriting): Check => ({
    id: miswriting.id,
    title: miswriting.title,
    severity: 'warning',
    about: `${miswriting.about} An error where Unomi then cannot start, or an IP range becomes invalid.`,
    find: (scene) => findMiswritten(scene, miswriting),
  }),
);
