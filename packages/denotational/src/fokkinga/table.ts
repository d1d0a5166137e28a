/** An identifier, numbered in order of first use. */
export interface Id {
  readonly name: string;
  readonly index: number;
}

const width = 16;

/**
 * An immutable function from identifiers, where `undefined` is the paper's `udef!`. The first few
 * identifiers share one array and the others hang in a trie, so that a substitution copies little
 * however many names a program has.
 */
export class Table<Entry> {
  constructor(
    private readonly near: readonly (Entry | undefined)[] = [],
    private readonly far: readonly (Table<Entry> | undefined)[] = [],
  ) {}

  /** `f id` */
  get(id: Id): Entry | undefined {
    return this.at(id.index);
  }

  /** `f[id ← entry]` */
  with(id: Id, entry: Entry | undefined): Table<Entry> {
    return this.get(id) === entry ? this : this.put(id.index, entry);
  }

  /** The simultaneous substitution `f[ids ← entries]` */
  withAll(ids: readonly Id[], entries: readonly (Entry | undefined)[]): Table<Entry> {
    return ids.reduce<Table<Entry>>((table, id, index) => table.with(id, entries[index]), this);
  }

  /** `f[ids ← udef!]` */
  without(ids: readonly Id[]): Table<Entry> {
    return ids.reduce<Table<Entry>>((table, id) => table.with(id, undefined), this);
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
function replaced<T>(items: readonly (T | undefined)[], index: number, item: T): (T | undefined)[] {
  const copy = new Array<T | undefined>(Math.max(items.length, index + 1));
  for (let at = 0; at < items.length; at++) copy[at] = items[at];
  copy[index] = item;
  return copy;
}
