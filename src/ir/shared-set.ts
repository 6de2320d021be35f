/** Holds the number 0 if `has`. Any other `n` is `(n - 1) >> 1` in one of the branches. An empty tree is undefined. */
interface Tree {
  readonly has: boolean;
  readonly odd: Tree | undefined;
  readonly even: Tree | undefined;
}

function rebuilt(old: Tree | undefined, has: boolean, odd: Tree | undefined, even: Tree | undefined): Tree | undefined {
  if (old && old.has === has && old.odd === odd && old.even === even) return old;
  return has || odd || even ? { has, odd, even } : undefined;
}

function changed(tree: Tree | undefined, number: number, isIn: boolean): Tree | undefined {
  const { has = false, odd, even } = tree ?? {};
  if (number === 0) return rebuilt(tree, isIn, odd, even);
  const rest = (number - 1) >> 1;
  return number & 1
    ? rebuilt(tree, has, changed(odd, rest, isIn), even)
    : rebuilt(tree, has, odd, changed(even, rest, isIn));
}

function common(a: Tree | undefined, b: Tree | undefined): Tree | undefined {
  if (!a || !b || a === b) return b && a;
  return rebuilt(a, a.has && b.has, common(a.odd, b.odd), common(a.even, b.even));
}

/**
 * A set that never changes, for an analysis that has one at each point of a function. Its versions share their parts,
 * so a step costs no more when there are thousands of locals. A step that changes nothing gives the same object.
 */
export class SharedSet<Item> {
  readonly #numbers: Map<Item, number>;
  readonly #tree: Tree | undefined;

  /** Only sets that were made from one empty set can meet. */
  static empty<Item>(): SharedSet<Item> {
    return new SharedSet(new Map<Item, number>(), undefined);
  }

  private constructor(numbers: Map<Item, number>, tree: Tree | undefined) {
    this.#numbers = numbers;
    this.#tree = tree;
  }

  has(item: Item): boolean {
    let number = this.#numbers.get(item);
    if (number === undefined) return false;
    let tree = this.#tree;
    for (; tree && number > 0; number = (number - 1) >> 1) tree = number & 1 ? tree.odd : tree.even;
    return tree?.has ?? false;
  }

  with(item: Item): SharedSet<Item> {
    const number = this.#numbers.get(item) ?? this.#numbers.size;
    this.#numbers.set(item, number);
    return this.#holding(changed(this.#tree, number, true));
  }

  withAll(items: readonly Item[]): SharedSet<Item> {
    return items.reduce<SharedSet<Item>>((set, item) => set.with(item), this);
  }

  without(item: Item): SharedSet<Item> {
    const number = this.#numbers.get(item);
    return number === undefined ? this : this.#holding(changed(this.#tree, number, false));
  }

  emptied(): SharedSet<Item> {
    return this.#holding(undefined);
  }

  /** The items that both have. */
  meet(other: SharedSet<Item>): SharedSet<Item> {
    return this.#holding(common(this.#tree, other.#tree));
  }

  #holding(tree: Tree | undefined): SharedSet<Item> {
    return tree === this.#tree ? this : new SharedSet(this.#numbers, tree);
  }
}
