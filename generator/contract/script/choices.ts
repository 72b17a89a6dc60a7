// An operation is written once, as a function that chooses its arguments. The named cases run it
// with every choice, and the random sequences with one.

export type Choose = <T>(options: readonly T[]) => T;

/** What `make` gives for every combination of choices, or for the first `most`. */
export function everyChoice<T>(make: (choose: Choose) => T, most = Infinity): T[] {
  const results: T[] = [];
  const path: { taken: number; count: number }[] = [];
  do {
    let depth = 0;
    results.push(
      make((options) =>
        nth(options, (path[depth++] ??= { taken: 0, count: options.length }).taken),
      ),
    );
    for (let last = path.at(-1); last && ++last.taken === last.count; last = path.at(-1))
      path.pop();
  } while (path.length > 0 && results.length < most);
  return results;
}

/** The same seed makes the same choices. */
export function seededChoice(seed: number): Choose {
  let state = seed | 0;
  return (options) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return nth(options, ((bits ^ (bits >>> 16)) >>> 0) % options.length);
  };
}

export function range(count: number): number[] {
  const numbers = [];
  for (let i = 0; i < count; i++) numbers.push(i);
  return numbers;
}

export function shuffled<T>(items: readonly T[], choose: Choose): T[] {
  const places = range(items.length);
  return items
    .map((item) => ({ item, place: choose(places) }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

/** At most `count` of the items, evenly spread, the first and the last among them. */
export function spreadOut<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count || count < 2) return items.slice(0, count);
  return range(count).map((i) => nth(items, Math.round((i * (items.length - 1)) / (count - 1))));
}

/** `items[index]`, which must exist. */
export function nth<T>(items: readonly T[], index: number): T {
  if (items[index] === undefined && !(index in items))
    throw new RangeError(`No item ${index} among ${items.length}`);
  return items[index] as T;
}
