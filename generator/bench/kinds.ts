import type { Spec } from "../spec/spec.js";
import type { TypeNode } from "../spec/type-node.js";
import { compareCode } from "./expressions.js";
import { eachCellCode, idCode, inEachStart, isOwnId, keyForms, type Form } from "./forms.js";
import { levels, type Peer } from "./peers/given.js";
import { cache, classMap, interner, map, set } from "./peers/maps.js";
import { arrays, multimap, sets } from "./peers/multimap.js";
import { ranges } from "./peers/ranges.js";
import { bimap, multiset, table } from "./peers/tables.js";
import type { Plan, Setting } from "./workload.js";
import { cacheWorkload, classMapWorkload, mapWorkload } from "./workloads/maps.js";
import { multimapWorkload } from "./workloads/multimap.js";
import { keyTypeOf, rangesWorkload } from "./workloads/ranges.js";
import { adderOf, bloomFilterWorkload, internerWorkload, setWorkload } from "./workloads/sets.js";
import { bimapWorkload, multisetWorkload, tableWorkload } from "./workloads/tables.js";

/** How to benchmark one kind of collection. */
interface KindBench<Of extends Spec = Spec> {
  /** What makes the hand-written class, and then the functions that it calls. */
  readonly peer: readonly [Peer, ...((...given: never[]) => unknown)[]];
  forms(spec: Of): Form[];
  /** The members that `build` calls. */
  builtWith(spec: Of): string[];
  /** What the hand-written class is spared, and the reader should know. */
  caveats(spec: Of): string[];
  workload(spec: Of, setting: Setting): Promise<Plan>;
}

type Of<Kind> = Extract<Spec, { kind: Kind }>;

const when = (condition: boolean, caveat: string): string[] => (condition ? [caveat] : []);

/** What every hand-written class is spared, given the types that it keys by and those that it only compares. */
function spared(keys: readonly TypeNode[], others: readonly TypeNode[] = []): string[] {
  const isCustom = [...keys, ...others].some(({ kind }) => kind === "custom");
  return [
    "checks no types and copies nothing",
    ...when(
      !keys.every(isOwnId),
      "keeps only what stands for each key, and never gives a key back",
    ),
    ...when(isCustom, "compares by identity where the spec names hash and equals"),
  ];
}

/** The members that fill a class: `adder`, or a builder. Comparators come after the entries. */
function filledBy(adder: string) {
  return (spec: Of<"multimap" | "map" | "set" | "multiset" | "bimap" | "table">): string[] => {
    if (spec.mutability === "immutable") return ["builder"];
    const orders = ["keyOrder" in spec && spec.keyOrder, "valueOrder" in spec && spec.valueOrder];
    return orders.some((order) => order && order.kind === "comparator") ? [adder, "from"] : [adder];
  };
}

const rangesBench: KindBench<Of<"range-set" | "range-map">> = {
  peer: [ranges],
  forms: (spec) => [
    { name: "sorted array", fields: { compareKeys: compareCode(keyTypeOf(spec)) } },
  ],
  caveats: () => [
    "is a sorted array of half-open ranges",
    "never splits or joins one",
    "checks and copies nothing",
  ],
  builtWith: () => ["Range", "from", "span"],
  workload: rangesWorkload,
};

const BENCHES: { readonly [Kind in Spec["kind"]]: KindBench<Of<Kind>> } = {
  multimap: {
    peer: [multimap, arrays, sets, levels],
    forms({ key, value, collection, ordering }) {
      const hasArrays = collection === "list" || collection === "sorted-set";
      const forms = keyForms(key, ordering !== "sorted", {
        collection: JSON.stringify(collection),
        ordering: JSON.stringify(ordering),
        valueId: isOwnId(value) ? undefined : idCode(value),
        eachCell: eachCellCode(key),
        compareKeys: ordering === "sorted" ? compareCode(key) : undefined,
        compareValues:
          collection === "sorted-set" || (hasArrays && !isOwnId(value))
            ? compareCode(value)
            : undefined,
      });
      return hasArrays ? forms.flatMap(inEachStart) : forms;
    },
    caveats: ({ key, value, ordering, indexes }) => [
      ...spared([key], [value]),
      ...when(ordering === "entries", "keeps no order across keys"),
      ...when(ordering === "sorted", "hashes its keys, and sorts them only in forEach"),
      ...when(indexes.length > 0, "keeps no indexes"),
    ],
    builtWith: filledBy("put"),
    workload: multimapWorkload,
  },
  map: {
    peer: [map, levels],
    forms: ({ key, ordering, maxSize }) =>
      keyForms(key, maxSize === undefined && ordering !== "access" && ordering !== "sorted", {
        ordering: JSON.stringify(ordering),
        maxSize: maxSize?.toString(),
        compareKeys: ordering === "sorted" ? compareCode(key) : undefined,
      }),
    caveats: ({ key, ordering }) => [
      ...spared([key]),
      ...when(ordering === "sorted", "hashes its keys, and sorts them only in forEach"),
    ],
    builtWith: filledBy("set"),
    workload: mapWorkload,
  },
  set: {
    peer: [set],
    forms: ({ element }) => keyForms(element, false),
    caveats: ({ element, ordering }) => [
      ...spared([element]),
      ...when(ordering === "sorted", "keeps nothing in sorted order"),
    ],
    builtWith: (spec) => filledBy(adderOf(spec))(spec),
    workload: setWorkload,
  },
  interner: {
    peer: [interner],
    forms: ({ element }) => keyForms(element, false),
    caveats: ({ element }) => spared([], [element]),
    builtWith: () => ["intern"],
    workload: internerWorkload,
  },
  cache: {
    peer: [cache],
    forms: ({ key }) => keyForms(key, false),
    caveats: ({ key }) => [...spared([key]), "keeps no statistics"],
    builtWith: () => ["set"],
    workload: cacheWorkload,
  },
  "class-map": {
    peer: [classMap],
    forms: () => [{ name: "Map", fields: {} }],
    caveats: () => ["checks no types"],
    builtWith: () => ["putInstance"],
    workload: classMapWorkload,
  },
  multiset: {
    peer: [multiset, levels],
    forms: ({ element }) => keyForms(element, true),
    caveats: ({ element, ordering }) => [
      ...spared([element]),
      ...when(ordering === "sorted", "keeps nothing in sorted order"),
    ],
    builtWith: filledBy("add"),
    workload: multisetWorkload,
  },
  bimap: {
    peer: [bimap],
    forms: ({ key, value }) => keyForms(key, false, { valueId: idCode(value) }),
    caveats: ({ key, value }) => spared([], [key, value]),
    builtWith: filledBy("put"),
    workload: bimapWorkload,
  },
  table: {
    peer: [table],
    forms: ({ row, column }) => keyForms(row, false, { columnId: idCode(column) }),
    caveats: ({ row, column, ordering }) => [
      ...spared([row, column]),
      ...when(ordering === "sorted", "keeps nothing in sorted order"),
    ],
    builtWith: filledBy("put"),
    workload: tableWorkload,
  },
  "range-set": rangesBench,
  "range-map": rangesBench,
  "bloom-filter": {
    peer: [set],
    forms: ({ element }) => keyForms(element, false),
    caveats: () => [
      "is a Set, which keeps every element and has no false positives",
      "checks nothing",
    ],
    builtWith: () => ["put"],
    workload: bloomFilterWorkload,
  },
};

export function benchOf({ kind }: Spec): KindBench {
  return BENCHES[kind] as KindBench;
}
