// The forms of a hand-written class: each way to key a `Map`, and to start an array.

import { compileFunction } from "node:vm";
import type { Order } from "../spec/spec.js";
import type { TypeNode } from "../spec/type-node.js";
import { compareCode, mapKeyOf, nestedKeyOf, withHelpers } from "./expressions.js";
import { arrayStarts, type Given } from "./peers/given.js";
import { gridOf } from "./samples.js";

/** Code for some of what a hand-written class is given. */
export type Fields = { readonly [Name in keyof Given]?: string | undefined };

export interface Form {
  readonly name: string;
  readonly fields: Fields;
}

export function idCode(type: TypeNode): string {
  return `(item) => ${mapKeyOf(type, "item")}`;
}

/** Whether a `Map` compares this type as the spec does. */
export function isOwnId(type: TypeNode): boolean {
  return mapKeyOf(type, "item") === "item";
}

/** One Map, and a Map of Maps too if the key has parts and the class keeps no order. */
export function keyForms(type: TypeNode, mayNest: boolean, more: Fields = {}): Form[] {
  const nested = nestedKeyOf(type, "item");
  const name = gridOf(type) ? "packed numbers" : nested ? "joined strings" : "Map";
  const flat = { name, fields: { keyId: idCode(type), ...more } };
  if (nested === undefined || !mayNest) return [flat];
  const [outerId, keyId] = nested.map((code) => `(item) => ${code}`);
  return [flat, { name: "nested Maps", fields: { outerId, keyId, ...more } }];
}

/** Loops over the cells of a box, if the type has boxes. */
export function eachCellCode(type: TypeNode): string | undefined {
  const grid = gridOf(type);
  if (grid === undefined) return undefined;
  const fields = grid.bits.map((_, at) => JSON.stringify(grid.names?.[at] ?? at));
  const loops = fields.map(
    (field, at) => `for (let i${at} = low[${field}]; i${at} <= high[${field}]; i${at}++)`,
  );
  const cells = fields.map((field, at) => (grid.names ? `${field}: i${at}` : `i${at}`)).join(", ");
  const key = grid.names ? `{ ${cells} }` : `[${cells}]`;
  return `(low, high, visit) => { ${loops.toReversed().join(" ")} visit(${key}); }`;
}

export function inEachStart({ name, fields }: Form): Form[] {
  return Object.entries(arrayStarts).map(([label, start]) => ({
    name: `${name}, ${label}`,
    fields: { ...fields, start: String(start) },
  }));
}

export function objectCode(fields: Fields): string {
  const given = Object.entries(fields).filter(([, code]) => code !== undefined);
  return `{ ${given.map(([name, code]) => `${name}: ${code}`).join(", ")} }`;
}

export function evaluateFields(fields: Fields): Given {
  return compileFunction(withHelpers(`return ${objectCode(fields)};`))() as Given;
}

type Sorted = readonly [order: Order | undefined, type: TypeNode];

/** The last argument of the constructor, if the spec sorts its keys or its values by a comparator. */
export function comparatorsOf(keys: Sorted, values?: Sorted): object | undefined {
  const [compareKeys, compareValues] = [keys, values].map((sorted) =>
    sorted?.[0]?.kind === "comparator" ? compareCode(sorted[1]) : undefined,
  );
  return compareKeys || compareValues ? evaluateFields({ compareKeys, compareValues }) : undefined;
}
