// Many items through growth, long stretches of holes and shrinking, with an array for the model.

import type { TypeNode } from "../../spec/type-node.js";
import { nth } from "../samples/sampler.js";
import { range } from "../script/choices.js";
import { BUDGETS, type Effort } from "../script/effort.js";
import { drain } from "../script/expectation.js";
import { invoke, member } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import type { Case } from "../suite.js";
import { check } from "./checks.js";

/** More than the 8,192 past which an index of strings hashes them itself. */
const MANY_STRINGS = 9000;

export function crowdSize(types: readonly TypeNode[], effort: Effort): number {
  const hasStrings = types.some((type) => type.kind === "scalar" && type.name === "string");
  if (effort !== "full") return BUDGETS.quick.samples;
  return hasStrings ? MANY_STRINGS : BUDGETS.full.samples;
}

/** A mutable collection of tuples, of which no two share one of their first `distinct` items. */
export interface Crowd {
  readonly domains: readonly Domain[];
  readonly sorted: boolean;
  /** The most tuples that it holds, if it has a bound. */
  readonly most?: number | undefined;
  readonly create: () => unknown;
  /** The names of its members. The last two take the first `keyed` items of a tuple. */
  readonly members: readonly [add: string, has: string, remove: string];
  readonly keyed: number;
  readonly distinct: number;
}

function run({ domains, sorted, most, create, members, keyed, distinct }: Crowd): void {
  const count = Math.min(most ?? Infinity, ...domains.slice(0, distinct).map(({ size }) => size));
  const all = range(count).map((i) => domains.map((domain) => domain.at(i)));
  const [add, has, remove] = members;
  const held = new Set<Item[]>();
  let m = create();
  const call = (name: string, items: Item[]): unknown =>
    invoke(m, name, ...items.map((item) => item.give()));
  const inOrder = (): Item[][] =>
    sorted ? [...held].sort((a, b) => nth(a, 0).rank - nth(b, 0).rank) : [...held];
  const audit = (when: string): void => {
    const wrong = (): number =>
      all.findIndex((tuple) => call(has, tuple.slice(0, keyed)) !== held.has(tuple));
    check(`${when}: the first sample for which ${has} is wrong`, wrong, -1);
    check(`${when}: size`, () => member(m, "size"), held.size);
    check(
      `${when}: [...m]`,
      () => drain(m),
      inOrder().map((tuple) => (tuple.length === 1 ? tuple[0] : tuple)),
    );
  };
  const adding = (tuples: Item[][]): void => {
    for (const tuple of tuples) if (!held.has(tuple) && held.add(tuple)) call(add, tuple);
  };
  const removing = (tuples: Item[][]): void => {
    for (const tuple of tuples) if (held.delete(tuple)) call(remove, tuple.slice(0, keyed));
  };

  adding(all.slice(0, count >> 1));
  removing(all.filter((_, i) => i % 7 === 3));
  adding(all);
  audit(`after ${count} were added`);
  for (const end of [count >> 2, count >> 1]) {
    removing(inOrder().slice(1, end));
    audit("after a long stretch was removed");
  }
  if ("clone" in (m as object)) m = invoke(m, "clone");
  adding(all.toReversed());
  audit("after they came back");
  removing(all.filter((_, i) => i % 9 > 0));
  if ("trimToSize" in (m as object)) invoke(m, "trimToSize");
  audit("after most were removed");
  held.clear();
  invoke(m, "clear");
  adding(all.slice(0, 40));
  audit("after clear");
}

export function crowdCase(crowd: Crowd): Case {
  return { name: "many items come and go", run: () => run(crowd) };
}
