import { costsOf, type MultimapPlan } from "../../../plan/multimap-plan.js";
import { needsOf, standsAlone } from "../../../spec/members/index.js";
import type { MultimapSpec, Ordering } from "../../../spec/spec.js";
import { commentLines } from "../../../types/code.js";
import { columnIo } from "../column-io.js";
import { givenRole, roleOf } from "../role.js";
import { SELF, type KindSource, type SourceFile } from "../source-file.js";
import { addStore } from "../stores/index.js";
import { addFew, STORE_ONLY, type Forms } from "../stores/few.js";
import type { IndexMembers } from "../stores/index-parts.js";
import { liveOf } from "../stores/live.js";
import { genericsOf, type StoreContext } from "../stores/store.js";
import { NO_CODE } from "../templates.js";
import { comparatorCode, type ComparatorCode } from "./comparators.js";
import { bufferFingerprint } from "./multimap-buffer.js";
import { pictureOf } from "./multimap-picture.js";
import { storeInterfaces, viewsOf, type Views } from "./multimap-views.js";

const ORDER_NOTES: Record<Ordering, string> = {
  none: "Keys come in no promised order.",
  insertion: "Keys come in order of first insertion.",
  entries: "Pairs come in the order of their insertion.",
  sorted: "Keys come in sorted order.",
};

const COLLECTION_NAMES = {
  list: "a list",
  set: "a set",
  "linked-set": "an insertion-ordered set",
  "sorted-set": "a sorted set",
} as const;

/** The short-lived objects that each member makes. */
const SPECIMENS = new Map([
  ["iterator", "store.pairs()"],
  ["distinctKeys", "store.distinctKeys()"],
  ["get", "store.get(RELEASED), store.iterate(RELEASED)"],
]);

/** What the templates of the public class know. */
interface ClassContext extends StoreContext, ComparatorCode, Forms {
  readonly doc: string;
  readonly cost: Record<string, string>;
  readonly mutable: boolean;
  readonly Store: string;
  readonly indexes: readonly IndexMembers[];
  readonly views: Views;
  readonly Entries: string;
  readonly Values: string;
  /** An empty multimap with the parameter `comparators`, or with those that some code gives. */
  readonly blank: string;
  readonly blankWith: (comparators: string) => string;
  readonly sameComparators: string;
  /** Statements for a new one: that it will get so many pairs, and that it has got them all. */
  readonly expect: (count: string) => string;
  readonly pack: (owner: string) => string;
  /** The store can count pairs and then place them, and it can be sized. */
  readonly loads: boolean;
  readonly loadsTyped: boolean;
  readonly reserves: boolean;
  readonly lendsGroups: boolean;
  readonly fingerprint: string | false;
  readonly specimens: string;
}

export function multimapSource(file: SourceFile, plan: MultimapPlan): KindSource {
  const { spec, values } = plan;
  const context = storeContext(file, plan);
  const { key, value, generics, comparators } = context;
  const request = { keyPlan: plan.keys, needs: needsOf(spec), context };
  const { Store, indexes } = addStore(file, plan, request);
  const mutable = spec.mutability === "mutable";
  const isPacked = values.layout === "packed";
  const views = viewsOf(spec, key, value);
  const comparing = [key, value].filter((role) => role.byComparator).map((role) => role.comparer);
  const entries = spec.members.includes("from") ? "[], " : "";
  const blankWith = (given: string): string =>
    `new ${SELF}${generics}(${comparators ? entries + given : ""})`;
  if (!standsAlone(spec))
    file.scope.declare(file.fill("kinds/multimap/shape", { ...context, spec, mutable }));
  const text = file.fill<ClassContext>("kinds/multimap", {
    ...context,
    ...comparatorCode(spec.name, key, value),
    ...(plan.startsSmall ? addFew(file, context, Store) : STORE_ONLY),
    cost: costsOf(plan),
    mutable,
    indexes,
    doc: spec.doc
      ? `/**\n${commentLines(`${spec.doc}\n\n${sentenceFor(spec)}`)}\n */`
      : `/** ${sentenceFor(spec)} */`,
    implements: spec.api === "full" ? `implements ${views.interfaceName}` : "",
    Store,
    views,
    Entries: `Iterable<readonly [${key.type}, ${value.type}]>`,
    Values: `Iterable<${value.type}> & object`,
    blank: blankWith("comparators"),
    blankWith: (given) => blankWith(given),
    sameComparators: comparing
      .map((one) => ` && entries.store.${one} === comparators.${one}`)
      .join(""),
    expect: (count) => (isPacked ? `result.store.reserve(${count});` : NO_CODE),
    pack: (owner) => (isPacked ? `${owner}.store.pack();` : NO_CODE),
    loads: values.layout === "pool" && context.isList && !plan.isLive && indexes.length === 0,
    loadsTyped:
      isPacked && values.byKey && !!context.keyColumn.typed && !!context.valueColumn.typed,
    reserves: values.layout !== "native",
    lendsGroups: values.layout === "native",
    fingerprint: bufferFingerprint(plan),
    // They matter to loops over many views, and would weigh on a class that is meant to be short.
    specimens: (standsAlone(spec) || comparators ? [] : spec.members)
      .flatMap((name) => SPECIMENS.get(name) ?? [])
      .join(", "),
  });
  return { text, layout: pictureOf(plan) };
}

function storeContext(file: SourceFile, { spec, values, isLive }: MultimapPlan): StoreContext {
  const key = roleOf(file, "key", spec.key, spec.keyOrder);
  const isList = spec.collection === "list";
  const value = isList
    ? givenRole(file, "value", spec.value)
    : roleOf(file, "value", spec.value, spec.valueOrder);
  const generics = genericsOf(key, value);
  const linked = values.layout === "linked";
  const valueColumn = columnIo(file, value);
  const sortedValues = spec.collection === "sorted-set";
  const sortedKeys = spec.ordering === "sorted";
  const inserts =
    isList && (needsOf(spec).has("valueView") || (linked && needsOf(spec).has("pairView")));
  const { copied, spelled } = value.intrinsics;
  const givesSets = !isList && !sortedValues && !copied && !spelled;
  const changes = values.layout !== "packed";
  return {
    live: isLive && liveOf(file, { key, value, sortedKeys, sortedValues, inserts }),
    key,
    value,
    generics,
    changes,
    hasStandIns: key.hasStandIns || value.hasStandIns,
    isList,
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
    Target: `Target<${valueColumn.brandedArray ? "unknown" : value.type}>`,
    givesSets,
    userGroup: givesSets ? `ReadonlySet<${value.type}>` : `readonly ${value.arrayType}`,
    walksFailFast: changes && !isLive,
  };
}

function sentenceFor(spec: MultimapSpec): string {
  const article = spec.mutability === "mutable" ? "A" : "An immutable";
  const order = needsOf(spec).has("order") ? ` ${ORDER_NOTES[spec.ordering]}` : "";
  return `${article} multimap from each key to ${COLLECTION_NAMES[spec.collection]} of values.${order}`;
}
