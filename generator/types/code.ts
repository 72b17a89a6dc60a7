// Every name and string from a spec enters generated code through this file.

import type { Literal } from "../spec/type-node.js";

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function quote(value: Literal): string {
  if (typeof value === "number") return String(value);
  return JSON.stringify(value).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

/** A name as it stands before the colon in an object or its type. */
export function propertyName(name: string): string {
  return IDENTIFIER.test(name) ? name : quote(name);
}

/** What follows an object to read one of its fields: `.x` or `["a-b"]`. */
export function accessor(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${quote(name)}]`;
}

/** Text as the lines of a block comment, each after its star. */
export function commentLines(text: string): string {
  return text
    .trim()
    .replaceAll("*/", "*\\/")
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => ` * ${line}`.trimEnd())
    .join("\n");
}

export function capitalize(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

/** Any words as one camelCase identifier. The first must start with an ASCII letter. */
export function camelCase(words: readonly string[]): string {
  const [first = "", ...rest] = words.flatMap((word) => word.match(/[A-Za-z\d]+/g) ?? []);
  return first + rest.map(capitalize).join("");
}

export function constantCase(words: readonly string[]): string {
  return camelCase(words)
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, "_")
    .toUpperCase();
}

/** The list of type parameters to declare or to pass: `<K, V>`, or nothing. */
export function generics(...lists: (readonly string[])[]): string {
  const names = [...new Set(lists.flat())].sort();
  return names.length === 0 ? "" : `<${names.join(", ")}>`;
}

/** Joins conditions with `&&`, without those that always hold. */
export function allOf(conditions: readonly string[]): string {
  const needed = conditions.filter((condition) => condition !== "true");
  return needed.length === 0 ? "true" : needed.map((condition) => `(${condition})`).join(" && ");
}
