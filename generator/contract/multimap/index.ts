import type { MultimapSpec } from "../../spec/spec.js";
import { domainOf, type Role } from "../context.js";
import { BUDGETS } from "../script/effort.js";
import { surfaceCases } from "../surface.js";
import { group, needing, type Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { bufferCases } from "./cases/buffers.js";
import { columnCases } from "./cases/columns.js";
import { conditionCases } from "./cases/conditions.js";
import { dataCases } from "./cases/data.js";
import { errorCases } from "./cases/errors.js";
import { factoryCases } from "./cases/factories.js";
import { formCases } from "./cases/forms.js";
import { hazardCases } from "./cases/hazards.js";
import { immutableCases } from "./cases/immutable.js";
import { indexCases } from "./cases/indexes.js";
import { jsonCases } from "./cases/json.js";
import { memberCases } from "./cases/members.js";
import { objectCases } from "./cases/objects.js";
import { rareCases } from "./cases/rarities.js";
import { scaleCases } from "./cases/scale.js";
import { sequenceCases } from "./cases/sequences.js";
import { typeCases } from "./cases/types.js";
import { inverseCases, utilityCases, viewCases } from "./cases/views.js";
import { Context } from "./context.js";

/** The cases that a multimap's spec selects. The plainest come first, so the first failure names the member at fault. */
export async function multimapSuites(spec: MultimapSpec, target: Target): Promise<Suite[]> {
  const domain = (...role: Role) => domainOf(spec, target, role, BUDGETS[target.effort].samples);
  const keys = await domain("key", spec.key, spec.keyOrder);
  const values = await domain("value", spec.value, spec.valueOrder, spec.collection === "list");
  const numbers = await domain("", { kind: "scalar", name: "uint8" });
  const context = new Context(spec, target, keys, values, numbers);
  const first = [
    await userCodeCases([spec.key, spec.value], target.loadUserModule),
    memberCases(context),
    surfaceCases(context, context.entries[0]),
    factoryCases(context),
  ];
  if (context.filler === undefined) return first;
  return [
    ...first,
    typeCases(context),
    columnCases(context),
    indexCases(context),
    context.mutable ? hazardCases(context) : immutableCases(context),
    objectCases(context),
    errorCases(context),
    jsonCases(context),
    viewCases(context),
    ...(context.full ? [utilityCases(context), dataCases(context)] : []),
    needing("inverse", inverseCases(context)),
    bufferCases(context),
    group("rarities", rareCases(context)),
    conditionCases(context),
    formCases(context, target),
    scaleCases(context),
    sequenceCases(context),
  ];
}
