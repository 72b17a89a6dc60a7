// A set and an interner go through a map's cases, without the calls that they lack.

import type { InternerSpec, SetSpec } from "../../spec/sibling-spec.js";
import { combinations } from "../frame/calls.js";
import { classModel, lenientBuilder } from "../frame/class-model.js";
import { Context } from "../frame/context.js";
import { diagonalAxis } from "../frame/crowd.js";
import { suitesOf } from "../frame/index.js";
import { anyOf, diagonal, zipped, type Pools } from "../frame/pools.js";
import { calling } from "../frame/ways.js";
import { mapCases } from "../map/cases.js";
import { MAP_OPERATIONS } from "../map/index.js";
import { nth, type Choose } from "../script/choices.js";
import { drain, refusal } from "../script/expectation.js";
import { Expr, invoke, type Form } from "../script/expr.js";
import type { Domain } from "../script/item.js";
import { iterated, stream } from "../script/iterators.js";
import { each, operations } from "../script/operation.js";
import { assign, claim, fn, identical, ignoring, list, m } from "../script/terms.js";
import { group, type Group, type Some, type Target } from "../suite.js";
import { someOf } from "../views/operations.js";
import { ElementsModel } from "./model.js";

type SetLikeSpec = SetSpec | InternerSpec;

const COMBINATIONS = ["union", "intersection", "difference", "symmetricDifference"];
const RELATIONS = ["isSubsetOf", "isSupersetOf", "isDisjointFrom"];

/** Distinct elements, of which the last may be a stray. */
function anyElements(pools: Pools, choose: Choose): unknown[] {
  const { elements, strays } = nth(pools, 0);
  return [...someOf(elements, choose).toReversed(), ...choose([[], ...strays.map((one) => [one])])];
}

function anyNativeSet(_: Expr, pools: Pools, choose: Choose): Expr {
  return fn("new Set", (given) => new Set(drain(given)), list(anyElements(pools, choose)));
}

const OF_SETS = operations<Pools>(
  {
    ...each(["idOf"], anyOf(0)),
    ...each(["at"], (_, choose) => [choose([0, 1, 3, 4, 40, -1, 0.5, NaN, "0"])]),
    ...each<Pools>(RELATIONS, (pools, choose) => [anyNativeSet(m, pools, choose)]),
    toColumn(self, pools) {
      // The model must be told the type of its column.
      const apply: Form["apply"] = ({ real }, [own]) =>
        invoke(own, "toColumn", ...(real ? [] : [nth(pools, 0).domain]));
      return new Expr({ ...self.call("toColumn").form, apply }, [self]);
    },
  },
  {
    ...each(["put", "intern"], anyOf(0)),
    add: (self, pools, choose) => identical(self.call("add", ...anyOf(0)(pools, choose)), self),
    ...each<Pools>(["addAll"], (pools, choose) => [
      choose([list, stream])(anyElements(pools, choose)),
    ]),
    "addAll of itself": (self) => self.call("addAll", iterated(self)),
    ...combinations(COMBINATIONS, anyNativeSet),
  },
);

function algebraCases(context: Context): Group {
  const { harness, setup, spec, keys } = context;
  const others = [[], [2, 0], [4, 3, 2, 1, 0]].map((positions) =>
    context.from(zipped([keys], positions)),
  );
  const cases = [...COMBINATIONS, ...RELATIONS].map((name) =>
    harness.scripts(`${name} takes one of its class, and refuses what is no set`, (choose) => [
      ...setup,
      claim(m.call(name, choose([[], null])), refusal("TypeError", spec.name, "other")),
      assign("answer", m.call(name, choose([m, ...others]))),
    ]),
  );
  return group("with another set", context.own(cases));
}

export function setSuites(spec: SetLikeSpec, target: Target, domains: Domain[]): Some {
  const from = (elements: unknown): ElementsModel => new ElementsModel(spec, elements);
  const adders = ["add", "addAll"] as const;
  const context = new Context(spec, target, {
    domains,
    model: classModel(from, { builder: () => lenientBuilder(from([]), adders) }),
    operations: [...MAP_OPERATIONS, ...OF_SETS],
    entries: zipped(domains, [1, 3, 0, 2, 1]),
    layouts: [diagonal(domains, 150)],
    puts: {
      ...calling(1, "intern", "put"),
      add: (self, element) => ignoring(self.call("add", element)),
      addAll: (self, element) => self.call("addAll", list([element])),
    },
    removals: calling(1, "delete"),
    finds: calling(1, "has"),
    adders,
    printed: (set) => new Set(drain(set)),
  });
  return suitesOf(context, {
    axes: [diagonalAxis(context, 1)],
    cases: () => [mapCases(context), algebraCases(context)],
  });
}
