import { describeLayout } from "../../../plan/describe.js";
import type { MultimapPlan } from "../../../plan/multimap-plan.js";
import { needsOf, standsAlone } from "../../../spec/members/index.js";
import type { MultimapSpec, Ordering } from "../../../spec/spec.js";
import { capitalize, commentLines } from "../../../types/code.js";
import { columnIo } from "../column-io.js";
import { erased, roleOf } from "../role.js";
import { SELF, type KindSource, type SourceFile } from "../source-file.js";
import { addStore } from "../stores/index.js";
import { addFew, STORE_ONLY, type Forms } from "../stores/few.js";
import { addIndexes, type IndexMembers } from "../stores/indexes.js";
import { liveOf, markingOf } from "../stores/live.js";
import { genericsOf, type StoreContext, type StoreNames } from "../stores/store.js";
import { NO_CODE } from "../templates.js";
import { comparatorCode, type ComparatorCode } from "./comparators.js";
import { bufferFingerprint } from "./multimap-buffer.js";
import { storeInterfaces, viewsOf, type Views } from "./multimap-views.js";

const ORDER_NOTES: Record<Ordering, string> = {
  none: "Keys come in no promised order.",
  insertion: "Keys come in the order of their first insertion.",
  entries: "Pairs come in the order of their insertion.",
  sorted: "Keys come in sorted order.",
};

const COLLECTION_NAMES = {
  list: "a list",
  set: "a set",
  "linked-set": "an insertion-ordered set",
  "sorted-set": "a sorted set",
} as const;

/** What makes a specimen of each short-lived object, by the member that makes such objects. */
const SPECIMENS: Readonly<Record<string, string>> = {
  iterator: "empty[Symbol.iterator]()",
  distinctKeys: "empty.distinctKeys()",
  get: 'empty["store"].get(NOTHING), empty["store"].iterate(NOTHING)',
};

/** What the templates of the public class know. */
interface ClassContext extends StoreContext, StoreNames, ComparatorCode, Forms {
  readonly doc: string;
  /** The store, or its subclass with the indexes. */
  readonly Storage: string;
  readonly indexes: readonly IndexMembers[];
  readonly views: Views;
  readonly Entries: string;
  readonly Values: string;
  /** An empty multimap with the parameter `comparators`, or with those that some code gives. */
  readonly blank: string;
  readonly blankWith: (comparators: string) => string;
  readonly sameComparators: string;
  /** A statement that ends the building of an immutable one. */
  readonly pack: (owner: string) => string;
  /** The store can count pairs and then place them, and it can be sized. */
  readonly loads: boolean;
  readonly loadsGroups: boolean;
  readonly reserves: boolean;
  readonly fingerprint: string | false;
  readonly specimen: string;
  readonly specimens: string;
}

export function multimapSource(file: SourceFile, plan: MultimapPlan): KindSource {
  const { spec, values } = plan;
  const context = storeContext(file, plan);
  const { key, value, generics, mutable, comparators } = context;
  const indexes = spec.indexes.map(({ name }) => capitalize(name));
  const isNative = values.layout === "native";
  const { Store, Viewed } = addStore(file, values, {
    Class: "PairStore",
    keyPlan: plan.keys,
    context,
    indexes,
  });
  const loads =
    mutable &&
    context.isList &&
    !context.linked &&
    !isNative &&
    !plan.isLive &&
    indexes.length === 0;
  const views = viewsOf(spec, key, value);
  const comparing = [key, value].filter((role) => role.byComparator).map((role) => role.comparer);
  const entries = spec.members.includes("from") ? "[], " : "";
  const blankWith = (given: string, types = generics): string =>
    `new ${SELF}${types}(${comparators ? entries + given : ""})`;
  if (!standsAlone(spec))
    file.scope.declare(file.fill("kinds/multimap/shape", { ...context, spec }));
  const text = file.fill<ClassContext>("kinds/multimap", {
    ...context,
    ...comparatorCode(spec.name, key, value),
    ...(plan.startsSmall ? addFew(file, context, Store) : STORE_ONLY),
    ...addIndexes(file, plan, context, Store),
    doc: commentLines([spec.doc, sentenceFor(spec)].filter(Boolean).join("\n\n")),
    implements: spec.api === "full" ? `implements ${views.interfaceName}` : "",
    Store,
    Viewed,
    views,
    Entries: `Iterable<readonly [${key.type}, ${value.type}]>`,
    Values: `Iterable<${value.type}> & object`,
    blank: blankWith("comparators"),
    blankWith: (given) => blankWith(given),
    sameComparators: comparing
      .map((one) => ` && entries.store.${one} === comparators.${one}`)
      .join(""),
    pack: (owner) => (mutable ? NO_CODE : `${owner}.store.pack();`),
    loads,
    loadsGroups: loads && !context.isPlaced,
    reserves: !isNative,
    fingerprint: bufferFingerprint(plan),
    specimen: blankWith(
      `{ ${comparing.map((one) => `${one}: () => 0`).join(", ")} }`,
      erased(generics),
    ),
    // They matter to loops over many views, and would weigh on a class that is meant to be short.
    specimens: (file.standsAlone ? [] : spec.members)
      .flatMap((name) => (Object.hasOwn(SPECIMENS, name) ? SPECIMENS[name]! : []))
      .join(", "),
  });
  return { text, layout: describeLayout(plan) };
}

function storeContext(file: SourceFile, { spec, keys, isLive }: MultimapPlan): StoreContext {
  const key = roleOf(file, "key", spec.key, spec.keyOrder);
  const value = roleOf(file, "value", spec.value, spec.valueOrder);
  const generics = genericsOf(key, value);
  const linked = spec.ordering === "entries";
  const valueColumn = columnIo(file, value);
  const isList = spec.collection === "list";
  const sortedValues = spec.collection === "sorted-set";
  const sortedKeys = spec.ordering === "sorted";
  const inserts =
    isList && (needsOf(spec).has("valueView") || (linked && needsOf(spec).has("pairView")));
  return {
    ...markingOf(isLive && liveOf(file, { key, value, sortedKeys, sortedValues, inserts })),
    key,
    value,
    generics,
    mutable: spec.mutability === "mutable",
    grows: spec.members.some((name) => name === "put" || name === "putAll"),
    stamps: isLive || needsOf(spec).has("visits"),
    hasStandIns: key.hasStandIns || value.hasStandIns,
    isList,
    isIndexed: spec.indexes.length > 0,
    isPlaced: keys.lookup === "placed",
    sortedValues,
    sortedKeys,
    linked,
    comparators: comparatorCode(spec.name, key, value).comparators,
    spelling:
      linked && key.intrinsics.spelled
        ? { parameter: `, key: ${key.type}`, argument: ", key" }
        : { parameter: "", argument: "" },
    implements: storeInterfaces(spec, key, value),
    shape: generics ? `SHAPE as Shape<${key.type}, ${value.type}>` : "SHAPE",
    keyColumn: columnIo(file, key),
    valueColumn,
    SpanVisitor: `SpanVisitor${generics}`,
  };
}

function sentenceFor({ mutability, collection, ordering }: MultimapSpec): string {
  const article = mutability === "mutable" ? "A" : "An immutable";
  return `${article} multimap from each key to ${COLLECTION_NAMES[collection]} of values.\n${ORDER_NOTES[ordering]}`;
}
