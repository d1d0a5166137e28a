/**
 * Greedy shrinking. It yields the best so far after every trial, so that a caller can show progress
 * or stop, and it ends when no candidate is accepted. `smaller` must have no endless chain.
 */
export function* descend<Item>(
  start: Item,
  smaller: (item: Item) => Iterable<Item>,
  accepts: (candidate: Item) => boolean,
): Generator<Item, Item> {
  let best = start;
  // Candidates that came before a success would mostly fail again, so they wait for the next round.
  for (let skip = 0; ;) {
    const before = best;
    let position = 0;
    for (const candidate of smaller(best)) {
      if (position++ < skip) continue;
      if (accepts(candidate)) best = candidate;
      yield best;
      if (best !== before) break;
    }
    if (best === before && skip === 0) return best;
    skip = best === before ? 0 : position - 1;
  }
}
