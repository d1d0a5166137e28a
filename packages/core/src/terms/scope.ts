/** What each name means at the point that a walk over a program has reached. */
export class Scope<Meaning> {
  private readonly bindings = new Map<string, Meaning[]>();

  get(name: string): Meaning | undefined {
    return this.bindings.get(name)?.at(-1);
  }

  /** The names whose present meaning passes `test`. */
  names(test: (meaning: Meaning) => boolean): string[] {
    return [...this.bindings.keys()].filter((name) => test(this.get(name)!));
  }

  enter(name: string, meaning: Meaning): void {
    const shadowed = this.bindings.get(name);
    if (shadowed) shadowed.push(meaning);
    else this.bindings.set(name, [meaning]);
  }

  leave(name: string): void {
    const meanings = this.bindings.get(name)!;
    meanings.pop();
    if (meanings.length === 0) this.bindings.delete(name);
  }
}
