import { needsOf, standsAlone, type Need } from "../spec/members/index.js";
import type { MultimapSpec } from "../spec/spec.js";
import { factsOf, planKeys, type KeyPlan } from "./key-plan.js";
import { disciplineOf, planLinked, planRuns, shortLimitOf, type ValuePlan } from "./value-plan.js";

export interface MultimapPlan {
  readonly kind: "multimap";
  readonly spec: MultimapSpec;
  readonly keys: KeyPlan;
  readonly values: ValuePlan;
  /** The first few pairs lie in one plain array. */
  readonly startsSmall: boolean;
  /** Its walks go on after a change. */
  readonly isLive: boolean;
}

/** The needs that a pool of runs that only grow can meet. */
const APPENDED_NEEDS: readonly Need[] = ["iteration", "order", "visits"];

/** The needs of members that deal with one key at a time, and so gain nothing from a pool's order. */
const KEY_BY_KEY: readonly Need[] = ["removal", "shifting", "visits"];

export function planMultimap(spec: MultimapSpec): MultimapPlan {
  const needs = needsOf(spec);
  const mutable = spec.mutability === "mutable";
  const ordered = planKeys(factsOf(spec.key), spec.keyOrder, needs.has("removal"), mutable);
  const isLive = spec.iteration === "live" && (needs.has("iteration") || needs.has("visits"));
  const values = planValues(spec, needs, isLive);
  // Where no member shows the order of the keys, the rows can be the table, which saves a step.
  const hidesOrder = ordered.order === "arrival" && !needs.has("iteration") && !needs.has("order");
  // Such a table is dearer to grow, so it is for a class that is loaded at once, or refilled.
  const has = (member: string): boolean => spec.members.includes(member);
  const seldomGrows = !(has("put") || has("putAll")) || has("clear");
  const isPlaced =
    hidesOrder && seldomGrows && values.layout === "appended" && ordered.lookup === "close";
  const keys: KeyPlan = isPlaced ? { ...ordered, lookup: "placed" } : ordered;
  return {
    kind: "multimap",
    spec,
    keys,
    values,
    isLive,
    startsSmall: startsSmall(spec, keys, values),
  };
}

/**
 * A small form saves a table and its typed arrays. A class in one file is meant to be short, so it
 * has one only if that saves hashing too.
 */
function startsSmall(spec: MultimapSpec, keys: KeyPlan, values: ValuePlan): boolean {
  const isOneCell = [spec.key, spec.value]
    .map(factsOf)
    .every(({ columns, copied, parts }) => columns.length === 1 && !copied && !parts);
  const isPlain = keys.order === "arrival" && values.discipline !== "sorted";
  const pays = values.layout !== "native" && (!standsAlone(spec) || keys.lookup === "hash");
  return spec.members.includes("put") && spec.indexes.length === 0 && isOneCell && isPlain && pays;
}

function planValues(spec: MultimapSpec, needs: ReadonlySet<Need>, isLive: boolean): ValuePlan {
  const type = factsOf(spec.value);
  const discipline = disciplineOf(spec.collection);
  if (spec.mutability === "immutable") {
    return { layout: "packed", discipline, shortLimit: shortLimitOf(type, discipline) };
  }
  if (spec.ordering === "entries") return planLinked(type, discipline);
  if (isLive) {
    // The iterators of a `Set` are live. Any other walk needs marks beside the values.
    const isNative = type.native && factsOf(spec.key).native && spec.keyOrder === undefined;
    if (!isNative || discipline !== "set") return { ...planRuns(type, discipline), inline: false };
    return { layout: "native", discipline, shifts: true, mapsKeys: true, onlySets: true };
  }
  const needsOnly = (met: readonly Need[]): boolean =>
    [...needs].every((need) => met.includes(need));
  if (type.native && spec.keyOrder === undefined && discipline !== "sorted") {
    const native = { layout: "native", discipline, shifts: needs.has("shifting") } as const;
    const isIndexed = spec.indexes.length > 0;
    // The index of a list has to count repeats, which takes rows.
    if (factsOf(spec.key).native && !(isIndexed && discipline === "list"))
      return { ...native, mapsKeys: true };
    if (discipline === "set" && !isIndexed && needsOnly(KEY_BY_KEY))
      return { ...native, mapsKeys: false };
  }
  if (needsOnly(APPENDED_NEEDS) && discipline === "list" && spec.indexes.length === 0) {
    return { layout: "appended", discipline };
  }
  return planRuns(type, discipline);
}
