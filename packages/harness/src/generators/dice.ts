import type { Random } from "fast-check";

/** The finaliser of MurmurHash3: every bit of the result depends on every bit of `word`. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * Random choices, from a scrambled counter. A term takes hundreds of choices, and these cost far
 * less than fast-check's exactly uniform ones.
 */
export class Dice {
  constructor(
    private counter: number,
    private readonly key: number,
  ) {}

  static from(random: Random): Dice {
    return new Dice(random.nextInt(-(2 ** 31), 2 ** 31 - 1), random.nextInt(0, 2 ** 31 - 1));
  }

  /** One of a seed's many independent streams. Both arguments are safe integers. */
  static stream(seed: number, index: number): Dice {
    const fold = (wide: number): number => scramble(wide ^ scramble(wide / 2 ** 32));
    return new Dice(fold(index), fold(seed) ^ 0x5bd1e995);
  }

  /** A signed 32-bit integer. */
  next(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    return scramble(scramble(this.counter) ^ this.key);
  }

  // These three make dice a generator that fast-check's `Random` accepts.

  clone(): Dice {
    return new Dice(this.counter, this.key);
  }

  jump(): void {
    this.counter = this.next();
  }

  getState(): readonly number[] {
    return [this.counter, this.key];
  }

  private fraction(): number {
    return (this.next() >>> 0) / 2 ** 32;
  }

  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  /** `undefined` when nothing has any weight. */
  weighted<Item>(items: readonly Item[], weigh: (item: Item) => number): Item | undefined {
    let total = 0;
    for (const item of items) total += weigh(item);
    let rest = this.fraction() * total;
    for (const item of items) if ((rest -= weigh(item)) < 0) return item;
    return undefined;
  }

  /** Shares `size` out between two parts. The first gets at most the fraction `most`. */
  split(size: number, most = 1): [number, number] {
    if (size < 2) return [size, size];
    const first = 1 + this.below((size - 1) * most);
    return [first, size - first];
  }
}
