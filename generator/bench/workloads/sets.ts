// The rounds of a set, an interner and a Bloom filter.
import type { BloomFilterSpec, InternerSpec, SetSpec } from "../../spec/sibling-spec.js";
import { plural } from "../../spec/words.js";
import { comparatorsOf } from "../forms.js";
import { draw, drawKeys } from "../samples.js";
import { DESTROYS, filling, step, type Members, type Plan, type Setting } from "../workload.js";

/** The member by which a set, or its builder, is filled. */
export function adderOf({ members }: SetSpec): "add" | "put" {
  return members.includes("put") && !members.includes("add") ? "put" : "add";
}

export async function setWorkload(
  spec: SetSpec,
  { contender, pairs, samples }: Setting,
): Promise<Plan<Members<"add" | "put" | "has" | "delete">>> {
  const { present, absent } = await drawKeys(spec.element, pairs, samples);
  const adder = adderOf(spec);
  return {
    description: plural(present.length, "element"),
    items: present.length,
    build: filling(contender, comparatorsOf([spec.keyOrder, spec.element]), (m) => {
      for (const element of present) m[adder](element);
    }),
    steps: [
      step("has, element present", draw(present, pairs, 3), (m, element) => m.has(element)),
      step("has, element absent", absent, (m, element) => m.has(element)),
      step("delete", present, (m, element) => m.delete(element), DESTROYS),
    ],
  };
}

export async function internerWorkload(
  spec: InternerSpec,
  { contender, pairs, samples }: Setting,
): Promise<Plan<Members<"intern" | "idOf" | "at">>> {
  const { present, absent } = await drawKeys(spec.element, pairs, samples);
  return {
    description: plural(present.length, "element"),
    items: present.length,
    build: filling(contender, undefined, (m) => {
      for (const element of present) m.intern(element);
    }),
    steps: [
      step("intern, element present", draw(present, pairs, 3), (m, element) => m.intern(element)),
      step("idOf, element absent", absent, (m, element) => m.idOf(element)),
      step("at", draw([...present.keys()], pairs, 4), (m, id) => m.at(id) !== undefined),
    ],
  };
}

type Filter = Members<"put" | "mightContain">;

const RATE = 0.01;

export async function bloomFilterWorkload(
  spec: BloomFilterSpec,
  { contender, pairs, samples }: Setting,
): Promise<Plan<Filter>> {
  const Class = contender as new (expectedInsertions: number, rate: number) => Filter;
  const all = await samples(spec.element, 2 * pairs);
  const [present, absent] = [all.filter((_, i) => i % 2 === 0), all.filter((_, i) => i % 2 === 1)];
  const misses = step("mightContain, absent", absent, (m: Filter, item) => m.mightContain(item));
  return {
    description: `${plural(present.length, "element")}, for ${100 * RATE}% false positives`,
    items: present.length,
    build() {
      const filter = new Class(present.length, RATE);
      for (const element of present) filter.put(element);
      return filter;
    },
    steps: [
      step("mightContain, present", present, (m, item) => m.mightContain(item)),
      // A Set is never wrong, so the two can only agree that they are seldom wrong.
      { ...misses, run: (m) => Number(misses.run(m) <= 2 * RATE * absent.length + 8) },
    ],
  };
}
