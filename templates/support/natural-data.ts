// The order and the text of data that no spec describes. A class with `api: core` holds a copy of
// this file, so it imports nothing.

type DataKind =
  "undefined" | "null" | "number" | "string" | "boolean" | "date" | "list" | "record" | "other";

type DataFields = Readonly<Record<string, unknown>>;

/** Anything deeper may be a cycle. */
const DEEPEST_DATA = 64;

function dataKindOf(item: unknown): DataKind {
  const type = typeof item;
  if (type === "number" || type === "bigint") return "number";
  if (type === "string" || type === "boolean" || type === "undefined") return type;
  if (item === null) return "null";
  const tag = Object.prototype.toString.call(item);
  if (Array.isArray(item) || tag === "[object Uint8Array]") return "list";
  if (tag === "[object Date]") return "date";
  // By the length of its chain, so that a plain object from another realm counts too.
  const prototype: unknown = Object.getPrototypeOf(item);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? "record" : "other";
}

/**
 * As a spec's types sort by default: undefined, null, then the rest, with NaN last, and lists and
 * plain objects part by part, in the order of the fields of `a`. NaN if the two have no order.
 */
export function compareNaturally(a: unknown, b: unknown, depth = 0): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? -1 : 1;
  if (a === null || b === null) return a === null ? -1 : 1;
  const kind = dataKindOf(a);
  if (kind !== dataKindOf(b) || kind === "other" || depth > DEEPEST_DATA) return NaN;
  if (kind === "date") return Number(a) - Number(b);
  if (kind === "list") {
    const [left, right] = [a as ArrayLike<unknown>, b as ArrayLike<unknown>];
    for (let index = 0; index < left.length && index < right.length; index++) {
      const order = compareNaturally(left[index], right[index], depth + 1);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  }
  if (kind === "record") {
    const fieldOf = (item: object, name: string): unknown =>
      Object.hasOwn(item, name) ? (item as DataFields)[name] : undefined;
    for (const name of [...Object.keys(a), ...Object.keys(b)]) {
      const order = compareNaturally(fieldOf(a, name), fieldOf(b, name), depth + 1);
      if (order !== 0) return order;
    }
    return 0;
  }
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** As the collections print their items: `[1, 2]`, `{x=1, y=2}`, and a date as ISO text. */
export function printNaturally(whole: unknown): string {
  // An endpoint may be a node of a graph, which has cycles and no end of paths.
  const path: unknown[] = [];
  let objectsLeft = 10_000;
  const print = (item: unknown): string => {
    const kind = dataKindOf(item);
    if (kind === "date") return (item as Date).toJSON() ?? "Invalid Date";
    if (kind !== "list" && kind !== "record") return String(item);
    if (path.includes(item) || path.length > DEEPEST_DATA || objectsLeft-- <= 0) return "…";
    path.push(item);
    const parts =
      kind === "list"
        ? Array.from(item as ArrayLike<unknown>, print)
        : Object.entries(item as DataFields).map(([name, part]) => `${name}=${print(part)}`);
    path.pop();
    return kind === "list" ? `[${parts.join(", ")}]` : `{${parts.join(", ")}}`;
  };
  return print(whole);
}
