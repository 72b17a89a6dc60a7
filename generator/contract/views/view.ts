import { nth } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";

export type ViewKind =
  "Collection" | "List" | "Set" | "SortedSet" | "Multiset" | "MapView" | "SortedMapView";

/** What a suite has to know of a view. The elements of a map view are its keys. */
export interface View {
  /** For case names: `get(k).subList()`. */
  readonly name: string;
  readonly kind: ViewKind;
  /** How to get it from the collection that it shows. */
  readonly of: (owner: Expr) => Expr;
  /** Some that it has, and some that it has not. At least one. */
  readonly elements: readonly unknown[];
  /** What it cannot have. */
  readonly strays: readonly unknown[];
  /** The domain of its elements, unless they are pairs. */
  readonly domain?: Domain;
  /** For a long list: the positions to try. */
  readonly positions?: readonly number[];
  /** For a map view: the view of a key's values. */
  readonly values?: Omit<View, "of">;
}

/** The view that a method gives. */
export function via(method: string, ...args: unknown[]): Pick<View, "name" | "of"> {
  return {
    name: `${method}(${args.length > 0 ? "…" : ""})`,
    of: (owner) => owner.call(method, ...args),
  };
}

function derive(
  view: View,
  method: string,
  args: readonly unknown[],
  changes?: Partial<View>,
): View {
  const flags = args.filter((arg) => typeof arg !== "object");
  return {
    ...view,
    name: `${view.name}.${method}(${[...(flags.length < args.length ? ["…"] : []), ...flags].join(", ")})`,
    of: (owner) => view.of(owner).call(method, ...args),
    ...changes,
  };
}

function sortedParts(view: View, suffix: "Set" | "Map"): View[] {
  const items = (view.elements as Item[]).toSorted((a, b) => a.rank - b.rank);
  const low = nth(items, Math.min(1, items.length - 1));
  const high = nth(items, Math.max(items.length - 2, items.indexOf(low)));
  const descending = derive(view, `descending${suffix}`, []);
  return [
    descending,
    derive(view, `head${suffix}`, [high]),
    derive(view, `tail${suffix}`, [low]),
    derive(view, `sub${suffix}`, [low, high, false, true]),
    derive(descending, `sub${suffix}`, [high, low]),
    derive(derive(view, `head${suffix}`, [high, true]), `descending${suffix}`, []),
  ];
}

/** The views that a view gives, each of which must pass the suite of its own kind. */
export function subViews(view: View): View[] {
  const { kind, elements, values } = view;
  const inner = values
    ? [derive(view, "get", elements.slice(0, 1), { ...values, name: `${view.name}.get(k)` })]
    : [];
  switch (kind) {
    case "List":
      return [
        derive(view, "subList", [1, 3]),
        derive(view, "subList", [1, 1]),
        derive(derive(view, "subList", [1, 4]), "subList", [1, 3]),
      ];
    case "SortedSet":
      return sortedParts(view, "Set");
    case "SortedMapView":
      return [...inner, ...sortedParts(view, "Map")];
    case "Multiset": {
      const { domain: _, ...counted } = derive(view, "entrySet", [], {
        kind: "Set",
        elements: elements.flatMap((element, i) => [
          [element, 1 + (i % 2)],
          [element, 3 + (i % 2)],
        ]),
        strays: [null, 7, ...view.strays.map((stray) => [stray, 1]), [elements[0], 0]],
      });
      return [derive(view, "elementSet", [], { kind: "Set" }), counted];
    }
    default:
      return inner;
  }
}

/** The same, but those of a multiset itself are among its own. */
export function partsOf(view: View): View[] {
  return view.name === "itself" ? [] : subViews(view);
}
