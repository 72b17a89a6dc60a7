import { needsOf, standsAlone, tableOfMembers, type Need } from "../spec/members/index.js";
import type { MultimapSpec } from "../spec/spec.js";
import { isBoxed } from "../types/column.js";
import { isStoredAsGiven } from "../types/type.js";
import { factsOf, packing, planKeys, unlimited, unordered, type KeyPlan } from "./key-plan.js";
import { disciplineOf, planPool, shortLimitOf, type ValuePlan } from "./value-plan.js";

export interface MultimapPlan {
  readonly kind: "multimap";
  readonly spec: MultimapSpec;
  readonly keys: KeyPlan;
  readonly values: ValuePlan;
  /** The first few pairs lie in one plain array. */
  readonly startsSmall: boolean;
  readonly canStartSmall: boolean;
  /** Its walks go on after a change. */
  readonly isLive: boolean;
}

/** What the members of a class ask of its layout. */
interface Use {
  readonly needs: ReadonlySet<Need>;
  readonly changes: boolean;
  readonly isLive: boolean;
  /** No member walks the keys or reads one back, and nothing holds an id across a change. */
  readonly hidesKeys: boolean;
}

export function planMultimap(spec: MultimapSpec): MultimapPlan {
  const needs = needsOf(spec);
  const changes = needs.has("growth") || needs.has("removal") || needs.has("clearing");
  const walks = needs.has("iteration") || needs.has("visits");
  const isLive = spec.iteration === "live" && changes && walks;
  const holdsIds = spec.indexes.length > 0 || isLive || (changes && spec.ordering === "entries");
  // A large box walks the keys, which a table that has lost most of them would make dear.
  const walksKeys = needs.has("order") || (needs.has("boxes") && needs.has("removal"));
  const use: Use = { needs, changes, isLive, hidesKeys: !walksKeys && !holdsIds };
  const values = planValues(spec, use);
  const keys = planOwnKeys(spec, use, values);
  return { kind: "multimap", spec, keys, values, isLive, ...planStart(spec, keys, values) };
}

/** The cost of each member. A span or a group costs less if the layout can lend it. */
export function costsOf({ spec, values }: MultimapPlan): Record<string, string> {
  const costs = Object.fromEntries(tableOfMembers(spec).map(({ name, cost }) => [name, cost]));
  if (values.layout === "native") return { ...costs, group: "O(1)", groups: "O(keys)" };
  if (isStoredAsGiven(factsOf(spec.value))) return costs;
  return { ...costs, span: costs["group"]!, forEachSpan: costs["groups"]! };
}

function planOwnKeys(
  spec: MultimapSpec,
  { needs, hidesKeys }: Use,
  { layout }: ValuePlan,
): KeyPlan {
  const type = factsOf(spec.key);
  const plan = planKeys(type, spec.keyOrder, needs.has("removal"), layout !== "packed");
  // The keys of a buffer are found by its slots.
  if (plan.way === "map" && spec.members.includes("fromBuffer")) return { ...plan, way: "text" };
  const hasUnboxedValues = !isBoxed(factsOf(spec.value));
  if (spec.api !== "listed" && hasUnboxedValues) return unlimited(type, plan);
  const mayMoveRows = layout === "pool" || plan.way === "map";
  const placed = hidesKeys && mayMoveRows ? unordered(type, plan) : plan;
  return hasUnboxedValues ? packing(type, placed) : placed;
}

/**
 * A small form saves a table and its typed arrays. A class in one file is meant to be short, so it
 * has one only if its spec asks, or if that saves hashing strings or objects too.
 */
function planStart(
  spec: MultimapSpec,
  keys: KeyPlan,
  values: ValuePlan,
): Pick<MultimapPlan, "canStartSmall" | "startsSmall"> {
  const isOneCell = [spec.key, spec.value]
    .map(factsOf)
    .every(({ columns, copied, parts }) => columns.length === 1 && !copied && !parts);
  const isPlain =
    keys.order === "arrival" && values.discipline !== "sorted" && spec.indexes.length === 0;
  const canStartSmall =
    spec.members.includes("put") && values.layout !== "native" && isOneCell && isPlain;
  const pays = !standsAlone(spec) || (keys.way === "slots" && isBoxed(factsOf(spec.key)));
  return { canStartSmall, startsSmall: canStartSmall && (spec.startSmall ?? pays) };
}

function planValues(spec: MultimapSpec, { needs, changes, isLive, hidesKeys }: Use): ValuePlan {
  const [key, value] = [factsOf(spec.key), factsOf(spec.value)];
  const discipline = disciplineOf(spec.collection);
  const isMutable = spec.mutability === "mutable";
  if (spec.ordering === "entries" && !hidesKeys) return { layout: "linked", discipline };
  if (isMutable && key.native && value.native && spec.keyOrder === undefined) {
    // A live list needs marks, and the index of a list has to count repeats. Both take rows.
    const needsRows = discipline === "list" && (isLive || spec.indexes.length > 0);
    const lendsSets =
      spec.api === "listed" &&
      standsAlone(spec) &&
      spec.members.some((name) => name === "group" || name === "groups");
    if (discipline !== "sorted" && !needsRows)
      return {
        layout: "native",
        discipline,
        onlySets: isLive || (discipline === "set" && lendsSets),
      };
  }
  if (!changes) {
    const { home, order } = planKeys(key, spec.keyOrder, false);
    const byKey = hidesKeys && home === "close" && order === "arrival";
    return { layout: "packed", discipline, shortLimit: shortLimitOf(value, discipline), byKey };
  }
  const loses = needs.has("removal") || needs.has("clearing");
  const pool = planPool(value, discipline, {
    shifts: needs.has("shifting") || needs.has("trimming") || needs.has("filtering"),
    stamps: needs.has("visits") && loses,
    hasExtra: isLive,
  });
  // A class that only grows is the shortest of all, and stays so.
  const isPlain = hidesKeys && !pool.hasSpare && !needs.has("removal");
  return isPlain ? { ...pool, inline: false } : pool;
}
