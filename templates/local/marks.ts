// What a live walk remembers of the last item that it gave. Marks rise with the order of the items.

/**
 * A value that was added last has a number. One that was inserted between two others has several,
 * which compare as the letters of words do, so there is always room for one more.
 */
export type Mark = number | readonly number[];

export function digitsOf(mark: Mark): readonly number[] {
  return typeof mark === "number" ? [mark] : mark;
}

export function isAfter(a: Mark, b: Mark): boolean {
  if (typeof a === "number" && typeof b === "number") return a > b;
  const [ours, theirs] = [digitsOf(a), digitsOf(b)];
  const at = ours.findIndex((digit, index) => digit !== theirs[index]);
  return at >= 0 && (at >= theirs.length || ours[at]! > theirs[at]!);
}

/** `before` is `[]` at the front. */
export function markBetween(before: Mark, after: Mark): Mark {
  const [low, high] = [digitsOf(before), digitsOf(after)];
  const at = high.findIndex((digit, index) => digit !== low[index]);
  const middle = at === low.length ? high[at]! - 1 : (low[at]! + high[at]!) / 2;
  if (middle !== low[at] && middle !== high[at]) return [...high.slice(0, at), middle];
  return [...low.slice(0, at + 1), (low[at + 1] ?? 0) + 1];
}
