import { allOf } from "./code.js";
import type { Cells, Part, Path, Type } from "./type.js";

/** A part, and how a message names it after its parent: `.x` or `[0]`. */
export interface Member extends Part {
  readonly label: string;
}

/** What structs, tuples and objects compared by fields have in common: their parts' answers. */
export type Product = Pick<
  Type,
  | "parameters"
  | "columns"
  | "spelled"
  | "standsIn"
  | "test"
  | "refuse"
  | "encode"
  | "equals"
  | "compare"
  | "hash"
> & { readonly parts: readonly Member[] };

/** Each part's share of a product's cells. */
export function split(parts: readonly Part[], cells: Cells): Cells[] {
  let end = 0;
  return parts.map(({ type }) => cells.slice(end, (end += type.columns.length)));
}

export function product(
  parts: readonly Member[],
  container: { test(item: string): string; refuse(item: string, path: Path): string },
): Product {
  return {
    parts,
    parameters: parts.flatMap(({ type }) => type.parameters),
    columns: parts.flatMap(({ name, type }) =>
      type.columns.map((column) => ({ ...column, path: [name, ...column.path] })),
    ),
    spelled: parts.some(({ type }) => type.spelled),
    standsIn: parts.some(({ type }) => type.standsIn),
    test: (item) =>
      allOf([container.test(item), ...parts.map((part) => part.type.test(part.read(item)))]),
    refuse: (item, path) => [
      container.refuse(item, path),
      ...parts.flatMap((part) =>
        part.type.refuse(part.read(item), { ...path, text: path.text + part.label }),
      ),
    ],
    encode: (item, keep) => parts.flatMap((part) => part.type.encode(part.read(item), keep)),
    equals(a, b) {
      const [left, right] = [split(parts, a), split(parts, b)];
      return allOf(parts.map(({ type }, i) => type.equals(left[i]!, right[i]!)));
    },
    compare(a, b, { fields = [], ...direction }) {
      const [left, right] = [split(parts, a), split(parts, b)];
      const rest = parts
        .map((_, field) => ({ ...direction, field }))
        .filter(({ field }) => !fields.some((named) => named.field === field));
      return [...fields, ...rest]
        .map(({ field, descending, nullsLast }) =>
          parts[field]!.type.compare(left[field]!, right[field]!, { descending, nullsLast }),
        )
        .map((order) => `(${order})`)
        .join(" || ");
    },
    hash(cells, hasher) {
      split(parts, cells).forEach((own, i) => parts[i]!.type.hash(own, hasher));
    },
  };
}
