import type { Order } from "../spec/spec.js";
import type { TypeNode } from "../spec/type-node.js";
import { fitsWord, isBoxed } from "../types/column.js";
import { typeOf } from "../types/index.js";
import { Scope } from "../types/scope.js";
import type { Type } from "../types/type.js";

/** Up to this many keys, or values of a linked set, are scanned and not hashed. */
export const MOST_SCANNED = 8;

/** A box of more dimensions than this is seldom full enough. */
const MOST_SIDES = 3;

/** How a key index orders its keys. */
export type KeyOrder = "arrival" | "tree" | "ranked";

/**
 * How a key index finds an id: the rows are a `table`, or `slots` or a native `map` lead to them.
 * `text` changes between the last two, `short` packs short strings into slots and maps the others,
 * and `search` goes by the order alone.
 */
export type Way = "table" | "slots" | "map" | "text" | "short" | "search";

/** Where a search starts: at a union's number, at the low bits of keys while they lie close, or at a hash. */
export type Home = "ordinal" | "close" | "hash";

export interface KeyPlan {
  readonly way: Way;
  readonly home: Home;
  /** A key can be read back from its id. */
  readonly keepsKeys: boolean;
  readonly order: KeyOrder;
  /** Keys can be added once it is built, and all cleared. */
  readonly mutable: boolean;
  /** Keys can be removed one by one. */
  readonly removable: boolean;
  /** A new key takes the id of a removed one, so that no id ever changes. The owner keeps the order. */
  readonly recycled?: boolean;
}

/** A type's facts, for decisions that write no code. */
export function factsOf(node: TypeNode): Type {
  return typeOf(node, { scope: new Scope(), words: ["item"] });
}

export function planKeys(
  type: Type,
  order: Order | undefined,
  removable: boolean,
  mutable: boolean = removable,
): KeyPlan {
  return {
    way: wayFor(type, order, removable),
    home: homeFor(type),
    keepsKeys: true,
    order: order === undefined ? "arrival" : mutable ? "tree" : "ranked",
    mutable,
    removable,
  };
}

/** The plan for an owner that never walks its keys, reads one back, or holds an id across a change. */
export function unordered(type: Type, plan: KeyPlan): KeyPlan {
  if (plan.order !== "arrival") return plan;
  if (plan.way === "slots" && !isBoxed(type)) return { ...plan, way: "table" };
  return { ...plan, keepsKeys: plan.way !== "map" || plan.removable };
}

/** The plan for strings that may be more than a native `Map` holds. */
export function unlimited(type: Type, plan: KeyPlan): KeyPlan {
  return plan.way === "map" && type.isText === true ? { ...plan, way: "text" } : plan;
}

/** The plan for strings that never go, beside which nothing is boxed. */
export function packing(type: Type, plan: KeyPlan): KeyPlan {
  const packs = plan.way === "map" && type.isText === true && plan.order !== "ranked";
  return packs ? { ...plan, way: "short" } : plan;
}

/** The plan with ids that never change. */
export function recycling(plan: KeyPlan): KeyPlan {
  return { ...plan, recycled: true };
}

/** To free a slot it needs its neighbours' hashes, which are dear to work out again from references. */
export function keepsHash(type: Type, { way, recycled = false }: KeyPlan): boolean {
  return recycled && (way === "slots" || way === "text") && isBoxed(type);
}

function wayFor(type: Type, order: Order | undefined, removable: boolean): Way {
  // A comparator decides equality too, so no hash could agree with it.
  if (order?.kind === "comparator") return "search";
  if (!type.native) return "slots";
  return type.isText === true && removable ? "text" : "map";
}

function homeFor({ cardinality, columns }: Type): Home {
  if (cardinality !== undefined) return "ordinal";
  const areWords = columns.every(({ storage }) => fitsWord(storage));
  return areWords && columns.length > 0 && columns.length <= MOST_SIDES ? "close" : "hash";
}
