import type { Order } from "../spec/spec.js";
import type { TypeNode } from "../spec/type-node.js";
import { typeOf } from "../types/index.js";
import { Scope } from "../types/scope.js";
import type { Type } from "../types/type.js";

/** How a key index finds an id. `search` is by the order alone. */
export type Lookup = "direct" | "native" | "hash" | "search";

/** How a key index orders its keys. */
export type KeyOrder = "arrival" | "tree" | "ranked";

export interface KeyPlan {
  readonly lookup: Lookup;
  readonly order: KeyOrder;
  /** Keys can be removed. */
  readonly removable: boolean;
}

/** A type's facts, for decisions that write no code. */
export function factsOf(node: TypeNode): Type {
  return typeOf(node, { scope: new Scope(), words: ["item"] });
}

export function planKeys(type: Type, order: Order | undefined, removable: boolean): KeyPlan {
  return {
    lookup: lookupFor(type, order),
    order: order === undefined ? "arrival" : removable ? "tree" : "ranked",
    removable,
  };
}

function lookupFor(type: Type, order: Order | undefined): Lookup {
  // A comparator decides equality too, so no hash could agree with it.
  if (order?.kind === "comparator") return "search";
  if (type.cardinality !== undefined) return "direct";
  return type.native ? "native" : "hash";
}
