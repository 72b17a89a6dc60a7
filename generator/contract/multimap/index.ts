import type { MultimapSpec } from "../../spec/spec.js";
import { Context } from "../frame/context.js";
import { suitesOf } from "../frame/index.js";
import type { Axis, Command, Profile } from "../frame/kind.js";
import { Drawing, use } from "../frame/sequences.js";
import { among } from "../script/callbacks.js";
import { range, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { list, m } from "../script/terms.js";
import type { Some, Target } from "../suite.js";
import { bufferCases, bufferMemberCases } from "./cases/buffers.js";
import { columnCases } from "./cases/columns.js";
import { dataCases } from "./cases/data.js";
import { errorCases } from "./cases/errors.js";
import { formCases } from "./cases/forms.js";
import { hazardCases } from "./cases/hazards.js";
import { indexCases } from "./cases/indexes.js";
import { jsonFormCases } from "./cases/json.js";
import { comparisonCases, pairVariants } from "./cases/objects.js";
import { scaleCases } from "./cases/scale.js";
import { typeCases } from "./cases/types.js";
import { derivedCalls, inverseCases, utilityCases, utilitySubjects } from "./cases/views.js";
import { pairChanges, walksOf } from "./changes.js";
import { multimapKind, type Entry, type PairContext } from "./kind.js";
import { COMMON_OPERATIONS } from "./operations.js";
import { emptyViewsOf, instanceSubject } from "./subject.js";

/** Many keys with one value each, and many values under one key. */
function axesOf({ spec, keys, values }: PairContext): [Axis, Axis] {
  // A class that scans the values of a key would take too long over thousands.
  const size = Math.min(values.size, spec.collection === "list" ? 300 : Infinity);
  const needs = ["put", "remove", "containsEntry"];
  const ofKey = (key: Item): Entry => [key, values.at(key.index % 2)];
  return [
    { name: "keys", domain: keys, size: keys.size, needs, tupleOf: ofKey },
    { name: "values", domain: values, size, needs, tupleOf: (value) => [keys.at(0), value] },
  ];
}

/** Each draws from a number of keys and values that favours one layout. */
function profilesOf(context: PairContext): Profile[] {
  const utilities = context.spec.api === "full" && context.mutable ? utilitySubjects(context) : [];
  const refills = ["putAll", "putAll", "replaceValues"].filter((name) => context.has(name));
  const profile = (name: string, keys: number, values: number, start: number): Profile => {
    const drawing = new Drawing(context, [keys, values]);
    const some = (count: number, choose: Choose): Item[][] =>
      range(count).map(() => drawing.tuple(choose));
    const thinOut = (choose: Choose): Expr =>
      m.call("removeIf", among(some(Math.min(keys * values, 200) >> 1, choose), true));
    const refill = (choose: Choose): Expr => {
      const run = some(choose(range(Math.max(values, 8))), choose).map(([, value]) => value);
      return m.call(choose(refills), drawing.tuple(choose)[0], list(run));
    };
    const throughUtility = (choose: Choose): Expr => {
      const { of, pools } = choose(utilities);
      return use(of(m), pools, COMMON_OPERATIONS, choose);
    };
    const commands: Command[] = [
      [Number(context.has("removeIf")), thinOut],
      [Number(refills.length > 0), refill],
      [Number(utilities.length > 0), throughUtility],
    ];
    return { name, widths: [keys, values], start, commands };
  };
  return [
    profile("keys that come and go", 3, 2, 3),
    profile("a few keys and values", 10, 7, 30),
    profile("many keys", 90, 2, 120),
    profile("runs that grow", 4, 30, 70),
    profile("long runs", 2, 200, 400),
  ];
}

export function multimapSuites(spec: MultimapSpec, target: Target, domains: Domain[]): Some {
  const context = new Context(spec, target, multimapKind(spec, target, domains));
  const axes = axesOf(context);
  const sizes = [
    [0, 0],
    [1, 1],
    [3, 20],
    [100, 4],
    [2, 300],
  ];
  return suitesOf(context, {
    members: bufferMemberCases(context),
    capacities: [...sizes, ...(context.comparators.length > 0 ? [] : [[0], [50]])],
    variants: pairVariants(context),
    changes: pairChanges(context),
    ...walksOf(context),
    emptyViews: emptyViewsOf(instanceSubject(context)),
    axes,
    profiles: profilesOf(context),
    derivedCalls: (choose) => derivedCalls(context, choose),
    cases: () => [
      typeCases(context),
      columnCases(context),
      indexCases(context),
      context.mutable && hazardCases(context),
      comparisonCases(context),
      errorCases(context),
      jsonFormCases(context),
      spec.api === "full" && [utilityCases(context), dataCases(context)],
      context.has("inverse") && inverseCases(context),
      bufferCases(context),
      formCases(context),
      scaleCases(context, axes),
    ],
  });
}
