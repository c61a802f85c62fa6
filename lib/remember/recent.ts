/** The few items that were used last, for results whose inputs have to be compared by content. */
export class Recent<Item> {
  /** The newest first. */
  items: readonly Item[] = [];

  constructor(private readonly capacity: number) {}

  /** Puts an item first, in place of its own earlier entry or of the one that it renews. */
  keep(item: Item, renewed: Item = item): void {
    this.items = [item, ...this.items.filter((other) => other !== renewed)].slice(0, this.capacity);
  }
}
