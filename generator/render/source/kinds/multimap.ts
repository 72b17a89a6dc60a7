import { standsAlone } from "../../../spec/members/index.js";
import { costsOf } from "../../../plan/costs.js";
import { describeKeys, describeValues } from "../../../plan/describe.js";
import type { MultimapPlan } from "../../../plan/multimap-plan.js";
import type { MultimapSpec, Ordering } from "../../../spec/spec.js";
import { commentLines } from "../../../types/code.js";
import { columnIo } from "../column-io.js";
import { comparatorCode } from "./comparators.js";
import { bufferFingerprint } from "./multimap-buffer.js";
import { viewsOf } from "./multimap-views.js";
import { erased, roleOf, type Role } from "../role.js";
import { SELF, type KindSource, type SourceFile } from "../source-file.js";
import { addIndexes, type Index } from "../stores/indexes.js";
import { addLinked } from "../stores/linked.js";
import { addPacked } from "../stores/packed.js";
import { addLongRun, addRuns, runWords } from "../stores/runs.js";
import { genericsOf, type AddedStore, type StoreRequest } from "../stores/store.js";
import { NO_CODE } from "../templates.js";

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

export function multimapSource(file: SourceFile, plan: MultimapPlan): KindSource {
  const { spec } = plan;
  const key = roleOf(file, "key", spec.key, spec.keyOrder);
  const value = roleOf(file, "value", spec.value, spec.valueOrder);
  const generics = genericsOf(key, value);
  const erasedGenerics = erased(generics);
  const full = !standsAlone(spec);
  const mutable = spec.mutability === "mutable";
  const linked = spec.ordering === "entries";
  const { views, inverse, interfaceName, storeInterfaces } = viewsOf(spec, key, value);
  const comparing = [key, value].filter((role) => role.byComparator);
  const { comparators, more } = comparatorCode(spec.name, key, value);
  const pairsHaveSpellings = linked && key.intrinsics.spelled;
  const common = {
    key,
    value,
    generics,
    full,
    mutable,
    linked,
    isList: spec.collection === "list",
    sortedValues: spec.collection === "sorted-set",
    sortedKeys: spec.ordering === "sorted",
    comparators,
    inverse: full && inverse,
    spelling: pairsHaveSpellings
      ? { parameter: `, key: ${key.type}`, argument: ", key" }
      : { parameter: "", argument: "" },
  };
  const { Store, iteratorContext } = addStore(file, plan, {
    Class: "PairStore",
    key,
    value,
    keyPlan: plan.keys,
    context: {
      ...common,
      isMain: true,
      about: "The pairs: each key's row, and its values.",
      implements: full ? `implements ${storeInterfaces}` : "",
    },
  });
  const indexes = addIndexes(file, spec, { key, value }).map((index) => ({
    ...common,
    ...index,
    spelled: value.intrinsics.spelled || pairsHaveSpellings,
    keyOfPair: linked ? "this.keyOfPair(position)" : "this.keyAt(id)",
  }));
  const Storage =
    indexes.length === 0 ? Store : addIndexedStore(file, indexes, { ...common, Base: Store });

  if (full) file.scope.declare(file.fill("kinds/multimap/shape", { ...common, spec }));
  const text = file.fill("kinds/multimap", {
    ...common,
    spec,
    doc: commentLines([spec.doc, sentenceFor(spec)].filter(Boolean).join("\n\n")),
    implements: full ? `implements ${interfaceName}` : "",
    Store,
    Storage,
    comparing,
    erasedGenerics,
    Entries: `Iterable<readonly [${key.type}, ${value.type}]>`,
    Values: `Iterable<${value.type}> & object`,
    more: { ...more, only: comparators ? "comparators" : "" },
    blank: `new ${SELF}${generics}(${comparators ? "[], comparators" : ""})`,
    sameComparators: comparing.map(({ comparer }) => sameComparator(comparer)).join(""),
    pack: (owner: string) => (mutable ? NO_CODE : `${owner}.store.pack();`),
    cost: costsOf(plan),
    orderNote: ORDER_NOTES[spec.ordering],
    keyColumn: columnIo(file, key),
    valueColumn: columnIo(file, value),
    views,
    fingerprint: bufferFingerprint(plan, [key, value]),
    indexes,
    mutabilityPartial: `kinds/multimap/${spec.mutability}`,
    ...iteratorContext,
    valueIteratorPartial: `values/${plan.values.layout}/value-iterator`,
    pairIteratorPartial: `values/${plan.values.layout}/pair-iterator`,
  });
  return {
    text,
    layout: [...describeKeys(plan.keys), ...describeValues(plan.values)],
  };
}

function addStore(file: SourceFile, { values }: MultimapPlan, request: StoreRequest): AddedStore {
  switch (values.layout) {
    case "runs": {
      const LongRun = addLongRun(file, request.value, values);
      const Store = addRuns(file, request, values, LongRun);
      return { Store, iteratorContext: runWords(values, LongRun) };
    }
    case "linked":
      return addLinked(file, request, values);
    case "packed":
      return { Store: addPacked(file, request, values) };
  }
}

function addIndexedStore(file: SourceFile, indexes: readonly Index[], context: object): string {
  const byValue = indexes.filter((index) => index.byValue);
  return file.addClass("values/indexed", "IndexedPairStore", {
    ...context,
    indexes,
    byValue,
    byKey: indexes.filter((index) => !index.byValue),
    pairsReadKey: byValue.some((index) => index.readsKey),
    parts: indexes.flatMap(({ field, repeats }) => (repeats ? [field, repeats.field] : [field])),
  });
}

function sameComparator(comparer: Role["comparer"]): string {
  return ` && entries.store.${comparer} === comparators.${comparer}`;
}

function sentenceFor({ mutability, collection, ordering }: MultimapSpec): string {
  const article = mutability === "mutable" ? "A" : "An immutable";
  return `${article} multimap from each key to ${COLLECTION_NAMES[collection]} of values.\n${ORDER_NOTES[ordering]}`;
}
