/** The 27 valid combinations of collection, ordering and mutability. */
export const COMBINATIONS = ["list", "set", "linked-set", "sorted-set"].flatMap((collection) =>
  ["none", "insertion", "entries", "sorted"].flatMap((ordering) =>
    ["mutable", "immutable"]
      .map((mutability) => ({ collection, ordering, mutability }))
      .filter(
        ({ mutability }) =>
          ordering !== "entries" || (mutability === "mutable" && collection !== "sorted-set"),
      ),
  ),
);

/** A class name for a combination: `LinkedSetEntriesMutable`. */
export function nameOf({ collection, ordering, mutability }) {
  return `-${collection}-${ordering}-${mutability}`.replace(/-(.)/g, (_, letter) =>
    letter.toUpperCase(),
  );
}
