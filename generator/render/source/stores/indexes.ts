import { planKeys } from "../../../plan/key-plan.js";
import type { MultimapPlan } from "../../../plan/multimap-plan.js";
import { planRuns } from "../../../plan/value-plan.js";
import type { IndexSpec } from "../../../spec/spec.js";
import { camelCase, capitalize } from "../../../types/code.js";
import { claimIn } from "../../../types/scope.js";
import { tupleType } from "../../../types/tuple.js";
import { addKeyIndex } from "../key-index.js";
import { roleOf, roleOfType, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { markingOf } from "./live.js";
import { poolOf } from "./pool.js";
import { addLongRun, addRuns } from "./runs.js";
import type { StoreContext } from "./store.js";

interface Roles {
  readonly key: Role;
  readonly value: Role;
}

/** What the public members of one index know. A *part* is what it files a pair under. */
export interface IndexMembers {
  readonly Name: string;
  readonly about: string;
  readonly part: Role;
  /** The parameters of its public members, and the part that they make. */
  readonly parameters: string;
  readonly assembled: string;
  readonly removalCost: string;
}

interface IndexParts extends IndexMembers {
  readonly byValue: boolean;
  readonly readsKey: boolean;
  /** The part of the variables `key` and `value`. */
  readonly projected: string;
  readonly valueInPart: string;
}

interface Index extends IndexParts, StoreContext {
  readonly Class: string;
  readonly field: string;
  /** With a list, where one key can have a value several times. */
  readonly repeats: { readonly Class: string; readonly field: string } | false;
  /** Equal pairs can be told apart. */
  readonly spelled: boolean;
  readonly keyOfPair: string;
}

interface IndexedContext extends StoreContext {
  readonly Base: string;
  readonly indexes: readonly Index[];
  readonly byValue: readonly Index[];
  readonly byKey: readonly Index[];
  readonly pairsReadKey: boolean;
  /** The fields that hold the indexes. */
  readonly parts: readonly string[];
  readonly removable: boolean;
  readonly dropsKeys: boolean;
  readonly used: string;
}

const RESERVED_WORD =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|arguments|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield|part|size)$/;

/** Adds a subclass of the store with the indexes, each a set multimap from its part to key ids. */
export function addIndexes(
  file: SourceFile,
  { spec, values, keys: { removable } }: MultimapPlan,
  context: StoreContext,
  Store: string,
): { Storage: string; indexes: readonly IndexMembers[] } {
  if (spec.indexes.length === 0 || values.layout === "native") {
    return { Storage: Store, indexes: spec.indexes.map((index) => describe(file, index, context)) };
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

  const indexes = spec.indexes.map((index): Index => {
    const described = describe(file, index, context);
    const { part, byValue } = described;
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
    const about = `The ids of the keys that have a pair with each ${described.about}.`;
    return {
      ...context,
      ...described,
      Class: addRuns(file, request, runs, { ...role, about }),
      field: file.scope.claim(camelCase(["by", part.name])),
      repeats: byValue && context.isList && addRepeats(file, part, id),
      spelled: context.value.intrinsics.spelled || context.spelling.argument !== "",
      keyOfPair: context.linked ? "this.keyOfPair(position)" : "this.keyAt(id)",
    };
  });
  const byValue = indexes.filter((index) => index.byValue);
  const byKey = indexes.filter((index) => !index.byValue);
  const Storage = file.addClass<IndexedContext>("values/indexed", "IndexedPairStore", {
    ...context,
    Base: Store,
    indexes,
    byValue,
    byKey,
    pairsReadKey: byValue.some((index) => index.readsKey),
    parts: indexes.flatMap(({ field, repeats }) => (repeats ? [field, repeats.field] : [field])),
    removable,
    dropsKeys: removable && byKey.length > 0,
    used: removable ? "keysUsed" : "keyCount",
  });
  return { Storage, indexes };
}

function addRepeats(file: SourceFile, part: Role, id: Role): { Class: string; field: string } {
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
  const Class = file.addClass("values/indexed/repeats", capitalize(camelCase([`${name}s`])), {
    ...index,
    generics: key.generics,
  });
  return { Class, field: file.scope.claim(camelCase([`${name}s`])) };
}

function describe(file: SourceFile, { name, parts }: IndexSpec, { key, value }: Roles): IndexParts {
  const taken = new Set<string>();
  const sources = parts.map((which) => {
    const field =
      which === "value"
        ? { name: which, type: { ...value.intrinsics, text: value.type }, read: () => which }
        : key.intrinsics.parts![which]!;
    const plain = /^[a-z][A-Za-z\d]*$/.test(field.name) && !RESERVED_WORD.test(field.name);
    const label =
      plain && !/^(is|check)[A-Z]/.test(field.name) ? field.name : camelCase(["key", field.name]);
    return { label: claimIn(taken, label), type: field.type, projected: field.read("key") };
  });
  const isTuple = sources.length > 1;
  const assemble = (items: readonly string[]): string =>
    isTuple ? `[${items.join(", ")}] as const` : items[0]!;
  const word = /^[A-Za-z]/.test(name) ? name : `index ${name}`;
  return {
    Name: capitalize(name),
    removalCost: file.context.cost[`removeBy${capitalize(name)}`]!,
    about: sources.map(({ label }) => label).join(" and "),
    part: roleOfType(file, `${word} part`, isTuple ? tupleType(sources) : sources[0]!.type),
    byValue: parts.includes("value"),
    readsKey: parts.some((which) => which !== "value"),
    parameters: sources.map(({ label, type }) => `${label}: ${type.text}`).join(", "),
    assembled: assemble(sources.map(({ label }) => label)),
    projected: assemble(sources.map(({ projected }) => projected)),
    valueInPart: isTuple ? `part[${parts.indexOf("value")}]` : "part",
  };
}
