// A multimap to test, which may be a utility's result, and the views that it gives.

import { nth } from "../samples/sampler.js";
import { spreadOut } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import { Stray, type Domain, type Item } from "../script/item.js";
import type { View } from "../views/view.js";
import { entriesKind } from "./model/multimap.js";
import type { Form } from "./model/pairs.js";
import type { Shape } from "./model/shape.js";
import { formOf } from "./model/table.js";

/** The keys, or the values, to try. */
export interface Pool {
  readonly domain: Domain;
  /** In the standard contents the first is present, and the last is absent. */
  readonly items: readonly Item[];
  readonly strays: readonly Stray[];
}

export interface Subject {
  readonly name: string;
  /** How to get it from an instance of the class. */
  of(instance: Expr): Expr;
  readonly form: Form;
  readonly keys: Pool;
  readonly values: Pool;
  /** A key can leave it and stay in the multimap beneath, which iterations of keys need not notice. */
  readonly hidesValues?: boolean;
  /** A key of the multimap beneath that it does not show. */
  readonly hiddenKey?: Item;
  /** For long lists: the positions to try. */
  readonly positions?: readonly number[];
}

/** A negative position stands for the respelled form of `~position`. */
export function poolOf(domain: Domain, positions: readonly number[]): Pool {
  const items = positions.map((at) =>
    at < 0 ? domain.at(~at).spelled("respelled") : domain.at(at),
  );
  return { domain, items, strays: spreadOut(domain.strays, 2) };
}

export function instanceSubject({ shape }: { readonly shape: Shape }): Subject {
  const { keys, values } = shape;
  return {
    name: "",
    of: (instance) => instance,
    form: formOf(shape),
    keys: poolOf(keys, [0, 1, ~2, 4, 3]),
    values: poolOf(values, [0, ~1, 3, 2, 5]),
  };
}

export function viewsOf(subject: Subject): View[] {
  const { form, keys, values, positions } = subject;
  const over = ({ items, strays, domain }: Pool) => ({
    elements: items,
    strays,
    domain,
    ...(positions && { positions }),
  });
  const via = (name: string, method: string, ...args: unknown[]) => ({
    name,
    of: (instance: Expr) => subject.of(instance).call(method, ...args),
  });
  const ofKey = { name: "get(k)", kind: form.values, ...over(values) };
  const [key, value] = [nth(keys.items, 0), nth(values.items, 0)];
  const pairs = keys.items.map((other, i) => [other, values.items[i === 1 ? 0 : i] ?? value]);
  const strayPairs = [
    ...keys.strays.map((stray) => [stray, value]),
    ...values.strays.map((stray) => [key, stray]),
  ];
  return [
    { ...ofKey, ...via("get(k)", "get", key) },
    { ...via("keySet()", "keySet"), ...over(keys), kind: form.sortedKeys ? "SortedSet" : "Set" },
    { ...via("keys()", "keys"), ...over(keys), kind: "Multiset" },
    { ...via("values()", "values"), ...over(values), kind: form.listed ? "List" : "Collection" },
    {
      ...via("entries()", "entries"),
      kind: entriesKind(form),
      elements: pairs,
      strays: [
        null,
        7,
        ...strayPairs,
        new Stray(
          { give: () => [key.give(), value.give(), 0], errors: ["TypeError"], culprit: [] },
          "",
          "",
        ),
      ],
      ...(positions && { positions }),
    },
    {
      ...via("asMap()", "asMap"),
      ...over(keys),
      kind: form.sortedKeys ? "SortedMapView" : "MapView",
      values: ofKey,
    },
  ];
}

/** `get` of a key that is absent or hidden, and of one that cannot be a key. */
export function emptyViewsOf(subject: Subject): View[] {
  const { keys } = subject;
  const of = (name: string, key: unknown): View => ({
    ...nth(viewsOf(subject), 0),
    name,
    of: (instance) => subject.of(instance).call("get", key),
  });
  return [
    of("get(absent)", keys.items.at(-1)),
    ...(subject.hiddenKey ? [of("get(hidden)", subject.hiddenKey)] : []),
    ...keys.strays.slice(0, 1).map((stray) => of("get(invalid)", stray)),
  ];
}
