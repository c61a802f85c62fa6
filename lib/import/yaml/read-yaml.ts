import { isAlias, isMap, isScalar, isSeq, LineCounter, type ParsedNode, parseAllDocuments, type YAMLError } from 'yaml';
import { memoize } from '../../remember/memoize';
import type { Origin } from '../../workspace/origin';
import type { SourceFile } from '../files/file-set';
import { checkNesting } from '../limits';
import { Refusal } from '../refusal';
import { oneOrMany, type Tree } from './tree';

/** What aliases may add to a file, in nodes and characters. */
const MAX_ALIAS_GROWTH = 5_000_000;
const NODE_WEIGHT = 20;
/** What is the likelier cause when a file does not parse. */
const SLIPS: [RegExp, string][] = [
  [
    /^[ \t-]{0,80}(?:[\w.-]{1,80}:[ \t]*)?\{\{/m,
    'This is a template. Give the rendered file, such as the output of helm template.',
  ],
  [/^<{7} /m, 'This is an unresolved merge conflict.'],
  [/^```/m, 'This is a Markdown fence, not YAML. Remove the lines with the backticks.'],
  [
    /^[^#:\n]{0,200}:?\u00a0/m,
    'This line has a no-break space, as text from a web page may. Type an ordinary space instead.',
  ],
];

/** The library's own messages may quote the file. */
function causeOf({ code, message }: YAMLError): string {
  if (code === 'RESOURCE_EXHAUSTION') return 'The YAML is nested too deeply.';
  if (code === 'TAB_AS_INDENT') return 'YAML is indented with spaces, but this line has a tab.';
  if (code === 'TAG_RESOLVE_FAILED') return 'In YAML a "!" starts a tag. Quote a value that starts with one.';
  if (code === 'BAD_DQ_ESCAPE')
    return 'A backslash in double quotes starts an escape. Double it, or use single quotes.';
  if (code === 'BLOCK_AS_IMPLICIT_KEY' || code === 'MULTILINE_IMPLICIT_KEY' || code === 'BAD_INDENT')
    return 'This is not valid YAML: check the indentation, and quote a value that holds ": ".';
  return `This is not valid YAML: ${message.split(/: |\n/, 1)[0]}.`;
}

function convertDocument(root: ParsedNode, originAt: (offset: number) => Origin, growth: { spent: number }): Tree {
  const anchors = new Map<string, { tree: Tree; weight: number }>();
  let weight = 0;

  function convertMap(pairs: readonly { key: ParsedNode; value: ParsedNode | null }[], depth: number) {
    const own = new Map<string, Tree>();
    const merged = new Map<string, Tree>();
    for (const pair of pairs) {
      const key = convert(pair.key, depth);
      if (key.items || key.entries) throw new Refusal('A key here is a list or a map, not a name.', key.origin);
      const value = pair.value ? convert(pair.value, depth) : { origin: key.origin };
      const name = key.text ?? '';
      if (name === '<<' && key.isPlain) {
        for (const source of oneOrMany(value)) {
          if (!source.entries) throw new Refusal('<< takes a map, or a list of maps.', key.origin);
          for (const [other, tree] of source.entries) if (!merged.has(other)) merged.set(other, tree);
        }
      } else own.set(name, { ...value, origin: key.origin, replaces: own.get(name)?.origin });
    }
    return new Map([...merged, ...own]);
  }

  function convert(node: ParsedNode, depth: number): Tree {
    const origin = originAt(node.range[0]);
    checkNesting(depth, origin);
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      if (!anchor) throw new Refusal('This alias has no anchor before it. Quote a value that starts with "*".', origin);
      weight += anchor.weight;
      growth.spent += anchor.weight;
      if (growth.spent > MAX_ALIAS_GROWTH) throw new Refusal('The aliases make this file grow past the limit.', origin);
      return anchor.tree;
    }
    const before = weight;
    const tree: Tree = { origin, tag: node.tag };
    if (isMap(node)) tree.entries = convertMap(node.items, depth + 1);
    else if (isSeq(node)) tree.items = node.items.map((item) => convert(item, depth + 1));
    else if (isScalar(node)) {
      tree.isPlain = node.type === 'PLAIN' && !node.tag?.endsWith(':str');
      if (!(tree.isPlain && /^(~|null|Null|NULL|)$/.test(node.source))) tree.text = node.source;
      if (node.type?.startsWith('BLOCK')) tree.textLine = (origin.line ?? 0) + 1;
    }
    weight += NODE_WEIGHT + (tree.text?.length ?? 0);
    if (node.anchor) anchors.set(node.anchor, { tree, weight: weight - before });
    return tree;
  }

  return convert(root, 0);
}

/** A file's documents. Scalars stay text, because Compose and Kubernetes each type them in their own way. */
export const readYaml = memoize(({ text, path: file }: SourceFile): Tree[] => {
  const lineCounter = new LineCounter();
  const originAt = (offset: number): Origin => ({ file, line: lineCounter.linePos(offset).line });
  const tooDeep = /[[{]{200}|(?:- ){200}/.exec(text);
  if (tooDeep) checkNesting(200, { file, line: text.slice(0, tooDeep.index).split('\n').length });
  const growth = { spent: 0 };
  try {
    const documents = parseAllDocuments(text, {
      schema: 'failsafe',
      uniqueKeys: false,
      prettyErrors: false,
      lineCounter,
    });
    return documents.flatMap(({ errors: [error], contents }) => {
      if (error) throw new Refusal(causeOf(error), originAt(Math.min(error.pos[0], text.length - 1)));
      return contents ? [convertDocument(contents, originAt, growth)] : [];
    });
  } catch (error) {
    const slip = SLIPS.flatMap(([pattern, cause]) => {
      const match = pattern.exec(text);
      return match ? new Refusal(cause, originAt(match.index)) : [];
    })[0];
    if (slip) throw slip;
    throw error instanceof RangeError ? new Refusal('The YAML is nested too deeply.', { file }) : error;
  }
});
