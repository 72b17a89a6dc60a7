// A set and an interner go through a map's cases, without the calls that they lack.

import type { InternerSpec, SetSpec } from "../../spec/sibling-spec.js";
import { m } from "../context.js";
import { mapCases } from "../map/cases.js";
import { anyKey, OPERATIONS as OF_MAP } from "../map/operations.js";
import { nth } from "../samples/sampler.js";
import type { Choose } from "../script/choices.js";
import { drain, refusal } from "../script/expectation.js";
import { Expr, invoke, type Side } from "../script/expr.js";
import { assign, claim, identical, ignoring, iterated, list, stream } from "../script/terms.js";
import type { Case, Suite } from "../suite.js";
import type { Target } from "../target.js";
import type { Context } from "../tuples/context.js";
import { tupleSuites } from "../tuples/index.js";
import type { Pool } from "../tuples/kind.js";
import { someOf } from "../views/operations.js";
import { each, operations } from "../views/view.js";
import { byJson, jsonIn } from "../ways.js";
import { SetModel } from "./model.js";

const COMBINATIONS = ["union", "intersection", "difference", "symmetricDifference"];
const RELATIONS = ["isSubsetOf", "isSupersetOf", "isDisjointFrom"];

/** Distinct elements, of which the last may be a stray. */
function anyElements(pools: readonly Pool[], choose: Choose): unknown[] {
  const { elements, strays } = nth(pools, 0);
  return [...someOf(elements, choose).toReversed(), ...choose([[], ...strays.map((one) => [one])])];
}

function nativeSet(elements: readonly unknown[]): Expr {
  const apply = (_: Side, [given]: unknown[]): unknown => new Set(given as unknown[]);
  return new Expr({ print: (text) => `new Set(${text})`, apply }, [list(elements)]);
}

const OPERATIONS = [
  ...OF_MAP,
  ...operations<readonly Pool[]>(
    {
      ...each(["idOf"], anyKey),
      ...each(["at"], (_, choose) => [choose([0, 1, 3, 4, 40, -1, 0.5, NaN, "0"])]),
      ...each(RELATIONS, (pools, choose) => [nativeSet(anyElements(pools, choose))]),
      toColumn(self, pools) {
        // The model must be told the type of its column.
        const apply = ({ real }: Side, [own]: unknown[]): unknown =>
          invoke(own, "toColumn", ...(real ? [] : [nth(pools, 0).domain]));
        return new Expr({ ...self.call("toColumn").form, apply }, [self]);
      },
    },
    {
      ...each(["put", "intern"], anyKey),
      add: (self, pools, choose) => identical(self.call("add", ...anyKey(pools, choose)), self),
      addAll: (self, pools, choose) =>
        self.call("addAll", choose([list, stream])(anyElements(pools, choose))),
      "addAll of itself": (self) => self.call("addAll", iterated(self)),
    },
  ),
  // Each result goes in a variable, so that it is audited as any instance is.
  ...COMBINATIONS.map((name) => ({
    name,
    writes: true,
    call: (self: Expr, pools: readonly Pool[], choose: Choose) =>
      assign("combined", self.call(name, nativeSet(anyElements(pools, choose)))),
  })),
];

function algebraCases(context: Context): Case[] {
  const { harness, setup, spec } = context;
  const others = [[], [[2], [0]], [[4], [3], [2], [1], [0]]].map((positions) =>
    context.from(context.tuplesAt(positions)),
  );
  return [...COMBINATIONS, ...RELATIONS].map((name) =>
    harness.scripts(`${name} takes one of its class, and refuses what is no set`, (choose) => [
      ...setup,
      claim(m.call(name, choose([[], null])), refusal("TypeError", spec.name, "other")),
      assign("answer", m.call(name, choose([m, ...others]))),
    ]),
  );
}

export function setSuites(spec: SetSpec | InternerSpec, target: Target): Promise<Suite[]> {
  return tupleSuites(
    {
      spec,
      roles: [["element", spec.element, spec.keyOrder]],
      model: (elements) => new SetModel(spec, elements),
      adders: ["add", "addAll"],
      keyed: 1,
      refusesRepeats: false,
      failsFast: false,
      printed: (set) => new Set(drain(set)),
      contents: [[1], [3], [0], [2], [1]],
      operations: OPERATIONS,
      foreign: [...OPERATIONS.map(({ name }) => name), "equals"],
      puts: {
        intern: (self, element) => self.call("intern", element),
        put: (self, element) => self.call("put", element),
        add: (self, element) => ignoring(self.call("add", element)),
        addAll: (self, element) => self.call("addAll", list([element])),
      },
      removals: { delete: (self, element) => self.call("delete", element) },
      fillers: (domains) => ({ fromJSON: byJson((item) => jsonIn(nth(domains, 0), item)) }),
      finders: { has: Boolean },
      views: () => [],
    },
    target,
    (context) => [...mapCases(context), ...algebraCases(context)],
  );
}
