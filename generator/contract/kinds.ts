import type { Spec } from "../spec/spec.js";
import { bimapSuites } from "./bimap/index.js";
import { bloomFilterSuites } from "./bloom-filter/index.js";
import { cacheSuites } from "./cache/index.js";
import { classMapSuites } from "./class-map/index.js";
import { domainsOf } from "./frame/roles.js";
import { userCodeCases } from "./frame/surface.js";
import { mapSuites } from "./map/index.js";
import { multimapSuites } from "./multimap/index.js";
import { multisetSuites } from "./multiset/index.js";
import { rangeSuites } from "./ranges/index.js";
import type { Domain } from "./script/item.js";
import { setSuites } from "./set/index.js";
import { group, type Some, type Suite, type Target } from "./suite.js";
import { tableSuites } from "./table/index.js";

type SuitesOf<Of> = (spec: Extract<Spec, { kind: Of }>, target: Target, domains: Domain[]) => Some;

const SUITES: { readonly [Of in Spec["kind"]]: SuitesOf<Of> } = {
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
export async function suitesFor(spec: Spec, target: Target): Promise<readonly Suite[]> {
  if (typeof Reflect.get(target.library, spec.name) !== "function") {
    throw new Error(`The generated module does not export ${spec.name}. Run monomap generate.`);
  }
  const domains = await domainsOf(spec, target);
  const own = (SUITES[spec.kind] as SuitesOf<Spec["kind"]>)(spec, target, domains);
  return group("", await userCodeCases(domains, target.loadUserModule), own).children;
}
