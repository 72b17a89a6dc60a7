// Reads the functions and samples that a spec names from the user's module.

import type { CustomNode, UserType } from "../../spec/type-node.js";
import { isObject, show } from "./values.js";

export type UserFunction = (...values: unknown[]) => unknown;

/** The suite cannot make values of a type. The message says what to add to the spec. */
export class SamplesError extends Error {
  override readonly name = "SamplesError";
}

function exported(module: unknown, name: string): unknown {
  return isObject(module) ? Reflect.get(module, name) : undefined;
}

export function userFunction(user: UserType, module: unknown, name: string): UserFunction {
  const found = exported(module, name);
  if (typeof found === "function") return found as UserFunction;
  throw new SamplesError(`${user.from} exports no function ${name}, which ${user.name} needs.`);
}

export function userSamples(user: UserType, module: unknown): readonly unknown[] {
  if (user.samples === undefined) {
    throw new SamplesError(
      `Cannot make values of ${user.name}. Export an array of distinct ones from ${user.from}, ` +
        `and name it in the spec: types.${user.name}.samples.`,
    );
  }
  const found = exported(module, user.samples);
  if (Array.isArray(found) && found.length > 0) return found;
  throw new SamplesError(
    `The samples of ${user.name} must be an array with at least one value, ` +
      `but the export ${user.samples} of ${user.from} is ${show(found)}.`,
  );
}

/**
 * Other objects that `equals` takes for `sample`, found among its copy and the copies with one
 * field changed: in case, or to what one of `donors` has there.
 */
export function equalTwins(
  sample: unknown,
  donors: readonly unknown[],
  equals: UserFunction,
): unknown[] {
  if (!isObject(sample)) return [];
  const copy = (changes: object): unknown =>
    Object.assign(
      Array.isArray(sample) ? [] : Object.create(Object.getPrototypeOf(sample)),
      sample,
      changes,
    );
  const changes = Object.entries(sample).flatMap(([name, field]: [string, unknown]) => {
    const cased = typeof field === "string" ? [field.toUpperCase(), field.toLowerCase()] : [];
    const donated = donors.map((donor) => exported(donor, name));
    return [...cased, ...donated].map((other) => ({ [name]: other }));
  });
  return [{}, ...changes].flatMap((change) => {
    try {
      const twin = copy(change);
      return equals(sample, twin) && equals(twin, sample) ? [twin] : [];
    } catch {
      // An object with private or internal state cannot be copied this way.
      return [];
    }
  });
}

/** Describes two values that the user's `equals` calls equal and their `hash` does not, if it finds any. */
export function hashDisagreement(node: CustomNode, module: unknown): string | undefined {
  const hash = userFunction(node.user, module, node.hash);
  const equals = userFunction(node.user, module, node.equals);
  const samples = userSamples(node.user, module).slice(0, 200);
  for (const a of samples) {
    if (!equals(a, a)) return `${node.equals}(a, a) is false for\n  a = ${show(a)}`;
    const twins = equalTwins(a, samples.slice(0, 8), equals);
    for (const b of [...samples.filter((other) => equals(a, other)), ...twins]) {
      const [hashA, hashB] = [hash(a), hash(b)];
      if (Object.is(hashA, hashB) || hashA === hashB) continue;
      return [
        `${node.equals}(a, b) is true, but ${node.hash}(a) is ${show(hashA)} and ${node.hash}(b) is ${show(hashB)}, for`,
        `  a = ${show(a)}`,
        `  b = ${show(b)}`,
      ].join("\n");
    }
  }
  return undefined;
}
