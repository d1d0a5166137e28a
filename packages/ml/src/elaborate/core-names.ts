import { ScopedMap } from "../scoped-map.ts";

/**
 * The variables in scope in the core term being built. No binder shadows another, so structures
 * and `local` can be flattened, and a term can move under a new binder, without capture.
 */
export class CoreNames {
  /** Each name, with the last suffix tried for it. */
  private readonly taken = new ScopedMap<number>();

  /** `wanted` itself if possible. It stays taken until the enclosing `within` ends. */
  fresh(wanted: string): string {
    let name = wanted;
    let suffix = this.taken.get(wanted) ?? 0;
    while (this.taken.get(name) !== undefined) name = `${wanted}_${++suffix}`;
    this.taken.set(name, 0);
    if (name !== wanted) this.taken.set(wanted, suffix);
    return name;
  }

  reserve(name: string): void {
    this.taken.set(name, this.taken.get(name) ?? 0);
  }

  mark(): number {
    return this.taken.mark();
  }

  release(mark: number): void {
    this.taken.undo(mark);
  }

  within<Result>(build: () => Result): Result {
    const mark = this.mark();
    const result = build();
    this.release(mark);
    return result;
  }
}
