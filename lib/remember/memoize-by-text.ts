/**
 * Remembers answers, so that a keystroke costs only the text that it changed. Two generations bound the memory:
 * what has not been asked for in a whole generation is dropped.
 */
export function memoizeByText<T extends object | null>(compute: (text: string) => T, generationSize: number) {
  let recent = new Map<string, T>();
  let older = new Map<string, T>();
  return (text: string): T => {
    const known = recent.get(text);
    if (known !== undefined) return known;
    const kept = older.get(text);
    const answer = kept === undefined ? compute(text) : kept;
    if (recent.size >= generationSize) [older, recent] = [recent, new Map()];
    recent.set(text, answer);
    return answer;
  };
}
