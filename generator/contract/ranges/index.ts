import type { RangeMapSpec, RangeSetSpec } from "../../spec/sibling-spec.js";
import { samplerOf } from "../samples/index.js";
import { Domain } from "../script/item.js";
import type { Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import type { Constructor } from "./context.js";
import { changeCases, refusalCases } from "./hazards.js";
import { immutableCases } from "./immutable.js";
import { neighbourCases } from "./neighbours.js";
import { objectCases } from "./objects.js";
import { rangeClassCases } from "./range-class.js";
import { memberCases, Runs, sequenceCase, shrinkingCase, viewCases } from "./sequences.js";

/** The cases that the spec of a range set or a range map selects, the plainest first. */
export async function rangeSuites(
  spec: RangeSetSpec | RangeMapSpec,
  target: Target,
): Promise<Suite[]> {
  const { library, loadUserModule, seed, effort } = target;
  const [samples, repeats] = effort === "full" ? [900, 60] : [120, 10];
  const [role, key, value] =
    spec.kind === "range-set" ? ["element", spec.element] : ["key", spec.key, spec.value];
  const setup = {
    spec,
    Class: Reflect.get(library, spec.name) as Constructor,
    keys: new Domain(await samplerOf(key, samples, loadUserModule), spec.name, role, spec.keyOrder),
    values: value && new Domain(await samplerOf(value, 5, loadUserModule), spec.name, "value"),
  };
  const runs = new Runs(setup, seed, repeats);
  return [
    await userCodeCases(value ? [key, value] : [key], loadUserModule),
    ...(effort === "full" ? [rangeClassCases(Reflect.get(setup.Class, "Range"))] : []),
    memberCases(runs),
    refusalCases(runs),
    runs.mutable ? changeCases(runs) : immutableCases(runs),
    objectCases(runs),
    ...(runs.full ? [viewCases(runs)] : []),
    sequenceCase(runs, samples),
    ...(runs.mutable ? [shrinkingCase(runs, samples), neighbourCases(runs, samples)] : []),
  ];
}
