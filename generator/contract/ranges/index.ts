import { domainOf } from "../context.js";
import { member } from "../script/expr.js";
import { group, needing, type Suite } from "../suite.js";
import { surfaceCases } from "../surface.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import type { RangeSpec } from "./class-model.js";
import { Context } from "./context.js";
import { changeCases, refusalCases } from "./hazards.js";
import { builderCase, hashCase, objectCases } from "./objects.js";
import { rangeClassCases } from "./range-class.js";
import { Scale } from "./scale.js";
import { coalescingCase, memberCases, scaleCases, viewCases } from "./sequences.js";

/** The cases that the spec of a range set or a range map selects, the plainest first. */
export async function rangeSuites(spec: RangeSpec, target: Target): Promise<Suite[]> {
  const { library, effort } = target;
  const samples = effort === "full" ? 900 : 120;
  const [role, key, value] =
    spec.kind === "range-set" ? ["element", spec.element] : ["key", spec.key, spec.value];
  const keys = await domainOf(spec, target, [role, key, spec.keyOrder], samples);
  const values = value && (await domainOf(spec, target, ["value", value], 5));
  const Range = member(member(library, spec.name), "Range") ?? member(library, "Range");
  const among = (count: number): Context =>
    new Context(spec, target, new Scale(keys, count, Range), values);
  const context = among(5);
  const item = context.item(context.scale.range([0, 1]), values?.first(1) ?? []);
  const first = [
    await userCodeCases(value ? [key, value] : [key], target.loadUserModule),
    needing("Range", rangeClassCases(Range, effort)),
    memberCases(context),
    surfaceCases(context, item),
  ];
  if (context.filler === undefined) return first;
  return [
    ...first,
    refusalCases(context),
    ...(context.mutable ? [changeCases(context)] : []),
    objectCases(context),
    viewCases(context),
    group("neighbours", [coalescingCase(among(3)), hashCase(among(12)), builderCase(among(20))]),
    scaleCases(among(samples)),
  ];
}
