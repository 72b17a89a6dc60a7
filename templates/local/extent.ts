// The box around some keys.

/** The least of the first `count` numbers, and how many places they span. */
export function extentOf(numbers: ArrayLike<number>, count: number): [number, number] {
  let [low, high] = [numbers[0]!, numbers[0]!];
  for (let at = 1; at < count; at++) {
    low = Math.min(low, numbers[at]!);
    high = Math.max(high, numbers[at]!);
  }
  return [low, high - low + 1];
}
