// A multimap to test, which may be a utility's result, and the views that it gives.

import type { MultimapSpec } from "../../spec/spec.js";
import type { Context } from "../frame/context.js";
import type { Pools } from "../frame/pools.js";
import { nth } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import { Stray, type Item } from "../script/item.js";
import type { View } from "../views/view.js";
import { entriesKind } from "./model/multimap.js";
import type { ViewKinds } from "./model/pairs.js";
import { formOf } from "./model/table.js";

export interface Subject {
  readonly name: string;
  /** How to get it from an instance of the class. */
  readonly of: (instance: Expr) => Expr;
  readonly form: ViewKinds;
  readonly pools: Pools;
  /** A key can leave it and stay in the multimap beneath, which iterations of keys need not notice. */
  readonly hidesValues?: boolean;
  /** A key of the multimap beneath that it does not show. */
  readonly hiddenKey?: Item;
}

export function instanceSubject({ spec, pools }: Context<MultimapSpec>): Subject {
  return { name: "", of: (instance) => instance, form: formOf(spec), pools };
}

export function viewsOf(subject: Omit<Subject, "name">): View[] {
  const [{ form }, keys, values] = [subject, nth(subject.pools, 0), nth(subject.pools, 1)];
  const via = (name: string, method: string, ...args: unknown[]) => ({
    name,
    of: (instance: Expr) => subject.of(instance).call(method, ...args),
  });
  const ofKey = { name: "get(k)", kind: form.values, ...values };
  const [key, value] = [nth(keys.elements, 0), nth(values.elements, 0)];
  const pairs = keys.elements.map((other, i) => [other, values.elements[i === 1 ? 0 : i] ?? value]);
  const strayPairs = [
    ...keys.strays.map((stray) => [stray, value]),
    ...values.strays.map((stray) => [key, stray]),
  ];
  const tooLong = { give: () => [key.give(), value.give(), 0], errors: ["TypeError"], culprit: [] };
  return [
    { ...ofKey, ...via("get(k)", "get", key) },
    { ...via("keySet()", "keySet"), ...keys, kind: form.sortedKeys ? "SortedSet" : "Set" },
    { ...via("keys()", "keys"), ...keys, kind: "Multiset" },
    { ...via("values()", "values"), ...values, kind: form.listed ? "List" : "Collection" },
    {
      ...via("entries()", "entries"),
      kind: entriesKind(form),
      elements: pairs,
      strays: [null, 7, ...strayPairs, new Stray(tooLong, "", "")],
      ...(keys.positions && { positions: keys.positions }),
    },
    {
      ...via("asMap()", "asMap"),
      ...keys,
      kind: form.sortedKeys ? "SortedMapView" : "MapView",
      values: ofKey,
    },
  ];
}

/** `get` of a key that is absent or hidden, and of one that cannot be a key. */
export function emptyViewsOf(subject: Subject): View[] {
  const keys = nth(subject.pools, 0);
  const of = (name: string, key: unknown): View => ({
    ...nth(viewsOf(subject), 0),
    name,
    of: (instance) => subject.of(instance).call("get", key),
  });
  return [
    of("get(absent)", keys.elements.at(-1)),
    ...(subject.hiddenKey ? [of("get(hidden)", subject.hiddenKey)] : []),
    ...keys.strays.slice(0, 1).map((stray) => of("get(invalid)", stray)),
  ];
}
