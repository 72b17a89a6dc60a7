// The two ways in which a map holds its entries, as the code that its members are written over.

import type { MapPlan, RowsPlan } from "../../../plan/kinds/map.js";
import type { Spec } from "../../../spec/spec.js";
import type { TypeNode } from "../../../spec/type-node.js";
import type { Role } from "../role.js";
import { lines, NO_CODE } from "../templates.js";

type Part = "keys" | "values" | "entries";

/**
 * A map's store. Where a piece takes no `store` or `key`, those are `this.store` and `key`. Its class
 * also has `load`, `clear` and `copyFrom`, and if it is sorted the searches by order.
 */
export interface StoreCode {
  readonly size: (store: string) => string;
  readonly iterator: (part: Part) => string;
  /** An iterable of the entries, which holds only until the next change. */
  readonly entries: (store: string) => string;
  /** Statements that call a function with each value, its key and `this`. */
  readonly visitAll: (visit: string) => string;

  // For these, `key` may be anything. A read that `isUse` makes it the newest key, in order of access.
  readonly has: (store: string) => string;
  readonly returnValue: (isUse: boolean) => string;
  readonly returnDeleted: string;

  // For these, it has been checked. The statement `find` comes before the next three.
  readonly find: string;
  readonly isFound: string;
  readonly found: (isUse: boolean) => string;
  /** Statements that give the key that was found a value, though user code has run since. */
  readonly replace: (value: string) => string;
  readonly put: (store: string, key: string, value: string) => string;
  /** As `put`, for a key that is absent. */
  readonly add: (store: string, key: string, value: string) => string;

  /** Statements that give back storage, and that do so for good once no more keys will come. */
  readonly trim: string;
  readonly pack: (store: string) => string;
}

/** What the one iterator class of a map's or a set's rows knows. */
export interface IteratorCode {
  /** The type of the argument that says what it gives, if there is a choice. */
  readonly Part: string | false;
  readonly item: string;
}

/** For the parts that the `members` give. A set's values are its keys. */
export function iteratorCode({ kind, members }: Pick<Spec, "kind" | "members">): IteratorCode {
  const isMap = kind === "map";
  const values = isMap ? "store.valueAt(id)" : "store.keyAt(id)";
  const items = { keys: "store.keyAt(id)", values, entries: `[store.keyAt(id), ${values}]` };
  const aliases: Partial<Record<string, Part>> = isMap
    ? { iterator: "entries" }
    : { iterator: "keys", values: "keys" };
  const wanted = members.map((name) => aliases[name] ?? name);
  const parts = (["keys", "values", "entries"] as const).filter((part) => wanted.includes(part));
  const choices = parts.slice(0, -1).map((part) => `this.part === "${part}" ? ${items[part]} : `);
  return {
    Part: parts.length > 1 && parts.map((part) => `"${part}"`).join(" | "),
    item: choices.join("") + items[parts.at(-1) ?? "entries"],
  };
}

export function rowIterator(spec: Pick<Spec, "kind" | "members">, part: Part): string {
  return `new RowIterator(new Cursor(this.store)${iteratorCode(spec).Part ? `, "${part}"` : ""})`;
}

/** Statements that run one more for each `id` of `store`, whatever it changes. */
export function forEachRow(statement: string): string {
  return `const { store } = this;
    const cursor = new Cursor(store);
    for (let id = cursor.advance(); id >= 0; id = cursor.advance()) ${statement}`;
}

/** Each value lies in its key's row. */
export function rowsCode({ spec, movesKeys }: MapPlan, { keys }: RowsPlan): StoreCode {
  const found = (isUse: boolean): string =>
    `this.store.${isUse && spec.ordering === "access" ? "use" : "valueAt"}(id)`;
  const lookUp = "const id = this.store.idOf(key);";
  const replace = (value: string): string => `this.store.replace(id, ${value});`;
  return {
    size: (store) => `${store}.keyCount`,
    iterator: (part) => rowIterator(spec, part),
    entries: (store) => `${store}.entries()`,
    visitAll: (visit) => forEachRow(`${visit}(store.valueAt(id), store.keyAt(id), this);`),
    has: (store) => `${store}.idOf(key) >= 0`,
    returnValue: (isUse) => `${lookUp}\nreturn id < 0 ? undefined : ${found(isUse)};`,
    returnDeleted: lines([
      lookUp,
      `if (id >= 0) this.store.${keys.recycled ? "remove" : "dropKey"}(id);`,
      "return id >= 0;",
    ]),
    find: "const id = this.store.find(key);",
    isFound: "id >= 0",
    found,
    replace: (value) =>
      movesKeys
        ? `// The callback may have changed this map.\nif (this.store.holds(id, key)) ${replace(value)}\nelse this.store.put(key, ${value});`
        : replace(value),
    put: (store, key, value) => `${store}.put(${key}, ${value})`,
    add: (store, key, value) => `${store}.add(${key}, ${value})`,
    trim: `this.store.${keys.recycled ? "trim" : "trimKeys"}();`,
    pack: (store) => (keys.mutable ? NO_CODE : `${store}.pack();`),
  };
}

/** A native `Map`, which holds each value as it would lie in a cell. */
export function nativeCode(node: TypeNode, { intrinsics, type }: Role, Entry: string): StoreCode {
  const map = "this.store.map";
  const outward = (value: string): string => intrinsics.copy(value, true);
  const givesOwn = outward("value") === "value";
  const mapped = (items: string, convert: string): string =>
    `lasting(mapped(${items}, ${convert}))`;
  const entries = (from: string): string =>
    givesOwn ? from : mapped(from, `([key, value]): ${Entry} => [key, ${outward("value")}]`);
  const iterators: Record<Part, string> = {
    keys: `${map}.keys()`,
    values: givesOwn
      ? `${map}.values()`
      : mapped(`${map}.values()`, `(value): ${type} => (${outward("value")})`),
    entries: givesOwn ? `${map}.entries()` : entries(map),
  };
  const find = `const found = ${map}.get(key);`;
  const put: StoreCode["put"] = (store, key, value) =>
    `${store}.map.set(${key}, ${intrinsics.copy(value, false)})`;
  const isOptional = node.kind === "nullable" && node.orUndefined;
  const isOpen = !isOptional && intrinsics.test("value") === "true";
  return {
    size: (store) => `${store}.map.size`,
    iterator: (part) => iterators[part],
    entries: (store) => entries(`${store}.map`),
    visitAll: (visit) =>
      `${map}.forEach((value, key) => ${visit}(${outward("value")}, key, this));`,
    has: (store) => `${store}.map.has(key)`,
    returnValue: () =>
      givesOwn
        ? `return ${map}.get(key);`
        : `${find}\nreturn found === undefined ? undefined : ${outward("found")};`,
    returnDeleted: `return ${map}.delete(key);`,
    find,
    isFound: `found !== undefined${isOptional || isOpen ? ` || ${map}.has(key)` : ""}`,
    found: () => (isOpen ? `found as ${type}` : outward("found")),
    replace: (value) => `${put("this.store", "key", value)};`,
    put,
    add: put,
    trim: "// A Map does that by itself.",
    pack: () => NO_CODE,
  };
}
