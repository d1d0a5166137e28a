// An engine runs one closed term and keeps nothing. So each phrase runs after a silent replay of
// the earlier phrases that can matter to it, and any engine can take over at any time.
import { declaredNames } from "@concord/core";
import type { Phrase } from "./phrase.ts";

export class History {
  private readonly phrases: Phrase[] = [];
  /** Phrases that bound nothing, but whose assignments stand. */
  private readonly failures = new Set<Phrase>();
  private readonly owners = new Map<string, Phrase>();
  private readonly users = new Map<Phrase, Phrase[]>();

  add(phrase: Phrase, succeeded: boolean): void {
    this.phrases.push(phrase);
    this.users.set(phrase, []);
    for (const used of phrase.uses) this.users.get(used)!.push(phrase);
    if (!succeeded) this.failures.add(phrase);
    else
      for (const name of phrase.declarations.flatMap(declaredNames)) this.owners.set(name, phrase);
  }

  hasFailed(phrase: Phrase): boolean {
    return this.failures.has(phrase);
  }

  ownersOf(names: Iterable<string>): Phrase[] {
    return [...new Set([...names].flatMap((name) => this.owners.get(name) ?? []))];
  }

  stamped(stamp: number): Phrase | undefined {
    return this.phrases.find((phrase) => phrase.stamp === stamp);
  }

  /** What `phrase` uses, and whatever else may have assigned to the refs of those, oldest first. */
  runsBefore(phrase: Phrase): Phrase[] {
    const earlier = this.reachable(phrase, phrase.uses);
    if (![phrase, ...earlier].some(({ usesSettings }) => usesSettings)) return earlier;
    const setters = this.phrases.filter(({ usesSettings }) => usesSettings);
    return this.reachable(phrase, [...earlier, ...setters]);
  }

  /** The same for its types, which also depend on every static declaration. */
  typedBefore(phrase: Phrase): Phrase[] {
    const roots = [...phrase.uses, ...this.phrases.filter(({ isStatic }) => isStatic)];
    return this.reachable(phrase, roots).filter((earlier) => !this.hasFailed(earlier));
  }

  private reachable({ stamp }: Phrase, roots: readonly Phrase[]): Phrase[] {
    const found = new Set(roots);
    for (const each of found) {
      if (each.stamp >= stamp) continue;
      for (const used of each.uses) found.add(used);
      if (each.hasState) for (const user of this.users.get(each)!) found.add(user);
    }
    return [...found].filter((each) => each.stamp < stamp).sort((a, b) => a.stamp - b.stamp);
  }
}
