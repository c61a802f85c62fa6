const MAX_NAMED = 6;

/** Names for a sentence; of a long list, the first few. */
export function listOf(names: readonly string[]): string {
  const unique = [...new Set(names)];
  const shown =
    unique.length > MAX_NAMED ? [...unique.slice(0, MAX_NAMED - 1), `${unique.length - MAX_NAMED + 1} more`] : unique;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}
