import type { KeyPlan } from "../../../plan/key-plan.js";
import type { NativePlan } from "../../../plan/value-plan.js";
import { addKeyIndex, type KeyIndex } from "../old-key-index.js";
import type { SourceFile } from "../source-file.js";
import { NO_CODE } from "../templates.js";
import type { StoreContext, StoreRequest } from "./store.js";

interface NativeRole {
  readonly isMain: boolean;
  readonly about: string;
  /** The type of one key's values. */
  readonly Group: string;
  /** The class that finds a key's group, unless a native `Map` does. */
  readonly Directory: string | false;
  /** The store from each value to its keys, if there is an index. */
  readonly Index: string | false;
}

interface NativeContext extends StoreContext, NativeRole {
  /** The class of a long group, unless every group stays an array. */
  readonly Long: string | false;
  /** A short group counts its removals, for the walks that fail fast. */
  readonly countsRemovals: boolean;
  readonly hasSerials: boolean;
  /** It holds the number of keys to the limit itself. */
  readonly countsKeys: boolean;
  /** The value as it is kept, and a statement that makes the variable `value` so. */
  readonly stored: (value: string) => string;
  readonly normalize: string;
  readonly storedKey: string;
  readonly holdsNaN: boolean;
  /** The most values of a set that stay in an array, once `value` is among them. */
  readonly mostInArray: string;
  /** A group's values in a new array. */
  readonly copyOf: (group: string) => string;
  readonly copyOfLong: (group: string) => string;
  /** The group with no room to spare. */
  readonly tight: (group: string) => string;
  readonly stampOf: (group: string) => string;
}

export function addNative(
  file: SourceFile,
  { Class, context, indexes, keyPlan }: StoreRequest,
  plan: NativePlan,
): string {
  const { key, value } = context;
  const Group = `Group${value.generics}`;
  const swapped = { ...context, key: value, value: key, stamps: false, implements: "" };
  const Index =
    indexes.length > 0 &&
    addGroups(file, "KeysByValue", swapped, plan, {
      isMain: false,
      about: "The index: the same pairs the other way round.",
      Group: `${context.live ? "" : `${key.arrayType} | `}LargeSet<${key.type}>`,
      Directory: false,
      Index: false,
    });
  return addGroups(file, Class, context, plan, {
    isMain: true,
    about: "The pairs: each key with the group of its values.",
    Group,
    Directory: !plan.mapsKeys && addDirectory(file, context, keyPlan, Group),
    Index,
  });
}

function addDirectory(
  file: SourceFile,
  { key, value, generics }: StoreContext,
  plan: KeyPlan,
  Group: string,
): string {
  const columns = [{ path: [], storage: "Array", cellType: Group }] as const;
  const payload = { group: { ...value, intrinsics: { ...value.intrinsics, columns } } };
  return file.addClass<KeyIndex & { Group: string; generics: string }>(
    "values/native/by-index",
    "GroupMap",
    {
      ...addKeyIndex(file, { key, plan, words: ["LIVE"], payload, growsPlainly: true }),
      Group,
      generics,
    },
  );
}

function addGroups(
  file: SourceFile,
  Class: string,
  context: StoreContext,
  { shifts }: NativePlan,
  role: NativeRole,
): string {
  const { isList, stamps } = context;
  const type = context.value.intrinsics;
  const Long = isList ? shifts && "LongList" : "LargeSet";
  const stored = (value: string): string => type.copy(value, false);
  const copyOfLong = (group: string): string =>
    isList ? `${group}.items.slice(${group}.start)` : `[...${group}.values()]`;
  const countsRemovals = stamps && shifts && !context.live;
  const tightArray = (group: string): string =>
    countsRemovals ? `tightCopy(${group})` : `${group}.slice()`;
  return file.addClass<NativeContext>("values/native", Class, {
    ...context,
    ...role,
    Long,
    countsRemovals,
    countsKeys: role.isMain && role.Directory === false,
    hasSerials: isList && context.implements.includes("ListStore"),
    stored,
    normalize:
      stored("value") === "value" || !role.isMain ? NO_CODE : `value = ${stored("value")};`,
    storedKey: context.key.intrinsics.copy("key", false),
    holdsNaN: type.equals(["a"], ["b"]) !== "a === b",
    mostInArray: type.isText === true ? "MOST_IN_ARRAY" : "mostInArray(value)",
    copyOf: (group) =>
      context.live
        ? copyOfLong(group)
        : Long
          ? `Array.isArray(${group}) ? ${group}.slice() : ${copyOfLong(group)}`
          : `${group}.slice()`,
    copyOfLong,
    tight: (group) =>
      Long ? `Array.isArray(${group}) ? ${tightArray(group)} : ${group}` : tightArray(group),
    stampOf: (group) => (Long ? `stampOfGroup(${group})` : `${group}.length`),
  });
}
