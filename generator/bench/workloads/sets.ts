import type { InternerSpec, SetSpec } from "../../spec/sibling-spec.js";
import { plural } from "../../spec/words.js";
import { comparatorsOf } from "../forms.js";
import { draw, type Samples } from "../samples.js";
import type { Sizes, Workload } from "../workload.js";
import { asking, drawKeys } from "./maps.js";

// The members that both contenders have.
type AnySet = Pick<Set<unknown>, "has" | "delete"> &
  Record<"add" | "put", (element: unknown) => unknown>;

interface SetClass {
  new (elements?: [], comparators?: object): AnySet;
  builder?(comparators?: object): { add(element: unknown): unknown; build(): AnySet };
}

type Interner = Record<"intern" | "idOf" | "at", (argument: unknown) => unknown>;

/** The member by which a mutable set is filled. */
export function adderOf({ members }: SetSpec): "add" | "put" {
  return members.includes("put") && !members.includes("add") ? "put" : "add";
}

export async function setWorkload(
  spec: SetSpec,
  contender: unknown,
  { pairs }: Sizes,
  samples: Samples,
): Promise<Workload> {
  const { keys, absent } = await drawKeys(spec.element, pairs, samples);
  const comparators = comparatorsOf([spec.keyOrder, spec.element]);
  const [Class, adder] = [contender as SetClass, adderOf(spec)];
  const has = (set: AnySet, element: unknown): boolean => set.has(element);
  const workload: Workload<AnySet> = {
    description: plural(keys.length, "element"),
    items: keys.length,
    build() {
      const builder = Class.builder?.(comparators);
      if (builder) {
        for (const element of keys) builder.add(element);
        return builder.build();
      }
      const set = comparators ? new Class([], comparators) : new Class();
      for (const element of keys) set[adder](element);
      return set;
    },
    steps: () => [
      asking("has, element present", draw(keys, pairs, 3), has),
      asking("has, element absent", absent, has),
      asking<AnySet>("delete", keys, (set, element) => set.delete(element)),
    ],
  };
  return workload as Workload;
}

export async function internerWorkload(
  spec: InternerSpec,
  contender: unknown,
  { pairs }: Sizes,
  samples: Samples,
): Promise<Workload> {
  const { keys, absent } = await drawKeys(spec.element, pairs, samples);
  const workload: Workload<Interner> = {
    description: plural(keys.length, "element"),
    items: keys.length,
    build() {
      const interner = new (contender as new () => Interner)();
      for (const element of keys) interner.intern(element);
      return interner;
    },
    steps: () => [
      asking<Interner>("intern, element present", draw(keys, pairs, 3), (own, element) =>
        own.intern(element),
      ),
      asking<Interner>("idOf, element absent", absent, (own, element) => own.idOf(element)),
      asking<Interner>(
        "at",
        draw([...keys.keys()], pairs, 4),
        (own, id) => own.at(id) !== undefined,
      ),
    ],
  };
  return workload as Workload;
}
