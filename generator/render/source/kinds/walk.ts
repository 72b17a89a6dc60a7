// Code for a loop over the entries of a store, so that a member is written once for every layout.

import type { Role } from "../role.js";
import { NO_CODE } from "../templates.js";

/** Each function takes code for the store. */
export interface Walk {
  /** What goes between the parentheses of a `for`. */
  readonly over: (store: string) => string;
  /** The same for a loop that reads no value. */
  readonly overKeys: (store: string) => string;
  /** Inside the loop: the key for the user, the key only for storing or finding, and the value. */
  readonly key: (store: string) => string;
  readonly peek: (store: string) => string;
  readonly value: (store: string) => string;
  /** Statements that put those keys in a variable with the name of their role. */
  readonly bindKey: (store: string) => string;
  readonly bindPeek: (store: string) => string;
  /** The variable that stands for the entry when it is to be removed, and the type of an array of those. */
  readonly handle: string;
  readonly Handles: string;
}

/** Over the native `Map` in a field. `value` names a variable. */
export function mapWalk(field: string, key: Role, value: string): Walk {
  return {
    over: (store) => `const [${key.name}, ${value}] of ${store}.${field}`,
    overKeys: (store) => `const ${key.name} of ${store}.${field}.keys()`,
    key: () => key.name,
    peek: () => key.name,
    value: () => value,
    bindKey: () => NO_CODE,
    bindPeek: () => NO_CODE,
    handle: key.name,
    Handles: key.arrayType,
  };
}

/** Over a key index. `value` gives code for the value of the key `id`. */
export function indexWalk(key: Role, value: Walk["value"]): Walk {
  const over = (store: string): string =>
    `let id = ${store}.firstKey(); id >= 0; id = ${store}.nextKey(id)`;
  const keyAt = (store: string): string => `${store}.keyAt(id)`;
  const peek = key.intrinsics.copied ? (store: string) => `${store}.peekKey(id)` : keyAt;
  return {
    over,
    overKeys: over,
    key: keyAt,
    peek,
    value,
    bindKey: (store) => `const ${key.name} = ${keyAt(store)};`,
    bindPeek: (store) => `const ${key.name} = ${peek(store)};`,
    handle: "id",
    Handles: "number[]",
  };
}
