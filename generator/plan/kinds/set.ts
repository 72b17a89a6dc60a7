// A set and an interner are each a map's rows with no value in them.

import { needsOf } from "../../spec/members/index.js";
import type { InternerSpec, SetSpec } from "../../spec/sibling-spec.js";
import { isBoxed } from "../../types/column.js";
import { describeKeys } from "../describe.js";
import { MAP_ENTRY_BYTES, rowBytes, SET_ITEM_BYTES } from "../footprint.js";
import { factsOf, planKeys, unordered, type KeyPlan } from "../key-plan.js";
import { columnList, type Section } from "../report.js";
import { BYTES_TITLE, indexBytes } from "./indexed.js";
import { cursorFor, WIDEST_TABLE_ROW, type MapCursor, type RowsPlan } from "./map.js";

export interface SetPlan {
  readonly kind: "set";
  readonly spec: SetSpec | InternerSpec;
  /** Absent if the elements lie in a native `Set`, or an interner's in a `Map`. */
  readonly rows: RowsPlan | undefined;
  /** Unboxed elements only come, so the shortest of key indexes will do. */
  readonly isNumbered: boolean;
  /** Absent if nothing iterates over rows. */
  readonly cursor: MapCursor | undefined;
}

export function planSet(spec: SetPlan["spec"]): SetPlan {
  const element = factsOf(spec.element);
  if (element.native && spec.keyOrder === undefined)
    return { kind: "set", spec, rows: undefined, isNumbered: false, cursor: undefined };
  const mutable = spec.mutability === "mutable";
  const needs = needsOf({ ...spec, mutability: "mutable" });
  const [removes, walks] = [needs.has("removal"), needs.has("iteration")];
  const showsOrder = walks || spec.members.some((name) => /^to(String|JSON)$/.test(name));
  const plain = planKeys(element, spec.keyOrder, removes, mutable);
  const isNumbered =
    (spec.kind === "interner" || !(removes || showsOrder)) &&
    plain.order === "arrival" &&
    plain.home !== "ordinal" &&
    !isBoxed(element);
  let keys: KeyPlan = plain;
  if (isNumbered) keys = { ...plain, home: "hash" };
  // Slots would hash a new string twice.
  else if (plain.way === "text") keys = { ...plain, way: "map" };
  else if (removes && !showsOrder && rowBytes(element) <= WIDEST_TABLE_ROW)
    keys = unordered(element, plain);
  return {
    kind: "set",
    spec,
    rows: { keys, words: removes ? ["LIVE"] : [] },
    isNumbered,
    cursor: walks ? cursorFor(keys) : undefined,
  };
}

export function describeSet({ spec, rows }: SetPlan): string[] {
  if (rows === undefined)
    return [`A native ${spec.kind === "set" ? "Set holds the" : "Map numbers the"} elements.`];
  return describeKeys(rows.keys).map((sentence) =>
    sentence.replace("a key", "an element").replace("Key", "Element").replace("key", "element"),
  );
}

export function explainSet(plan: SetPlan): Section[] {
  const { spec, rows } = plan;
  const element = factsOf(spec.element);
  const what =
    spec.kind === "set" ? `${spec.mutability} set, ordering ${spec.ordering}` : spec.kind;
  const native = spec.kind === "set" ? SET_ITEM_BYTES : MAP_ENTRY_BYTES + rowBytes(element);
  const bytes = rows ? indexBytes(spec.element, rows.keys, rows.words) : native;
  const columns = rows ? [columnList(element)] : [];
  return [
    { title: `${spec.name}: ${what}`, rows: [] },
    { title: "Elements", rows: [...describeSet(plan), ...columns] },
    { title: BYTES_TITLE, rows: [["an element", `${bytes}`]] },
  ];
}
