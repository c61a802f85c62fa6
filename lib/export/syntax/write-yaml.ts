import { Pair, Scalar, stringify, YAMLMap } from 'yaml';
import { memoizeByText } from '../../remember/memoize-by-text';

/** An operator's text. In quotes, no version of YAML takes it for a number, a date or a boolean. */
export function quoted(text: string): Scalar<string> {
  return Object.assign(new Scalar(text), { type: Scalar.QUOTE_DOUBLE });
}

/** A file's text, line for line where a block can hold it safely. */
export function block(text: string): Scalar<string> {
  const fitsBlock = /^\S.*\n$/s.test(text) && !/\r|^[ \t]+$/m.test(text);
  return fitsBlock ? Object.assign(new Scalar(text), { type: Scalar.BLOCK_LITERAL }) : quoted(text);
}

class RememberedPair extends Pair<Scalar<string>, Scalar<string>> {
  private written?: { indent: string | undefined; text: string };

  override toString(...[context, ...hooks]: Parameters<Pair['toString']>): string {
    if (!this.written || this.written.indent !== context?.indent)
      this.written = { indent: context?.indent, text: super.toString(context, ...hooks) };
    return this.written.text;
  }
}

const pairOf = memoizeByText((entry) => {
  const [name, value]: [string, string] = JSON.parse(entry);
  return new RememberedPair(new Scalar(name), quoted(value));
}, 500);

/** Names with quoted values. A preview writes them on each keystroke, so each line is worked out only once. */
export const quotedMap = (entries: readonly (readonly [name: string, value: string])[]): YAMLMap =>
  Object.assign(new YAMLMap(), { items: entries.map((entry) => pairOf(JSON.stringify(entry))) });

/** Compose 1 and Kubernetes read YAML 1.1, where `no` and `on` are booleans. Undefined values are left out. */
export const writeYaml = (value: unknown): string =>
  stringify(value, { compat: 'yaml-1.1', lineWidth: 0, doubleQuotedAsJSON: true, aliasDuplicateObjects: false });
