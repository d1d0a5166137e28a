/** A map whose changes can be taken back. Leaving a scope costs only as much as it declared. */
export class ScopedMap<Entry> {
  /** Nothing is deleted: adding and deleting one key of a large `Map` over and over is slow. */
  private readonly current: Map<string, Entry | undefined>;
  private readonly trail: { name: string; entry: Entry; shadowed: Entry | undefined }[] = [];

  constructor(initial: Iterable<readonly [string, Entry]> = []) {
    this.current = new Map(initial);
  }

  *[Symbol.iterator](): Generator<[string, Entry]> {
    for (const [name, entry] of this.current) if (entry !== undefined) yield [name, entry];
  }

  get(name: string): Entry | undefined {
    return this.current.get(name);
  }

  set(name: string, entry: Entry): void {
    this.trail.push({ name, entry, shadowed: this.current.get(name) });
    this.current.set(name, entry);
  }

  mark(): number {
    return this.trail.length;
  }

  /** What was set since `mark`, in order. */
  since(mark: number): [string, Entry][] {
    return this.trail.slice(mark).map(({ name, entry }) => [name, entry]);
  }

  /** Takes back what was set since `mark`, and returns it. */
  undo(mark: number): [string, Entry][] {
    const undone = this.since(mark);
    for (const { name, shadowed } of this.trail.splice(mark).reverse())
      this.current.set(name, shadowed);
    return undone;
  }

  /** Ends a `local`: takes back what was set from `outer` to `inner`, and keeps the rest. */
  hide(outer: number, inner: number): void {
    const kept = this.undo(inner);
    this.undo(outer);
    for (const [name, entry] of kept) this.set(name, entry);
  }
}
