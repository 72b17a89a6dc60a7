// Samples of the types without parts: scalars and unions of literals.

import type { Literal } from "../../spec/type-node.js";
import type { Scalar } from "../../types/scalar.js";
import { nth } from "../script/choices.js";
import { directed, misfits, type Sampler } from "./sampler.js";
import { copyLeaf, leafJson } from "./values.js";

const STRANGERS: readonly unknown[] = [
  null,
  undefined,
  "0",
  0,
  1n,
  true,
  Symbol("stranger"),
  "long ".repeat(40),
];

/** Numbers an ascending list from both ends inward, since that is where the awkward values are. */
function fromBothEnds(ascending: readonly unknown[]) {
  const rank = (index: number): number =>
    index % 2 === 0 ? index / 2 : ascending.length - (index + 1) / 2;
  const compare: Sampler["compare"] = (a, b, direction) => directed(rank(a) - rank(b), direction);
  const at = (index: number): unknown => nth(ascending, rank(index));
  return { size: ascending.length, variations: 1, compare, at };
}

export function scalarSampler(scalar: Scalar, count: number): Sampler {
  const { samples, storage, typeText } = scalar;
  const { at, ...order } = fromBothEnds(samples.ascending(count));
  const give: Sampler["give"] = (index, respelled) => {
    const copy = copyLeaf(at(index));
    return respelled && samples.respell ? samples.respell(copy as never) : copy;
  };
  const stored: Sampler["stored"] = (index, respelled) =>
    give(index, respelled && scalar.spelled === true);
  const strangers = STRANGERS.filter((other) => other === null || typeof other !== typeof at(0));
  const numeric = storage !== "Array" && (typeText === "number" || typeText === "bigint");
  return {
    ...order,
    give,
    stored,
    json: (index, respelled) => leafJson(stored(index, respelled)),
    misfits: [
      ...misfits(samples.outOfRange ?? [], "RangeError"),
      ...misfits(strangers, "TypeError"),
      ...misfits([[0], Object.create(null), new Map(), Int8Array.of(1)], "TypeError"),
    ],
    fixedWidth: storage !== "Array",
    ...(numeric && { column: storage }),
  };
}

export function literalsSampler(values: readonly Literal[]): Sampler {
  const { at, ...order } = fromBothEnds(values);
  const lookalikes = values.slice(0, 2).map((x) => (typeof x === "string" ? `${x} ` : String(x)));
  const others = [...lookalikes, "toString", ...STRANGERS, false, 1.25];
  return {
    ...order,
    give: (index, respelled) => (respelled && at(index) === 0 ? -0 : at(index)),
    stored: at,
    json: (index) => leafJson(at(index)),
    misfits: misfits(
      others.filter((other) => !values.some((value) => value === other)),
      "TypeError",
    ),
    fixedWidth: true,
  };
}
