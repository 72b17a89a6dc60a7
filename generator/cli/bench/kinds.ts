import { MonomapError } from "../../render/error.js";
import type { Spec } from "../../spec/spec.js";
import {
  handWrittenCache,
  handWrittenClassMap,
  handWrittenMap,
  mapCaveats,
} from "./map-by-hand.js";
import { cacheWorkload, classMapWorkload, mapWorkload } from "./map-workload.js";
import { handWrittenMultimap, multimapCaveats } from "./multimap-by-hand.js";
import { multimapWorkload } from "./multimap-workload.js";
import type { KindBench } from "./workload.js";

const benchByKind: { readonly [Kind in Spec["kind"]]?: KindBench } = {
  multimap: {
    handWritten: handWrittenMultimap,
    caveats: multimapCaveats,
    workload: multimapWorkload,
  },
  map: { handWritten: handWrittenMap, caveats: mapCaveats, workload: mapWorkload },
  cache: { handWritten: handWrittenCache, caveats: mapCaveats, workload: cacheWorkload },
  "class-map": {
    handWritten: handWrittenClassMap,
    caveats: () => ["checks no types"],
    workload: classMapWorkload,
  },
};

export function benchOf({ kind }: Spec): KindBench {
  const bench = benchByKind[kind];
  if (bench === undefined) throw new MonomapError(`There is no benchmark for a ${kind}.`);
  return bench;
}
