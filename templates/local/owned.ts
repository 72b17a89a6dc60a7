// The type of what a class gives away.

/** A typed array whose buffer is not shared, so that it can be transferred or put in a `Blob`. */
export type Owned<Typed extends Record<"slice", () => unknown>> = ReturnType<Typed["slice"]>;
