/** Core names for variables. One keeps its own name unless that would hide another variable. */
export class Names {
  // Not a set: deleting and adding one name many times is slow in a large one.
  private readonly visible = new Map([["_", true]]);
  private readonly local: string[] = [];
  private readonly suffixes = new Map<string, number>();

  /** A name that stays taken. */
  global(wanted: string): string {
    let name = wanted;
    while (this.visible.get(name)) {
      const suffix = (this.suffixes.get(wanted) ?? 1) + 1;
      this.suffixes.set(wanted, suffix);
      name = `${wanted}_${suffix}`;
    }
    this.visible.set(name, true);
    return name;
  }

  /** A name that is taken until the innermost open scope is closed. */
  fresh(wanted: string): string {
    this.local.push(this.global(wanted));
    return this.local.at(-1)!;
  }

  open(): number {
    return this.local.length;
  }

  close(scope: number): void {
    while (this.local.length > scope) this.visible.set(this.local.pop()!, false);
  }
}
