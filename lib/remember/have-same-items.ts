/** Whether two lists match place by place: by identity, unless `isSame` says how. */
export const haveSameItems = <Item extends object>(
  one: readonly Item[],
  other: readonly Item[],
  isSame: (one: Item, other: Item) => boolean = Object.is,
): boolean =>
  one.length === other.length && one.every((item, index) => other[index] !== undefined && isSame(item, other[index]));
