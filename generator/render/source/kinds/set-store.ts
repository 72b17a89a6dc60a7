// The two ways in which a set holds its elements, as the code that its members are written over.

import type { SetPlan } from "../../../plan/kinds/set.js";
import type { Role } from "../role.js";
import { lines, NO_CODE } from "../templates.js";
import { forEachRow, rowIterator } from "./map-store.js";

/**
 * A set's or an interner's store, which is `this.store` unless a piece takes another. Its class also
 * has `load`, `clear` and `copyFrom`, and if it is sorted the searches by order.
 */
export interface SetCode {
  readonly size: (store: string) => string;
  readonly iterator: (part: "keys" | "entries") => string;
  /** An iterable of the elements, which holds only until the next change. */
  readonly elements: (store: string) => string;
  /** An iterator of the elements, only for storing or finding. */
  readonly filed: string;
  /** Statements that call `call` with each element twice, and `this`. */
  readonly visitAll: string;

  // For these, `element` may be anything.
  readonly has: string;
  readonly returnDeleted: string;
  /** A statement that adds `element`, which has been checked, unless it is present. */
  readonly put: (store: string) => string;

  /** Statements that give back storage, and that do so for good once no more elements will come. */
  readonly trim: string;
  readonly pack: (store: string) => string;
}

export function rowsCode({ spec, isNumbered }: SetPlan, element: Role): SetCode {
  const find = "this.store.find(element)";
  const isPresent = isNumbered ? "this.store.isPresent(element)" : `${find} >= 0`;
  return {
    size: (store) => `${store}.keyCount`,
    iterator: (part) => rowIterator(spec, part),
    elements: (store) => `${store}.elements()`,
    filed: "this.store.filed()",
    visitAll: forEachRow("{\nconst element = store.keyAt(id);\ncall(element, element, this);\n}"),
    has: `${element.andAccepted("element")} && ${isPresent}`.slice(" && ".length),
    returnDeleted: lines([
      `const id = ${element.ifAccepted("element", find, "-1")};`,
      "if (id >= 0) this.store.dropKey(id);",
      "return id >= 0;",
    ]),
    put: (store) => `${store}.put(element);`,
    trim: "this.store.trimKeys();",
    pack: (store) => (spec.mutability === "mutable" ? NO_CODE : `${store}.pack();`),
  };
}

/** The store's `items` are a `Set`, or an interner's `Map` of ids. */
export function nativeCode({ kind }: SetPlan["spec"]): SetCode {
  return {
    size: (store) => `${store}.items.size`,
    iterator: (part) => `this.store.items.${part}()`,
    elements: (store) => `${store}.items.keys()`,
    filed: "this.store.items.keys()",
    visitAll: "for (const element of this.store.items) call(element, element, this);",
    has: "this.store.items.has(element)",
    returnDeleted: "return this.store.items.delete(element);",
    put: (store) => `${store}.${kind === "set" ? "items.add" : "claimKey"}(element);`,
    trim: "// A native collection does that by itself.",
    pack: () => NO_CODE,
  };
}
