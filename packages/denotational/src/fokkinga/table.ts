/** An identifier, numbered in order of first use. */
export interface Id {
  readonly name: string;
  readonly index: number;
}

const width = 16;

type Entries<Entry> = readonly (Entry | undefined)[];

const none: readonly never[] = [];

/**
 * An immutable function from identifiers, where `undefined` is the paper's `udef!`. The first few
 * identifiers share one array and the others hang in a trie, so that a substitution copies little
 * however many names a program has.
 */
export class Table<Entry> {
  constructor(
    private readonly near: Entries<Entry> = none,
    private readonly far: readonly (Table<Entry> | undefined)[] = none,
  ) {}

  /** `f id` */
  get(id: Id): Entry | undefined {
    const { index } = id;
    if (index < this.near.length) return this.near[index];
    return index < width ? undefined : this.at(index);
  }

  /** `f[id ← entry]` */
  with(id: Id, entry: Entry | undefined): Table<Entry> {
    return this.get(id) === entry ? this : this.put(id.index, entry);
  }

  /** The simultaneous substitution `f[ids ← entries]`, where `entries` may be in two parts. */
  withAll(ids: readonly Id[], entries: Entries<Entry>, more: Entries<Entry> = none): Table<Entry> {
    let length = this.near.length;
    for (let at = 0; at < ids.length; at++) length = Math.max(length, ids[at]!.index + 1);
    const near = copyOf(this.near, Math.min(length, width));
    let table = new Table(near, this.far);
    for (let at = 0; at < ids.length; at++) {
      const { index } = ids[at]!;
      const entry = at < entries.length ? entries[at] : more[at - entries.length];
      // No one else has the copy yet, and a change further out keeps it.
      if (index < width) near[index] = entry;
      else table = table.put(index, entry);
    }
    return table;
  }

  /** `f[ids ← udef!]` */
  without(ids: readonly Id[]): Table<Entry> {
    for (let at = 0; at < ids.length; at++) {
      if (this.get(ids[at]!) !== undefined) return this.withAll(ids, new Array<Entry>(ids.length));
    }
    return this;
  }

  private at(index: number): Entry | undefined {
    if (index < width) return this.near[index];
    return this.far[index % width]?.at(Math.floor(index / width) - 1);
  }

  private put(index: number, entry: Entry | undefined): Table<Entry> {
    if (index < width) return new Table(replaced(this.near, index, entry), this.far);
    const branch = this.far[index % width] ?? new Table<Entry>();
    const changed = branch.put(Math.floor(index / width) - 1, entry);
    return new Table(this.near, replaced(this.far, index % width, changed));
  }
}

/** The copy has its exact length from the start: a deep recursion keeps millions of them. */
function copyOf<T>(items: readonly (T | undefined)[], length: number): (T | undefined)[] {
  if (length <= items.length) return items.slice();
  const copy = new Array<T | undefined>(length);
  for (let at = 0; at < items.length; at++) copy[at] = items[at];
  return copy;
}

function replaced<T>(items: readonly (T | undefined)[], index: number, item: T): (T | undefined)[] {
  const copy = copyOf(items, index + 1);
  copy[index] = item;
  return copy;
}
