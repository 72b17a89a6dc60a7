// The expressions that people write when a Map will not take their type as it is. They are compiled
// from text because a function that walked the type on each call would be slower than theirs.

import type { Field, TypeNode } from "../spec/type-node.js";
import { gridOf } from "./samples.js";

/** How to turn the scalars that a `Map` would tell apart wrongly into something that it can key. */
const scalarKeys: Readonly<Record<string, (value: string) => string>> = {
  caseless: (value) => `${value}.replace(/[A-Z]+/g, (upper) => upper.toLowerCase())`,
  bytes: (value) => `${value}.join()`,
  Date: (value) => `${value}.getTime()`,
};

/** Scalars whose text may hold any character, a separator included. */
const textScalars = new Set(["string", "caseless", "bytes"]);

type Part = readonly [type: TypeNode, code: string];

function fieldsOf(fields: readonly Field[], value: string): Part[] {
  return fields.map(({ name, type }) => {
    return [
      type,
      /^[a-z_]\w*$/i.test(name) ? `${value}.${name}` : `${value}[${JSON.stringify(name)}]`,
    ];
  });
}

/** The parts of a type that has a fixed number of them. */
function partsOf(type: TypeNode, value: string): Part[] | undefined {
  if (type.kind === "named") return partsOf(type.shape, value);
  if (type.kind === "tuple") return type.items.map((item, i) => [item.type, `${value}[${i}]`]);
  return "fields" in type ? fieldsOf(type.fields, value) : undefined;
}

/** Code for text that stands for a value, and can be joined with more without ambiguity. */
function textOf(type: TypeNode, value: string): string {
  switch (type.kind) {
    case "scalar": {
      const key = partKeyOf(type, value);
      return textScalars.has(type.name) ? `counted(${key})` : key;
    }
    case "literals":
      return `JSON.stringify(${value})`;
    case "nullable":
      return `(${value} == null ? String(${value}) : ${textOf(type.inner, value)})`;
    case "named":
      return textOf(type.shape, value);
    case "array":
      return `${value}.length + "[" + ${value}.map((item) => ${textOf(type.item, "item")})`;
    default:
      return partsOf(type, value) ? partKeyOf(type, value) : `idOf(${value})`;
  }
}

function joined(parts: readonly Part[]): string {
  return `\`${parts.map((part) => `\${${textOf(...part)}}`).join(",")}\``;
}

/** Code for the keys of an outer and an inner `Map`, if the type has two parts or more. */
export function nestedKeyOf(type: TypeNode, value: string): [string, string] | undefined {
  const [first, second, ...rest] = partsOf(type, value) ?? [];
  if (first === undefined || second === undefined) return undefined;
  return [partKeyOf(...first), rest.length > 0 ? joined([second, ...rest]) : partKeyOf(...second)];
}

/** Code for what stands for a value as the key of a `Map`: the value itself, if that will do. */
export function mapKeyOf(type: TypeNode, value: string): string {
  const parts = partsOf(type, value);
  const bits = gridOf(type)?.bits;
  if (parts && bits)
    return parts
      .map(([, code]) => code)
      .reduce((packed, code, i) => `((${packed} << ${bits[i]}) | ${code})`);
  return partKeyOf(type, value);
}

/** The same with no packing, since only the samples of a whole key are sure to fit. */
function partKeyOf(type: TypeNode, value: string): string {
  const parts = partsOf(type, value);
  if (parts) return joined(parts);
  switch (type.kind) {
    case "scalar":
      return scalarKeys[type.name]?.(value) ?? value;
    case "nullable": {
      const inner = partKeyOf(type.inner, value);
      return inner === value ? value : `(${value} == null ? ${value} : ${inner})`;
    }
    case "named":
      return partKeyOf(type.shape, value);
    case "array":
      return textOf(type, value);
    default:
      return value;
  }
}

/** Code for a number that orders two values, and is 0 only if they are equal. */
function comparisonOf(type: TypeNode, a: string, b: string): string {
  if (type.kind === "named") return comparisonOf(type.shape, a, b);
  if (type.kind === "nullable") {
    const inner = comparisonOf(type.inner, a, b);
    return `(${a} == null || ${b} == null ? presence(${a}) - presence(${b}) : ${inner})`;
  }
  const [left, right] = [partsOf(type, a), partsOf(type, b)];
  if (left && right) {
    return left.map(([part, code], i) => comparisonOf(part, code, right[i]?.[1] ?? b)).join(" || ");
  }
  const plain = type.kind === "scalar" ? partKeyOf : textOf;
  return `order(${plain(type, a)}, ${plain(type, b)})`;
}

export function compareCode(type: TypeNode): string {
  return `(a, b) => ${comparisonOf(type, "a", "b")}`;
}

const helpers = {
  counted: "const counted = (text) => `${text.length}:${text}`;",
  idOf: `const ids = new Map();
    const idOf = (object) => ids.get(object) ?? ids.set(object, ids.size).size - 1;`,
  presence: "const presence = (value) => (value === undefined ? 0 : value === null ? 1 : 2);",
  order: "const order = (a, b) => (a < b ? -1 : a > b ? 1 : (a !== a) - (b !== b));",
};

/** The code after the helpers that it calls. */
export function withHelpers(code: string): string {
  const used = Object.entries(helpers).filter(([name]) => code.includes(`${name}(`));
  return [...used.map(([, helper]) => helper), code].join("\n");
}
