// One table of public members for each kind. The reader checks `members` against it, the planner
// adds up its needs, the renderer leaves out what is not listed, and `verify` and `explain` go by it.

import type { Kind } from "../kinds.js";
import type { Spec } from "../spec.js";
import { bloomFilterMembers } from "./bloom-filter.js";
import { cacheMembers, classMapMembers, mapMembers } from "./maps.js";
import { NEEDS_OF_CHANGE, type Member, type Need, type Rows, type Unlisted } from "./member.js";
import { multimapMembers } from "./multimap.js";
import { rangeMapMembers, rangeSetMembers } from "./ranges.js";
import { internerMembers, setMembers } from "./sets.js";
import { bimapMembers, multisetMembers, tableMembers } from "./tables.js";

export { NEEDS, type Member, type Need } from "./member.js";

const TABLES: { readonly [K in Kind]: (spec: Unlisted<Extract<Spec, { kind: K }>>) => Rows } = {
  multimap: multimapMembers,
  map: mapMembers,
  set: setMembers,
  interner: internerMembers,
  cache: cacheMembers,
  "class-map": classMapMembers,
  multiset: multisetMembers,
  bimap: bimapMembers,
  table: tableMembers,
  "range-set": rangeSetMembers,
  "range-map": rangeMapMembers,
  "bloom-filter": bloomFilterMembers,
};

export function isImmutable(spec: Unlisted): boolean {
  return "mutability" in spec && spec.mutability === "immutable";
}

/** Every member of the spec's kind, those that this spec cannot have included. */
export function tableOfMembers(spec: Unlisted): Member[] {
  const rows = (TABLES[spec.kind] as (spec: Unlisted) => Rows)(spec);
  return Object.entries(rows).map(([name, { needs = [], ...row }]) => ({
    name,
    core: true,
    static: false,
    makes: false,
    ...row,
    needs: needs.filter((need) => !(isImmutable(spec) && NEEDS_OF_CHANGE.includes(need))),
  }));
}

/** The members that the spec could list. */
export function possibleMembers(spec: Unlisted): Member[] {
  return tableOfMembers(spec).filter(({ unless }) => unless === undefined);
}

/** The members that the class has. */
export function membersOf(spec: Spec): Member[] {
  return tableOfMembers(spec).filter(({ name }) => spec.members.includes(name));
}

/** What the class's members need of its storage. */
export function needsOf(spec: Spec): ReadonlySet<Need> {
  return new Set(membersOf(spec).flatMap(({ needs }) => needs));
}

/** Whether the class is one file that imports nothing of ours. */
export function standsAlone(spec: Spec): boolean {
  return membersOf(spec).every(({ core }) => core);
}
