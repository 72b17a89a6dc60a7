import type { IndexSpec, MultimapSpec } from "../spec.js";
import { isGrid } from "../types/inspect.js";
import { capitalize } from "../words.js";
import {
  bigO,
  FACTORY,
  keyTerms,
  mutabilityOf,
  onlyIf,
  sortedIn,
  SUPPORTED,
  type Need,
  type Rows,
  type Unlisted,
} from "./member.js";

const ONE_KEY: readonly Need[] = ["visits"];
const ONE_PAIR: readonly Need[] = ["removal", "shifting"];
const WALK: readonly Need[] = ["iteration", "order"];
const AS_MAP: readonly Need[] = ["keyView", "valueView", ...WALK, ...ONE_KEY];

/** In a cost, "values" are those of one key. */
export function multimapMembers(spec: Unlisted<MultimapSpec>): Rows {
  const { mutable, immutable } = mutabilityOf(spec);
  const { find, change } = keyTerms(spec, "keys");
  const isList = spec.collection === "list";
  const bisect = spec.collection === "sorted-set" ? "log values" : "";
  const search = isList ? "values" : bisect;
  const put = bigO(change, bisect);
  const visit = bigO(find, "values");
  const build = bigO(change + bisect === "" ? "pairs" : "pairs × log pairs");
  const lends = spec.mutability === "immutable" || (isList && spec.ordering !== "entries");
  const whole = "O(pairs)";
  const scan = isList ? whole : bigO(bisect ? `keys × ${bisect}` : "keys");
  const boxed = {
    ...onlyIf(isGrid(spec.key), "it needs a key of two or three integers of up to 32 bits"),
    // A comparator is shown no key that was made up.
    cost: bigO("answer", find ? "keys" : "the lesser of cells and keys"),
  };
  const buffered = {
    ...SUPPORTED,
    ...bufferedIn(spec),
    ...immutable,
    needs: ["order"],
    cost: "O(bytes)",
  };
  return {
    from: { ...FACTORY, cost: build },
    withCapacity: { ...FACTORY, ...mutable, needs: ["growth"], cost: "O(room)" },
    empty: { ...FACTORY, ...immutable, cost: "O(1)" },
    builder: { ...FACTORY, ...immutable, cost: build },
    index: { ...FACTORY, ...SUPPORTED, cost: build },
    fromGroups: { ...FACTORY, ...SUPPORTED, cost: build },
    fromColumns: { ...FACTORY, cost: build },
    fromGroupedColumns: { ...FACTORY, cost: build },
    fromJSON: { ...FACTORY, ...SUPPORTED, cost: build },
    fromBuffer: { ...FACTORY, ...buffered },

    size: { cost: "O(1)" },
    keyCount: { cost: "O(1)" },
    isEmpty: { cost: "O(1)" },
    count: { cost: bigO(find) },
    containsKey: { cost: bigO(find) },
    containsValue: { needs: ["order"], cost: indexOfValues(spec) ? "O(1)" : scan },
    containsEntry: { cost: bigO(find, search) },
    firstValue: { cost: bigO(find, bisect) },
    valuesOf: { cost: visit },
    copyValues: { cost: visit },
    forEachValue: { needs: ONE_KEY, cost: visit },
    span: { cost: lends ? bigO(find) : visit },
    forEachSpan: { needs: WALK, cost: lends ? "O(keys)" : whole },
    group: { cost: visit },
    groups: { needs: WALK, cost: whole },
    copyValuesWithin: { ...boxed, needs: ["boxes"] },
    forEachWithin: { ...boxed, needs: WALK },
    iterator: { needs: WALK, cost: whole },
    forEach: { needs: WALK, cost: whole },
    // In a list in `entries` order, the keys are found among the pairs.
    distinctKeys: {
      needs: WALK,
      cost: isList && spec.ordering === "entries" ? whole : "O(keys)",
    },
    entriesBetween: { ...sortedIn(spec), needs: WALK, cost: "O(log keys + answer)" },

    put: { ...mutable, needs: ["growth"], cost: put },
    putAll: { ...mutable, needs: ["growth"], cost: `${put} each` },
    remove: { ...mutable, needs: ONE_PAIR, cost: bigO(change, search) },
    removeAll: { ...mutable, needs: ["removal"], cost: bigO(change, "values") },
    replaceValues: { ...mutable, needs: ["removal"], cost: `${put} each` },
    removeIf: { ...mutable, needs: ["removal", "filtering", ...WALK], cost: build },
    clear: { ...mutable, needs: ["clearing"], cost: whole },
    trimToSize: { ...mutable, needs: ["growth", "trimming"], cost: whole },
    clone: { cost: spec.mutability === "mutable" ? "O(capacity)" : "O(1)" },
    ...Object.assign({}, ...spec.indexes.map((index) => indexMembers(spec, index))),

    get: { ...SUPPORTED, needs: ["valueView", ...ONE_KEY, ...ONE_PAIR], cost: "O(1)" },
    keySet: { ...SUPPORTED, needs: ["keyView", ...WALK, ...ONE_PAIR], cost: "O(1)" },
    keys: { ...SUPPORTED, needs: [...AS_MAP, "pairView", ...ONE_PAIR], cost: "O(1)" },
    values: { ...SUPPORTED, needs: ["pairView", ...WALK, ...ONE_PAIR], cost: "O(1)" },
    entries: { ...SUPPORTED, needs: ["pairView", ...WALK, ...ONE_PAIR], cost: "O(1)" },
    asMap: { ...SUPPORTED, needs: [...AS_MAP, ...ONE_PAIR], cost: "O(1)" },
    inverse: { ...SUPPORTED, ...immutable, needs: ["order"], cost: `${whole} the first time` },
    equals: { ...SUPPORTED, needs: AS_MAP, cost: whole },
    hashCode: { ...SUPPORTED, needs: AS_MAP, cost: whole },
    toString: { ...SUPPORTED, needs: AS_MAP, cost: whole },
    toJSON: { ...SUPPORTED, needs: WALK, cost: whole },
    toGroupedColumns: { needs: ["order"], cost: whole },
    toBuffer: buffered,
  } as Rows;
}

