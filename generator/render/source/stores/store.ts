import type { KeyPlan } from "../../../plan/key-plan.js";
import { constantCase, generics } from "../../../types/code.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";

/** What every value store is made from. */
export interface StoreRequest {
  readonly Class: string;
  readonly key: Role;
  readonly value: Role;
  readonly keyPlan: KeyPlan;
  /** What the kind's own templates know, such as `mutable`, `implements` and `spelling`. */
  readonly context: object;
}

export interface AddedStore {
  readonly Store: string;
  /** What the templates of its iterators need to know besides. */
  readonly iteratorContext?: object;
}

export function genericsOf(...roles: readonly Role[]): string {
  return generics(...roles.map((role) => role.intrinsics.parameters));
}

/** Declares the most values in a short run, and gives the constant's name. */
export function shortLimitConstant(
  file: SourceFile,
  value: Role,
  plan: { shortLimit: number },
): string {
  const name = file.member(constantCase(["most short", `${value.name}s`]));
  file.scope.declare(`const ${name} = ${plan.shortLimit};`);
  return name;
}
