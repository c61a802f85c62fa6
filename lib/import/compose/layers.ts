import { fillPlaceholders } from '../env/fill-placeholders';
import type { PartialText } from '../partial-text';
import type { Reading } from '../reading';
import { at, isNull, oneOrMany, type Tree } from '../yaml/tree';
import type { Layer } from './load-project';

/** The layers of one field that still count, weakest first: `!override` and `!reset` drop those before them. */
export function field(layers: readonly Layer[], ...keys: string[]): Layer[] {
  return keys.reduce(
    (outer, key) =>
      outer.reduce((found: Layer[], layer) => {
        const tree = at(layer.tree, key);
        if (tree?.tag === '!reset') return [];
        if (!tree || isNull(tree)) return found;
        return [...(tree.tag === '!override' ? [] : found), { ...layer, tree }];
      }, []),
    [...layers],
  );
}

/** The items of a list field, which later files add to. */
export const itemsOf = (layers: readonly Layer[], key: string): Layer[] =>
  field(layers, key).flatMap((layer) => oneOrMany(layer.tree).map((tree) => ({ ...layer, tree })));

export const fill = ({ scope }: Layer, { text = '', origin }: Tree, reading: Reading): PartialText =>
  fillPlaceholders(text, scope, origin, reading);

/** The winning text of a scalar field, with its placeholders filled. With no keys, of the layers themselves. */
export function scalar(layers: readonly Layer[], keys: string[], reading: Reading): string | undefined {
  const layer = field(layers, ...keys).at(-1);
  return layer?.tree.text === undefined ? undefined : fill(layer, layer.tree, reading).text;
}
