import { planKeys } from "../../../plan/key-plan.js";
import type { MultimapPlan } from "../../../plan/multimap-plan.js";
import { planRuns } from "../../../plan/value-plan.js";
import { indexOfValues } from "../../../spec/members/multimap.js";
import { camelCase, capitalize } from "../../../types/code.js";
import { tupleType } from "../../../types/tuple.js";
import { addKeyIndex } from "../old-key-index.js";
import { roleOf, roleOfType, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { lines } from "../templates.js";
import { describeIndexes, membersOf, type IndexMembers, type IndexParts } from "./index-parts.js";
import { markingOf } from "./live.js";
import { poolOf } from "./pool.js";
import { addLongRun, addRuns } from "./runs.js";
import type { StoreContext } from "./store.js";

export type { IndexMembers } from "./index-parts.js";

interface Index extends IndexParts {
  readonly Class: string;
  readonly field: string;
  /** It is by key, and hears of every pair so that it can count them. */
  readonly tallies: boolean;
}

interface IndexedContext extends StoreContext {
  readonly Base: string;
  readonly indexes: readonly Index[];
  readonly byValue: readonly Index[];
  readonly byKey: readonly Index[];
  readonly tallied: readonly Index[];
  readonly pairsReadKey: boolean;
  readonly followsPairs: boolean;
  /** Statements for after the key `id` has gained `value`. */
  readonly gained: string;
  /** The fields that hold the indexes and their repeats. */
  readonly parts: readonly string[];
  readonly removable: boolean;
  readonly dropsKeys: boolean;
  readonly used: string;
  /** Equal pairs can be told apart. If not, those in a list need only be counted. */
  readonly spelled: boolean;
  readonly countsRepeats: boolean;
  readonly keyOfPair: string;
  readonly Visitor: string;
  readonly walks: string;
  /** Code for whether an index has `value`, if one is by the value alone. */
  readonly hasValue: string | false;
}

/** Adds a subclass of the store with the indexes, each a set multimap from its part to key ids. */
export function addIndexes(
  file: SourceFile,
  { spec, values, keys: { removable } }: MultimapPlan,
  context: StoreContext,
  Store: string,
): { Storage: string; indexes: readonly IndexMembers[] } {
  const described = describeIndexes(file, spec, context);
  if (described.length === 0 || values.layout === "native") {
    return { Storage: Store, indexes: described.map((index) => membersOf(index, undefined)) };
  }
  const id = roleOf(file, "id", { kind: "scalar", name: "int32" });
  const runs = planRuns(id.intrinsics, "set");
  const role = {
    isMain: false,
    LongRun: addLongRun(file, id, runs, markingOf(false)),
    Cells: "IdCells",
  };
  const ofIds = { value: id, isList: false, sortedValues: false, sortedKeys: false, linked: false };
  file.classes.push(file.fill("values/cells/type", { ...poolOf(file, id), ...role, value: id }));

  const { isList, linked, key, value } = context;
  const repeats = ({ byValue }: IndexParts): boolean => byValue && isList;
  // In any other index, each key id stands for one pair.
  const needsCounts = (index: IndexParts): boolean =>
    file.context.has[`countBy${index.Name}`]! && (!index.byValue || isList);

  const classes = new Map<Role, string>();
  const sharing = (part: Role): IndexParts[] => described.filter((index) => index.part === part);
  for (const part of new Set(described.map((index) => index.part))) {
    const request = {
      Class: `${capitalize(camelCase([part.name]))}Keys`,
      keyPlan: planKeys(part.intrinsics, undefined, removable, true),
      indexes: [],
      context: {
        ...context,
        ...ofIds,
        ...markingOf(false),
        key: part,
        generics: part.generics,
        mutable: true,
        stamps: false,
        comparators: false as const,
        spelling: { parameter: "", argument: "" },
        implements: "",
      },
    };
    const abouts = sharing(part).map(({ about }) => about);
    const index = {
      counts: sharing(part).some(needsCounts),
      Repeats: sharing(part).some(repeats) && addRepeats(file, part, id),
    };
    const about = `The ids of the keys that have a pair with each ${abouts.join(", or each ")}.`;
    classes.set(part, addRuns(file, request, runs, { ...role, about, index }));
  }

  const indexes = described.map((index): Index => ({
    ...index,
    Class: classes.get(index.part)!,
    field: file.scope.claim(camelCase(["by", index.word])),
    tallies: !index.byValue && needsCounts(index),
  }));
  const byValue = indexes.filter((index) => index.byValue);
  const byKey = indexes.filter((index) => !index.byValue);
  const tallied = indexes.filter((index) => index.tallies);
  const ofValues = indexes.find((index) => index.spec === indexOfValues(spec));
  const spelled = value.intrinsics.spelled || context.spelling.argument !== "";
  const Storage = file.addClass<IndexedContext>("values/indexed", "IndexedPairStore", {
    ...context,
    Base: Store,
    indexes,
    byValue,
    byKey,
    tallied,
    pairsReadKey: byValue.some((index) => index.readsKey),
    followsPairs: byValue.length + tallied.length > 0,
    gained: lines([
      ...(tallied.length > 0 ? ["this.tallyPairs(id, 1);"] : []),
      ...(byValue.length > 0 ? ["this.indexPair(id, value);"] : []),
    ]),
    parts: indexes.flatMap((index) => [
      index.field,
      ...(repeats(index) ? [`${index.field}.repeats`] : []),
    ]),
    removable,
    dropsKeys: removable && byKey.length > 0,
    used: removable ? "keysUsed" : "keyCount",
    spelled,
    countsRepeats: isList && !spelled,
    keyOfPair: linked ? "this.keyOfPair(position)" : "this.keyAt(id)",
    Visitor: `(value: ${value.type}, key: ${key.type}) => void`,
    walks: "forEachId(part: Part, visit: (id: number) => void): void",
    hasValue: ofValues !== undefined && `this.hasBy(this.${ofValues.field}, value)`,
  });
  return { Storage, indexes: indexes.map((index) => membersOf(index, index.field)) };
}

function addRepeats(file: SourceFile, part: Role, id: Role): string {
  const name = `${part.name} repeat`;
  const type = tupleType([
    { label: "part", type: { ...part.intrinsics, text: part.type } },
    { label: "id", type: id.intrinsics },
  ]);
  const key = roleOfType(file, name, type);
  const index = addKeyIndex(file, {
    key,
    plan: planKeys(type, undefined, true),
    words: ["COUNT"],
    growsPlainly: true,
  });
  return file.addClass("values/indexed/repeats", capitalize(camelCase([`${name}s`])), {
    ...index,
    generics: key.generics,
  });
}
