import type { NativePlan } from "../../../plan/value-plan.js";
import type { SourceFile } from "../source-file.js";
import { NO_CODE } from "../templates.js";
import type { Idioms, StoreContext, StoreRequest } from "./store.js";

/** What the members do with the groups. */
interface Use {
  /** A group counts its removals, for the walks that fail fast. */
  readonly countsRemovals: boolean;
  /** The first value can be read and removed again and again, which must stay O(1). */
  readonly queues: boolean;
  readonly countsKeyChanges: boolean;
  /** Even a few values are in a `Set`. */
  readonly onlySets: boolean;
}

interface NativeRole extends Use {
  readonly isMain: boolean;
  /** The store from each value to its keys, if there is an index. */
  readonly Index: string | false;
}

interface NativeContext extends StoreContext, NativeRole, Idioms {
  /** The templates for the groups, for the walks over them, and for the iterators. */
  readonly form: string;
  readonly walks: string;
  readonly iterators: string;
  /** The type of one key's values, which is a name for `groupType` if that is long. */
  readonly Group: string;
  readonly groupType: string;
  readonly namesGroup: boolean;
  readonly enterKey: string;
  readonly emptyGroup: string;
  /** It moves objects from one array or set to another, so no proxy may wrap them on the way. */
  readonly hidesGroups: boolean;
  readonly hasSerials: boolean;
  readonly storedValue: string;
  /** The most values of a set that stay in an array, once `value` is among them. */
  readonly mostInArray: string;
  /** Code for an array `group`: where its values start, where `position` and `value` lie, and its removal. */
  readonly start: string;
  readonly index: string;
  readonly indexOf: string;
  readonly deleteFromArray: string;
  readonly deleteFromSet: string;
  readonly firstOfSet: string;
}

const IDIOMS = {
  id: "group",
  find: "const group = this.groups.get(key);",
  isAbsent: "group === undefined",
  isPresent: "group !== undefined",
  hasKey: "this.groups.has(key)",
  idOrNone: "this.groups.get(key) ?? []",
  handle: "group, key",
  eachId: "for (const group of this.groups.values())",
  eachKey: "for (const [key, group] of this.groups)",
  eachKeyWhileRemoving: "for (const [key, group] of this.groups) {",
  keyOfId: "key",
  unlessValue: () => NO_CODE,
  unlessEmpty: () => NO_CODE,
  spanAt: "spanAt",
  eachKeyInWalk: "for (const [key, group] of this.groups)",
  lendsGroups: true,
  copiesCells: false,
} satisfies Partial<Idioms>;

export function addNative(
  file: SourceFile,
  { context, needs }: StoreRequest,
  { onlySets }: NativePlan,
  isIndexed: boolean,
): string {
  const { key, value } = context;
  const shifts = needs.has("shifting");
  const queues = shifts && (file.context.has["firstValue"]! || needs.has("valueView"));
  const unused = { countsRemovals: false, queues: false, countsKeyChanges: false };
  const swapped = { ...context, key: value, value: key, implements: "" };
  const Index =
    isIndexed &&
    addGroups(file, "KeysByValue", swapped, {
      ...unused,
      onlySets: context.live !== false,
      isMain: false,
      Index: false,
    });
  return addGroups(file, "PairStore", context, {
    isMain: true,
    onlySets,
    Index,
    queues,
    countsRemovals: queues || (shifts && needs.has("visits")),
    countsKeyChanges:
      !context.live && (file.context.has["distinctKeys"]! || context.implements !== ""),
  });
}

function groupTypeOf({ value, isList }: StoreContext, use: Use): string {
  const set = `Set<${value.type}>`;
  if (isList && use.queues) return `Queue<${value.type}>`;
  const plain = isList ? value.arrayType : use.onlySets ? set : `${value.arrayType} | ${set}`;
  return use.countsRemovals ? `(${plain}) & Counted` : plain;
}

/** The values of a list with a `start`, and of a set that is an array, have to be copied. */
function lentGroup({ isList }: StoreContext, use: Use): string {
  const own = use.countsRemovals ? "lent(group)" : "group";
  if (isList)
    return use.queues ? `group.start === undefined ? ${own} : group.slice(group.start)` : own;
  return use.onlySets ? own : `Array.isArray(group) ? new Set(group) : ${own}`;
}

function addGroups(
  file: SourceFile,
  name: string,
  context: StoreContext,
  role: NativeRole,
): string {
  const { isList, live, key, value } = context;
  const { has } = file.context;
  const { isMain, queues, countsRemovals, Index, onlySets } = role;
  const type = value.intrinsics;
  const groupType = groupTypeOf(context, role);
  const namesGroup = isMain && (countsRemovals || !(isList || onlySets));
  const hasStart = isList && queues;
  const from = hasStart ? ", group.start" : "";
  const setDeleter = queues ? "deleteWithCursor" : "deleteFromSet";
  const groupOfId = lentGroup(context, role);
  const lendsAsItIs = groupOfId === "group";
  return file.addClass<NativeContext>("values/native", name, {
    ...context,
    ...role,
    ...IDIOMS,
    groupOfId,
    lendsAsItIs,
    wrapsEntries: lendsAsItIs && context.walksFailFast,
    emptyGroup: isList ? "[]" : "new Set()",
    givesGroup: isList && !countsRemovals,
    hasIndexedValue: Index && "this.byValue.containsKey(value)",
    failsFast: context.changes && !live,
    form: `values/native/${isList ? "lists" : onlySets ? "only-sets" : "sets"}`,
    walks: `values/native/${live ? "live-" : ""}walks`,
    iterators: `values/native/${live ? "live-" : ""}iterators`,
    Group: namesGroup ? `Group${value.generics}` : groupType,
    groupType,
    namesGroup,
    enterKey: `this.groups.set(key, group);${role.countsKeyChanges ? "\nthis.keyVersion++;" : ""}`,
    hidesGroups:
      has["clone"]! || has["trimToSize"]!
        ? [key, value].some((role) => role.intrinsics.isText !== true)
        : !isList && !onlySets && type.isText !== true,
    hasSerials: isList && context.implements.includes("ListStore"),
    storedValue: type.copy("value", false),
    mostInArray: type.isText === true ? "MOST_IN_ARRAY" : "mostInArray(value)",
    start: hasStart ? "group.start ?? 0" : "0",
    index: hasStart ? "(group.start ?? 0) + position" : "position",
    indexOf: type.holdsNaN ? `indexIn(group, value${from})` : `group.indexOf(value${from})`,
    deleteFromArray: countsRemovals
      ? "deleteFromArray(group, position)"
      : "group.splice(position, 1)",
    deleteFromSet: countsRemovals ? `${setDeleter}(group, value)` : "group.delete(value)",
    firstOfSet: queues ? "firstIn(group)" : `(group.values().next().value as ${value.type})`,
  });
}
