// Samples of the types whose values are stored themselves, not copied.

import type { CustomNode, Holding, IdentityNode, OpaqueNode } from "../../spec/type-node.js";
import { scalarNamed } from "../../types/scalars/index.js";
import { nth } from "../script/choices.js";
import { directed, misfits, NO_JSON, type Sampler } from "./sampler.js";
import { equalTwins, userFunction, userSamples } from "./user-module.js";
import { byReference, isObject, leafJson } from "./values.js";

type Compare = (a: unknown, b: unknown) => unknown;

/** `forms[i]` holds sample `i` and its respelling. */
function referenceSampler(
  forms: readonly (readonly [unknown, unknown])[],
  compare?: Compare,
): Sampler {
  const give: Sampler["give"] = (index, respelled) =>
    byReference(nth(forms, index)[respelled ? 1 : 0]);
  return {
    size: forms.length,
    variations: 1,
    fixedWidth: false,
    give,
    stored: give,
    json: () => NO_JSON,
    compare(a, b, direction) {
      if (compare === undefined) throw new TypeError("This type has no order of its own");
      return directed(Number(compare(give(a, false), give(b, false))), direction);
    },
    misfits: misfits([null, undefined], "TypeError"),
  };
}

/** With `present`, leaves out null and undefined, which a nullable around it supplies. */
export function parameterSampler(count: number, present: boolean, keepsZero: boolean): Sampler {
  const awkward = [
    1,
    "a",
    undefined,
    {},
    NaN,
    {},
    0,
    null,
    "1",
    "",
    false,
    1n,
    [],
    Symbol("s"),
    0.5,
  ];
  const values: unknown[] = awkward.filter((x) => !present || (x !== undefined && x !== null));
  for (let n = 2; values.length < count; n++) values.push(n, `item ${n}`, { sample: n });
  return mixedSampler(values.slice(0, count), keepsZero);
}

/** Values of any types, equal as in `Map`. Where a class `keepsZero`, -0 is no other spelling of 0. */
function mixedSampler(values: readonly unknown[], keepsZero: boolean): Sampler {
  const sampler = referenceSampler(values.map((x) => [x, x === 0 && !keepsZero ? -0 : x]));
  return {
    ...sampler,
    stored: (index) => sampler.give(index, false),
    json(index) {
      const value = values[index];
      if (typeof value === "bigint") return { $bigint: String(value) };
      if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
      return isObject(value) || typeof value === "symbol" ? NO_JSON : leafJson(value);
    },
    misfits: [],
  };
}

function samplesHeld(held: Holding, count: number): readonly unknown[] {
  if (held === "function") return Array.from({ length: count }, (_, n) => () => n);
  if (held === "symbol") return Array.from({ length: count }, (_, n) => Symbol(n));
  return held.kind === "literals" ? held.values : scalarNamed(held.name).samples.ascending(count);
}

/** A class cannot tell one global or generic type from another, so any object stands for those. */
export function opaqueSampler({ holds }: OpaqueNode, count: number, keepsZero: boolean): Sampler {
  if (holds === "anything") return parameterSampler(count, false, keepsZero);
  const lists =
    holds === "present"
      ? [Array.from({ length: count }, (_, sample) => ({ sample }))]
      : holds.map((held) => samplesHeld(held, count));
  const inTurn = Array.from({ length: count }, (_, n) =>
    lists.flatMap((list) => list.slice(n, n + 1)),
  );
  const kinds = new Set(lists.flat().map((value) => typeof value));
  const strangers = holds === "present" ? [] : ["0", 0, 1n, true, Symbol("stranger"), {}];
  return {
    ...mixedSampler([...new Set(inTurn.flat())].slice(0, count), keepsZero),
    misfits: misfits(
      [null, undefined, ...strangers.filter((other) => !kinds.has(typeof other))],
      "TypeError",
    ),
  };
}

/** Any object will do, unless the user's `compare` is to read it. */
export function identitySampler(node: IdentityNode, count: number, module: unknown): Sampler {
  const { user } = node;
  const compare = node.compare === undefined ? undefined : userFunction(user, module, node.compare);
  const own = compare !== undefined || user.samples !== undefined;
  const values = [...new Set(own ? userSamples(user, module) : [])].slice(0, count);
  while (compare === undefined && values.length < count)
    values.push({ [user.name]: values.length });
  const forms = values.map((value) => [value, value] as const);
  return referenceSampler(forms, compare);
}

export function customSampler(node: CustomNode, count: number, module: unknown): Sampler {
  const { user } = node;
  const equals = userFunction(user, module, node.equals);
  const compare = node.compare === undefined ? undefined : userFunction(user, module, node.compare);
  const values: unknown[] = [];
  for (const sample of userSamples(user, module)) {
    if (values.length < count && !values.some((other) => equals(other, sample)))
      values.push(sample);
  }
  const forms = values.map((value) => [value, equalTwins(value, [], equals)[0] ?? value] as const);
  return referenceSampler(forms, compare);
}

/** Two objects for each sample of the struct of the fields. */
export function byFieldsSampler(fields: Sampler): Sampler {
  const made = new Map<number, unknown>();
  const give: Sampler["give"] = (index, respelled) => {
    const slot = 2 * index + Number(respelled);
    if (!made.has(slot)) made.set(slot, byReference(fields.give(index, respelled)));
    return made.get(slot);
  };
  return {
    ...fields,
    column: undefined,
    fixedWidth: false,
    give,
    stored: give,
    json: () => NO_JSON,
    misfits: fields.misfits.filter((misfit) => isObject(misfit.give()) || !misfit.culprit),
  };
}
