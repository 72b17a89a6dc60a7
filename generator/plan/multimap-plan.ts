import type { MultimapSpec } from "../spec/spec.js";
import { factsOf, planKeys, type KeyPlan } from "./key-plan.js";
import { disciplineOf, planLinked, planRuns, shortLimitOf, type ValuePlan } from "./value-plan.js";

export interface MultimapPlan {
  readonly kind: "multimap";
  readonly spec: MultimapSpec;
  readonly keys: KeyPlan;
  readonly values: ValuePlan;
}

export function planMultimap(spec: MultimapSpec): MultimapPlan {
  return {
    kind: "multimap",
    spec,
    keys: planKeys(factsOf(spec.key), spec.keyOrder, spec.mutability === "mutable"),
    values: planValues(spec),
  };
}

function planValues({ value, collection, ordering, mutability }: MultimapSpec): ValuePlan {
  const type = factsOf(value);
  const discipline = disciplineOf(collection);
  if (mutability === "immutable") {
    return { layout: "packed", discipline, shortLimit: shortLimitOf(type, discipline) };
  }
  return (ordering === "entries" ? planLinked : planRuns)(type, discipline);
}
