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

const IDIOMS: Omit<Idioms, "givesGroup" | "hasIndexedValue" | "failsFast"> = {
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
};

export function addNative(
  file: SourceFile,
  { context, needs }: StoreRequest,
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
      isMain: false,
      Index: false,
    });
  return addGroups(file, "PairStore", context, {
    isMain: true,
    Index,
    queues,
    countsRemovals: queues || (shifts && needs.has("visits")),
    countsKeyChanges:
      !context.live && (file.context.has["distinctKeys"]! || context.implements !== ""),
  });
}

function groupTypeOf({ value, isList, live }: StoreContext, use: Use): string {
  const set = `Set<${value.type}>`;
  if (isList && use.queues) return `Queue<${value.type}>`;
  const plain = isList ? value.arrayType : live ? set : `${value.arrayType} | ${set}`;
  return use.countsRemovals ? `(${plain}) & Counted` : plain;
}

function addGroups(
  file: SourceFile,
  name: string,
  context: StoreContext,
  role: NativeRole,
): string {
  const { isList, live, key, value } = context;
  const { has } = file.context;
  const { isMain, queues, countsRemovals, Index } = role;
  const type = value.intrinsics;
  const groupType = groupTypeOf(context, role);
  const namesGroup = isMain && (countsRemovals || !(isList || live));
  const hasStart = isList && queues;
  const from = hasStart ? ", group.start" : "";
  const setDeleter = queues ? "deleteWithCursor" : "deleteFromSet";
  return file.addClass<NativeContext>("values/native", name, {
    ...context,
    ...role,
    ...IDIOMS,
    givesGroup: isList && !countsRemovals,
    hasIndexedValue: Index && "this.byValue.containsKey(value)",
    failsFast: context.changes && !live,
    form: `values/native/${isList ? "lists" : live ? "live-sets" : "sets"}`,
    walks: `values/native/${live ? "live-" : ""}walks`,
    iterators: `values/native/${live ? "live-" : ""}iterators`,
    Group: namesGroup ? `Group${value.generics}` : groupType,
    groupType,
    namesGroup,
    enterKey: `this.groups.set(key, group);${role.countsKeyChanges ? "\nthis.keyVersion++;" : ""}`,
    hidesGroups:
      has["clone"]! || has["trimToSize"]!
        ? [key, value].some((role) => role.intrinsics.isText !== true)
        : !isList && !live && type.isText !== true,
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
