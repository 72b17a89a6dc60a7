import type { KeyPlan } from "../../../plan/key-plan.js";
import { generics } from "../../../types/code.js";
import type { Role } from "../role.js";

/** What every value store is made from. */
export interface StoreRequest {
  readonly Class: string;
  readonly key: Role;
  readonly value: Role;
  readonly keyPlan: KeyPlan;
  /** What the kind's own templates know, such as `mutable`, `implements` and `spelling`. */
  readonly context: object;
}

export function genericsOf(...roles: readonly Role[]): string {
  return generics(...roles.map((role) => role.intrinsics.parameters));
}
