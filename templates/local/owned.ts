// The type of what a class gives away.

/** A typed array whose buffer is not shared, so that it can be transferred or put in a `Blob`. */
export type Owned<T extends Record<"slice", () => unknown>> = ReturnType<T["slice"]>;
