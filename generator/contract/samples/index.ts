import type { Field, TypeNode } from "../../spec/type-node.js";
import { holdsAnything } from "../../spec/types/inspect.js";
import { scalarNamed } from "../../types/scalars/index.js";
import { literalsSampler, scalarSampler } from "./leaves.js";
import { structSampler, tupleSampler } from "./records.js";
import {
  byFieldsSampler,
  customSampler,
  identitySampler,
  opaqueSampler,
  parameterSampler,
} from "./references.js";
import type { LoadUserModule, Sampler } from "./sampler.js";
import { arraySampler, nullableSampler } from "./wrappers.js";

export type { LoadUserModule } from "./sampler.js";
export { SamplesError } from "./user-module.js";

/** `count` distinct values of a type, or all that it has. Throws a `SamplesError` if it can make none. */
export async function samplesOf(
  type: TypeNode,
  count: number,
  load: LoadUserModule,
): Promise<unknown[]> {
  const sampler = await samplerOf(type, Math.max(count, 1), load);
  return Array.from({ length: Math.min(count, sampler.size) }, (_, i) => sampler.give(i, false));
}

/** Has at least `count` samples, if the type has that many. */
export async function samplerOf(
  type: TypeNode,
  count: number,
  load: LoadUserModule,
  keepsZero = false,
): Promise<Sampler> {
  const of = (part: TypeNode): Promise<Sampler> => samplerOf(part, count, load, keepsZero);
  const struct = async (fields: readonly Field[]): Promise<Sampler> => {
    const members = fields.map(async (field) => ({ ...field, sampler: await of(field.type) }));
    return structSampler(await Promise.all(members), count);
  };
  switch (type.kind) {
    case "scalar":
      return scalarSampler(scalarNamed(type.name), count);
    case "literals":
      return literalsSampler(type.values);
    case "struct":
      return struct(type.fields);
    case "tuple":
      return tupleSampler(await Promise.all(type.items.map((item) => of(item.type))), count);
    case "array":
      return arraySampler(await of(type.item), count);
    case "nullable": {
      const { inner } = type;
      const present = holdsAnything(inner)
        ? parameterSampler(count, true, keepsZero)
        : await of(inner);
      return nullableSampler(type, present);
    }
    case "parameter":
      return parameterSampler(count, false, keepsZero);
    case "opaque":
      return opaqueSampler(type, count, keepsZero);
    case "named":
      return of(type.shape);
    case "by-fields":
      return byFieldsSampler(await struct(type.fields));
    case "identity": {
      const needsModule = type.user.samples !== undefined || type.compare !== undefined;
      return identitySampler(type, count, needsModule ? await load(type.user) : undefined);
    }
    case "custom":
      return customSampler(type, count, await load(type.user));
  }
}

/** A type and all the types within it. */
export function nodesOf(type: TypeNode): TypeNode[] {
  if ("fields" in type) return [type, ...type.fields.flatMap((field) => nodesOf(field.type))];
  if ("items" in type) return [type, ...type.items.flatMap((item) => nodesOf(item.type))];
  if ("item" in type) return [type, ...nodesOf(type.item)];
  if ("inner" in type) return [type, ...nodesOf(type.inner)];
  return "shape" in type ? [type, ...nodesOf(type.shape)] : [type];
}
