import type { MultimapSpec, Order } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { samplerOf } from "../samples/index.js";
import { BUDGETS } from "../script/effort.js";
import { member } from "../script/expr.js";
import { Harness } from "../script/harness.js";
import { Domain } from "../script/item.js";
import { group, type Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { bufferCases } from "./cases/buffers.js";
import { columnCases } from "./cases/columns.js";
import { dataCases } from "./cases/data.js";
import { errorCases } from "./cases/errors.js";
import { factoryCases } from "./cases/factories.js";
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
import { classModel, MapModel, UTILITY_MODELS } from "./model/library.js";

/** The cases that a multimap's spec selects. The plainest come first, so the first failure names the member at fault. */
export async function multimapSuites(spec: MultimapSpec, target: Target): Promise<Suite[]> {
  const { library, loadUserModule, seed, effort } = target;
  const budget = BUDGETS[effort];
  const domain = async (type: TypeNode, role: string, order?: Order): Promise<Domain> =>
    new Domain(await samplerOf(type, budget.samples, loadUserModule), spec.name, role, order);
  const keys = await domain(spec.key, "key", spec.keyOrder);
  const values = await domain(spec.value, "value", spec.valueOrder);
  const numbers = await domain({ kind: "scalar", name: "uint8" }, "");
  const shape = { ...spec, keys, values };

  const utilities = Object.keys(UTILITY_MODELS).map(
    (name) => [name, member(library, name)] as const,
  );
  const real = new Map([["X", member(library, spec.name)], ["Map", Map], ...utilities]);
  const model = new Map([
    ["X", classModel(shape)],
    ["Map", MapModel],
    ...Object.entries(UTILITY_MODELS),
  ]);
  const context = new Context(spec, shape, numbers, new Harness({ real, model }, seed, budget));
  const { full, mutable } = context;
  return [
    await userCodeCases([spec.key, spec.value], loadUserModule),
    memberCases(context),
    factoryCases(context),
    typeCases(context),
    columnCases(context),
    indexCases(context),
    mutable ? hazardCases(context) : immutableCases(context),
    objectCases(context),
    errorCases(context),
    ...(full
      ? [jsonCases(context), viewCases(context), utilityCases(context), dataCases(context)]
      : []),
    ...(full && !mutable ? [inverseCases(context), ...bufferCases(context)] : []),
    group("rarities", rareCases(context)),
    scaleCases(context),
    sequenceCases(context),
  ];
}
