import type { Spec } from "../spec/spec.js";
import { bimapSuites } from "./bimap/index.js";
import { bloomFilterSuites } from "./bloom-filter/index.js";
import { cacheSuites } from "./cache/index.js";
import { classMapSuites } from "./class-map/index.js";
import { mapSuites } from "./map/index.js";
import { multimapSuites } from "./multimap/index.js";
import { multisetSuites } from "./multiset/index.js";
import { rangeSuites } from "./ranges/index.js";
import { setSuites } from "./set/index.js";
import { selected, type Suite } from "./suite.js";
import { tableSuites } from "./table/index.js";
import type { Target } from "./target.js";

type SuitesOf<Kind> = (spec: Extract<Spec, { kind: Kind }>, target: Target) => Promise<Suite[]>;

const SUITES: { readonly [Kind in Spec["kind"]]?: SuitesOf<Kind> } = {
  multimap: multimapSuites,
  multiset: multisetSuites,
  bimap: bimapSuites,
  table: tableSuites,
  "range-set": rangeSuites,
  "range-map": rangeSuites,
  "bloom-filter": bloomFilterSuites,
  map: mapSuites,
  set: setSuites,
  interner: setSuites,
  cache: cacheSuites,
  "class-map": classMapSuites,
};

/** The groups of cases that a spec selects. */
export async function suitesFor(spec: Spec, target: Target): Promise<Suite[]> {
  const suitesOf = SUITES[spec.kind] as SuitesOf<Spec["kind"]> | undefined;
  if (suitesOf === undefined) throw new Error(`There is no contract suite for kind: ${spec.kind}.`);
  if (typeof Reflect.get(target.library, spec.name) !== "function") {
    throw new Error(`The generated module does not export ${spec.name}. Run monomap generate.`);
  }
  return selected(await suitesOf(spec, target), spec.members);
}
