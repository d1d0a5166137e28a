/** A map whose changes can be taken back. Leaving a scope costs only as much as it declared. */
export class ScopedMap<Entry> {
  private readonly current: Map<string, Entry>;
  private readonly trail: { name: string; entry: Entry; shadowed: Entry | undefined }[] = [];

  constructor(initial: Iterable<readonly [string, Entry]> = []) {
    this.current = new Map(initial);
  }

  get entries(): ReadonlyMap<string, Entry> {
    return this.current;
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

  /** Takes back all that was set since `mark`, and returns it in the order in which it was set. */
  undo(mark: number): [string, Entry][] {
    const undone = this.trail.splice(mark);
    for (const { name, shadowed } of undone.toReversed()) {
      if (shadowed === undefined) this.current.delete(name);
      else this.current.set(name, shadowed);
    }
    return undone.map(({ name, entry }) => [name, entry]);
  }

  /** Ends a `local`: takes back what was set from `outer` to `inner`, and keeps the rest. */
  hide(outer: number, inner: number): void {
    const kept = this.undo(inner);
    this.undo(outer);
    for (const [name, entry] of kept) this.set(name, entry);
  }
}
