// What the code for structs, tuples, arrays and literals calls.

export function isArray(item: unknown): boolean {
  return Array.isArray(item);
}

export function isTuple(item: unknown, length: number): boolean {
  return Array.isArray(item) && item.length === length;
}

/** A field, unless it is the one that all objects inherit. */
export function ownField<T extends object, Name extends keyof T & string>(
  item: T,
  name: Name,
): T[Name] | undefined {
  return item[name] === Reflect.get(Object.prototype, name) ? undefined : item[name];
}

/** As `Map` does, it keeps 0 for -0. */
export function plainZero<T>(item: T): T {
  return Object.is(item, -0) ? (0 as T) : item;
}

export function ordinalsOf(literals: readonly unknown[]): Map<unknown, number> {
  return new Map(literals.map((literal, ordinal) => [literal, ordinal]));
}

/** Shared, since a view may show its stand-ins to another class. */
export const ORIGINAL = /* @__PURE__ */ Symbol.for("monomap.original");

/** Stands for `original` inside the collection, with the fields that it was filed under. */
export function standIn<T>(original: T, fields: object): T {
  return { ...fields, [ORIGINAL]: original } as T;
}

export function originalOf<T>(item: T): T {
  return (item as { readonly [ORIGINAL]?: T })[ORIGINAL] ?? item;
}
