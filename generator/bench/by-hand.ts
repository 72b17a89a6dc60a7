import type { Field, TypeNode } from "../spec/type-node.js";

// Code for what people write when a Map will not take their type as it is.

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
  if (type.kind === "tuple") return type.items.map((item, i) => [item.type, `${value}[${i}]`]);
  return "fields" in type ? fieldsOf(type.fields, value) : undefined;
}

/** Code for text that stands for a value, and can be joined with more without ambiguity. */
function textOf(type: TypeNode, value: string): string {
  switch (type.kind) {
    case "scalar": {
      const key = mapKeyOf(type, value);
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
      return partsOf(type, value) ? mapKeyOf(type, value) : `idOf(${value})`;
  }
}

/** Code for what stands for a value as the key of a `Map`: the value itself, if that will do. */
export function mapKeyOf(type: TypeNode, value: string): string {
  const parts = partsOf(type, value);
  if (parts) return `\`${parts.map((part) => `\${${textOf(...part)}}`).join(",")}\``;
  switch (type.kind) {
    case "scalar":
      return scalarKeys[type.name]?.(value) ?? value;
    case "nullable": {
      const inner = mapKeyOf(type.inner, value);
      return inner === value ? value : `(${value} == null ? ${value} : ${inner})`;
    }
    case "named":
      return mapKeyOf(type.shape, value);
    case "array":
      return textOf(type, value);
    default:
      return value;
  }
}

/** Code for a number that orders two values, and is 0 only if they are equal. */
export function comparisonOf(type: TypeNode, a: string, b: string): string {
  if (type.kind === "named") return comparisonOf(type.shape, a, b);
  if (type.kind === "nullable") {
    const inner = comparisonOf(type.inner, a, b);
    return `(${a} == null || ${b} == null ? presence(${a}) - presence(${b}) : ${inner})`;
  }
  const [left, right] = [partsOf(type, a), partsOf(type, b)];
  if (left && right) {
    return left.map(([part, code], i) => comparisonOf(part, code, right[i]?.[1] ?? b)).join(" || ");
  }
  const plain = type.kind === "scalar" ? mapKeyOf : textOf;
  return `order(${plain(type, a)}, ${plain(type, b)})`;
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
