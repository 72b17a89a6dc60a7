// Samples of the types that wrap one other: arrays and nullables.

import type { NullableNode } from "../../spec/type-node.js";
import { nth } from "../script/choices.js";
import { directed, distinctRows, misfits, NO_JSON, type Sampler } from "./sampler.js";
import { leafJson } from "./values.js";

const LONGEST_ARRAY = 24;

/** Every sequence of digits below `base`, the short ones first. */
function* sequences(base: number): Generator<number[]> {
  for (let n = 0; ; n++) {
    const digits = [];
    for (let rest = n; rest > 0; rest = Math.floor((rest - 1) / base))
      digits.push((rest - 1) % base);
    if (digits.length > LONGEST_ARRAY) return;
    yield digits;
  }
}

export function arraySampler(item: Sampler, count: number): Sampler {
  const singles = Array.from({ length: item.variations }, (_, n) => [n + 1]);
  const head = [[0], ...singles, [], [0, 0], [0, 1], [1, 0]].map((row) =>
    row.map((index) => index % item.size),
  );
  const rows = distinctRows(count, head, sequences(Math.min(item.size, 40)));
  const each =
    (form: "give" | "stored" | "json") =>
    (index: number, respelled: boolean): unknown[] =>
      nth(rows, index).map((at) => item[form](at, respelled));
  return {
    size: rows.length,
    variations: item.variations + 2,
    fixedWidth: false,
    give: each("give"),
    stored: each("stored"),
    json(index, respelled) {
      const items = each("json")(index, respelled);
      return items.includes(NO_JSON) ? NO_JSON : items;
    },
    compare(a, b, direction) {
      const [left, right] = [nth(rows, a), nth(rows, b)];
      for (let i = 0; i < left.length && i < right.length; i++) {
        const order = item.compare(nth(left, i), nth(right, i), direction);
        if (order !== 0) return order;
      }
      return directed(left.length - right.length, direction);
    },
    misfits: [
      ...misfits([null, undefined, 7, ""], "TypeError"),
      ...item.misfits.flatMap((misfit) => [
        { ...misfit, give: () => [misfit.give()] },
        { ...misfit, give: () => [item.give(0, false), misfit.give()] },
      ]),
    ],
  };
}

/** Sample 0 is present; the absent ones come next. */
export function nullableSampler(node: NullableNode, inner: Sampler): Sampler {
  const absent = [...(node.orUndefined ? [undefined] : []), ...(node.orNull ? [null] : [])];
  const isAbsent = (index: number): boolean => index >= 1 && index <= absent.length;
  const within = (index: number): number => (index === 0 ? 0 : index - absent.length);
  const either =
    (form: "give" | "stored" | "json", convert = (value: unknown) => value) =>
    (index: number, respelled: boolean): unknown =>
      isAbsent(index) ? convert(absent[index - 1]) : inner[form](within(index), respelled);
  return {
    size: inner.size + absent.length,
    variations: inner.variations + absent.length,
    fixedWidth: inner.fixedWidth,
    give: either("give"),
    stored: either("stored"),
    json: either("json", leafJson),
    compare(a, b, direction, fields) {
      if (isAbsent(a) && isAbsent(b)) return a - b;
      if (isAbsent(a) || isAbsent(b)) return isAbsent(a) === direction.nullsLast ? 1 : -1;
      return inner.compare(within(a), within(b), direction, fields);
    },
    misfits: inner.misfits.filter((misfit) => !absent.some((value) => value === misfit.give())),
  };
}
