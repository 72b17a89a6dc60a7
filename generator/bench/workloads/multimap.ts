import type { MultimapSpec } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { holdsAnything } from "../../spec/types/inspect.js";
import { plural } from "../../spec/words.js";
import { scalarNamed } from "../../types/scalars/index.js";
import { comparatorsOf } from "../forms.js";
import { boxesOf, distinctPairs, draw, drawKeys, drawValues } from "../samples.js";
import { DESTROYS, filling, ONCE, step, visit } from "../workload.js";
import type { Members, Plan, Setting } from "../workload.js";

type Asked = "count" | "containsKey" | "firstValue" | "containsEntry";
type Walked = "forEach" | "forEachValue" | "forEachWithin";

interface Multimap extends Members<"put" | "remove" | Asked | Walked> {
  removeAll(key: unknown): readonly unknown[];
  get(key: unknown): Iterable<unknown>;
  valuesOf(key: unknown): readonly unknown[];
  span(key: unknown): { values: ArrayLike<unknown>; start: number; end: number };
  group(key: unknown): Iterable<unknown>;
  groups(): Iterable<[unknown, Iterable<unknown>]>;
  copyValuesWithin(low: unknown, high: unknown, target: unknown[]): number;
}

/** The types whose column, in a span, holds the values themselves. */
function isOwnColumn(type: TypeNode): boolean {
  if (type.kind === "scalar") return ["number", "string"].includes(scalarNamed(type.name).typeText);
  return ["parameter", "opaque", "identity"].includes(type.kind);
}

export async function multimapWorkload(
  spec: MultimapSpec,
  { contender, pairs, perKey, samples }: Setting,
): Promise<Plan<Multimap>> {
  const { present, absent } = await drawKeys(spec.key, Math.ceil(pairs / perKey), samples);
  const keys = draw(present, pairs, 1);
  const values = await drawValues(spec.value, pairs, samples);
  const probes = draw(present, pairs, 3);
  const boxes = boxesOf(spec.key, present);
  const comparators = comparatorsOf([spec.keyOrder, spec.key], [spec.valueOrder, spec.value]);
  const isList = spec.collection === "list";
  const size = isList ? pairs : distinctPairs(keys, values).length;

  // A list finds a value by scanning its key's values, so long lists get fewer of these calls.
  const searched = keys.slice(0, present.length * 64);
  const removed = searched.slice(0, Math.ceil(searched.length / 2));
  // Which value of a set comes first is up to the class, and `undefined` may be one of them.
  const hasFirst = isList || !(spec.value.kind === "nullable" || holdsAnything(spec.value));
  const readsSpans = isOwnColumn(spec.value);
  const target: unknown[] = [];
  const perValue = (member: string, among: unknown[], walk: (m: Multimap, key: unknown) => void) =>
    step(`${member}, per value`, among, walk, { steps: size });

  return {
    description: `${plural(pairs, "pair")} drawn from ${plural(present.length, "key")}`,
    items: pairs,
    size,
    build: filling(contender, comparators, (m) => {
      for (let i = 0; i < pairs; i++) m.put(keys[i], values[i]);
    }),
    steps: [
      step("count, key present", probes, (m, key) => m.count(key)),
      step("count, key absent", absent, (m, key) => m.count(key)),
      step("containsKey", probes.concat(absent), (m, key) => m.containsKey(key)),
      step("firstValue", hasFirst ? probes : [], (m, key) => m.firstValue(key) !== undefined),
      step("containsEntry", searched, (m, key, i) =>
        m.containsEntry(i % 2 === 0 ? key : probes[i], values[i]),
      ),
      perValue("forEachValue", present, (m, key) => m.forEachValue(key, visit)),
      perValue("span", present, (m, key) => {
        const { values: column, start, end } = m.span(key);
        if (readsSpans) for (let at = start; at < end; at++) visit(column[at]);
        return end - start;
      }),
      perValue("valuesOf", present, (m, key) => {
        for (const value of m.valuesOf(key)) visit(value);
      }),
      {
        ...perValue("get", present, (m, key) => {
          for (const value of m.get(key)) visit(value);
        }),
        name: "for…of get, per value",
      },
      perValue("group", present, (m, key) => {
        for (const value of m.group(key)) visit(value);
      }),
      perValue("groups", ONCE, (m) => {
        for (const [, group] of m.groups()) for (const value of group) visit(value);
      }),
      perValue("forEach", ONCE, (m) => m.forEach(visit)),
      step("copyValuesWithin, per box", boxes, (m, box) => {
        const count = m.copyValuesWithin(box[0], box[1], target);
        for (let at = 0; at < count; at++) visit(target[at]);
      }),
      step("forEachWithin, per box", boxes, (m, box) => m.forEachWithin(box[0], box[1], visit)),
      step("remove", removed, (m, key, i) => m.remove(key, values[i]), DESTROYS),
      step("removeAll, per key", present, (m, key) => m.removeAll(key).length, DESTROYS),
    ],
  };
}
