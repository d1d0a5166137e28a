/** What each name means at the point that a walk over a program has reached. */
export class Scope<Meaning> {
  /** Nothing is deleted: adding and deleting one key of a large `Map` over and over is slow. */
  private readonly bindings = new Map<string, Meaning[]>();

  get(name: string): Meaning | undefined {
    return this.bindings.get(name)?.at(-1);
  }

  /** The names whose present meaning passes `test`. */
  names(test: (meaning: Meaning) => boolean): string[] {
    return [...this.bindings].flatMap(([name, all]) => (all.slice(-1).some(test) ? [name] : []));
  }

  enter(name: string, meaning: Meaning): void {
    const shadowed = this.bindings.get(name);
    if (shadowed) shadowed.push(meaning);
    else this.bindings.set(name, [meaning]);
  }

  leave(name: string): void {
    this.bindings.get(name)!.pop();
  }
}
