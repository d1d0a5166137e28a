/** Hands out identifiers: the same one for the same key, and different ones for different keys. */
export class NameSupply {
  private readonly chosen = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly suffixes = new Map<string, number>();

  constructor(private readonly isReserved: (identifier: string) => boolean) {}

  /** `wanted` if it is still free, or else `wanted` with a number after it. */
  name(key: string, wanted: string): string {
    let name = this.chosen.get(key);
    if (name !== undefined) return name;
    for (name = wanted; this.taken.has(name) || this.isReserved(name);) {
      const suffix = (this.suffixes.get(wanted) ?? 0) + 1;
      this.suffixes.set(wanted, suffix);
      name = `${wanted}${/\d$/.test(wanted) ? "_" : ""}${suffix}`;
    }
    return this.claim(key, name);
  }

  /** Gives `key` this very name, reserved or not. */
  claim(key: string, name: string): string {
    this.chosen.set(key, name);
    this.taken.add(name);
    return name;
  }

  isTaken(name: string): boolean {
    return this.taken.has(name);
  }
}
