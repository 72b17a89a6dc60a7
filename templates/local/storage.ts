// Arrays that serve as columns.

/** What a cell holds once it has let go of its item. */
export const RELEASED = undefined as never;

/** A column of references until its first item comes. All collections share it. */
export const NO_ITEMS: never[] = /* @__PURE__ */ newColumn(0);

/** A column of words until its first item comes. All collections share it. */
export const NO_WORDS: Int32Array = /* @__PURE__ */ new Int32Array(0);

export function extendWords(words: Int32Array, length: number): Int32Array {
  const extended = new Int32Array(length);
  extended.set(words);
  return extended;
}

/** A column of objects. */
export function newColumn<T>(length: number): T[] {
  // It starts with a reference, so that the engine never has to convert it.
  const items: T[] = [RELEASED];
  items.length = length;
  return untracked(items);
}

/** A proxy that wraps plain arrays leaves one with a tag alone, so the items keep their identity. */
export function untracked<T>(items: T[] & { [Symbol.toStringTag]?: string }): T[] {
  items[Symbol.toStringTag] = "Column";
  return items;
}

export function sliceItems<T>(items: readonly T[], length = items.length): T[] {
  const slice = newColumn<T>(length);
  for (let index = 0; index < length; index++) slice[index] = items[index]!;
  return slice;
}

export function copyItems<T>(from: readonly T[], to: T[]): void {
  for (let index = 0; index < from.length; index++) to[index] = from[index]!;
}

/** As `copyWithin`, which is slow on a plain array. */
export function shiftItems(items: unknown[], start: number, end: number, to: number): void {
  const step = to - start;
  if (step < 0) for (let from = start; from < end; from++) items[from + step] = items[from];
  else for (let from = end - 1; from >= start; from--) items[from + step] = items[from];
}