function bufferedIn(spec: Unlisted<MultimapSpec>): ReturnType<typeof onlyIf> {
  if (!spec.fitsBuffer) return { unless: "a buffer cannot hold a `bigint`, an array or an object" };
  const compares = [spec.keyOrder, spec.valueOrder].some((order) => order?.kind === "comparator");
  return onlyIf(!compares, "a buffer cannot hold a comparator");
}

/** The index that answers `containsValue`. None does if a comparator says which values are equal. */
export function indexOfValues({
  indexes,
  valueOrder,
}: Unlisted<MultimapSpec>): IndexSpec | undefined {
  if (valueOrder?.kind === "comparator") return undefined;
  return indexes.find(({ parts }) => parts.length === 1 && parts[0] === "value");
}

function indexMembers(spec: Unlisted<MultimapSpec>, { name, parts }: IndexSpec): Rows {
  const Name = capitalize(name);
  const isSorted = spec.collection === "sorted-set" || spec.ordering === "sorted";
  const scans = parts.includes("value") && spec.collection === "list";
  const removal = isSorted ? "answer × log pairs" : "answer";
  return {
    [`hasBy${Name}`]: { cost: "O(1)" },
    [`countBy${Name}`]: { cost: "O(1)" },
    [`keysBy${Name}`]: { cost: "O(answer)" },
    [`entriesBy${Name}`]: { cost: "O(answer)" },
    [`forEachBy${Name}`]: { needs: WALK, cost: "O(answer)" },
    [`iterateBy${Name}`]: { needs: WALK, cost: "O(1) each" },
    [`distinctBy${Name}`]: { needs: WALK, cost: "O(1) each" },
    [`removeBy${Name}`]: {
      ...mutabilityOf(spec).mutable,
      needs: ONE_PAIR,
      cost: bigO(scans ? "values of the keys in the answer" : removal),
    },
  };
}
