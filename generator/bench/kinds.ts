import { MonomapError } from "../render/error.js";
import type { Spec } from "../spec/spec.js";
import { bloomFilterBench } from "./bloom-filter.js";
import {
  handWrittenBimap,
  handWrittenMultiset,
  handWrittenTable,
  indexedCaveats,
} from "./indexed-by-hand.js";
import { bimapWorkload, multisetWorkload, tableWorkload } from "./indexed-workload.js";
import {
  handWrittenCache,
  handWrittenClassMap,
  handWrittenMap,
  mapCaveats,
} from "./map-by-hand.js";
import { cacheWorkload, classMapWorkload, mapWorkload } from "./map-workload.js";
import { handWrittenMultimap, multimapCaveats } from "./multimap-by-hand.js";
import { multimapWorkload } from "./multimap-workload.js";
import { rangesBench } from "./ranges.js";
import type { KindBench } from "./workload.js";

const benchByKind: { readonly [Kind in Spec["kind"]]?: KindBench } = {
  multimap: {
    handWritten: handWrittenMultimap,
    caveats: multimapCaveats,
    workload: multimapWorkload,
  },
  "range-set": rangesBench,
  "range-map": rangesBench,
  "bloom-filter": bloomFilterBench,
  map: { handWritten: handWrittenMap, caveats: mapCaveats, workload: mapWorkload },
  cache: { handWritten: handWrittenCache, caveats: mapCaveats, workload: cacheWorkload },
  "class-map": {
    handWritten: handWrittenClassMap,
    caveats: () => ["checks no types"],
    workload: classMapWorkload,
  },
  multiset: {
    handWritten: handWrittenMultiset,
    caveats: indexedCaveats,
    workload: multisetWorkload,
  },
  bimap: { handWritten: handWrittenBimap, caveats: indexedCaveats, workload: bimapWorkload },
  table: { handWritten: handWrittenTable, caveats: indexedCaveats, workload: tableWorkload },
};

export function benchOf({ kind }: Spec): KindBench {
  const bench = benchByKind[kind];
  if (bench === undefined) throw new MonomapError(`There is no benchmark for a ${kind}.`);
  return bench;
}
