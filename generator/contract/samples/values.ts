// What the suite does with a value of any type: compare it, print it, overwrite it.

import { inspect } from "node:util";

type Fields = Record<string, unknown>;

const references = new WeakMap<object, number>();
let referenceCount = 0;

/** Marks an object as one that is stored itself, so that only that very object matches it. */
export function byReference<T>(value: T): T {
  if (isObject(value) && !references.has(value)) references.set(value, ++referenceCount);
  return value;
}

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function isReference(value: unknown): boolean {
  return isObject(value) && references.has(value);
}

/** An array or a plain object that is compared by content. */
export function isComposite(value: unknown): value is Fields {
  if (!isObject(value) || references.has(value)) return false;
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value);
}

export function copyLeaf(value: unknown): unknown {
  if (value instanceof Date) return new Date(value);
  return isTypedArray(value) ? value.slice() : value;
}

/** Strict: -0 is not 0, and a field that is undefined is not a missing one. */
export function sameValue(actual: unknown, expected: unknown): boolean {
  if (Object.is(actual, expected)) return true;
  if (!isObject(actual) || !isObject(expected) || references.has(expected)) return false;
  if (Object.getPrototypeOf(actual) !== Object.getPrototypeOf(expected)) return false;
  if (expected instanceof Date) return Number(actual) === Number(expected);
  const [ours, theirs] = [expected as Fields, actual as Fields];
  let count = 0;
  for (const name in ours) {
    if (!Object.hasOwn(theirs, name) || !sameValue(theirs[name], ours[name])) return false;
    count++;
  }
  for (const _ in theirs) count--;
  return count === 0;
}

/** Text that two values share if they differ at most in -0, and in undefined or reordered fields. */
export function fingerprint(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (!isObject(value)) return typeof value === "bigint" ? `${value}n` : String(value);
  if (references.has(value)) return `#${references.get(value)}`;
  if (value instanceof Date) return `@${Number(value)}`;
  if (isTypedArray(value)) return `<${value.join()}>`;
  if (Array.isArray(value)) return `[${value.map(fingerprint).join()}]`;
  if (!isComposite(value)) return "?";
  let text = "{";
  for (const name of Object.keys(value).sort())
    if (value[name] !== undefined) text += `${name}:${fingerprint(value[name])},`;
  return `${text}}`;
}

/** Overwrites all that is compared by content, as a caller who reuses a scratch object would. */
export function scribble(value: unknown): void {
  if (typeof value !== "object" || value === null || references.has(value)) return;
  if (Array.isArray(value)) {
    const isOpen = Object.isExtensible(value);
    for (let i = 0; i < value.length; i++) {
      scribble(value[i]);
      if (isOpen) value[i] = "overwritten";
    }
    if (isOpen) value.push("overwritten");
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    const [fields, isOpen] = [value as Fields, Object.isExtensible(value)];
    for (const name in fields) {
      scribble(fields[name]);
      if (isOpen) fields[name] = "overwritten";
    }
  } else if ("lowerType" in value) {
    for (const end of ["lower", "upper"]) scribble(Reflect.get(value, end));
  } else if (value instanceof Date) {
    value.setTime(77);
  } else if (isTypedArray(value)) {
    new Uint8Array(value.buffer, value.byteOffset, value.byteLength).fill(77);
  }
}

/** The value as one would type it. An object that is stored itself is numbered: `#3 { … }`. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  const inspected = (): string => inspect(value, { breakLength: Infinity, depth: 2 });
  if (!isObject(value)) return inspected();
  if (references.has(value)) return `#${references.get(value)} ${inspected()}`;
  if (value instanceof Date) return `new Date(${Number(value)})`;
  if (isTypedArray(value))
    return `${value.constructor.name}.of(${Array.from(value, show).join(", ")})`;
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (!isComposite(value)) return inspected();
  const fields = Object.entries(value).map(
    ([name, field]) => `${/^[a-z_$][\w$]*$/i.test(name) ? name : show(name)}: ${show(field)}`,
  );
  return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
}

/** The JSON of a value without parts. */
export function leafJson(value: unknown): unknown {
  if (value === undefined) return { $undefined: true };
  if (value instanceof Date) return value.toISOString();
  if (isTypedArray(value)) return Buffer.from(value).toString("base64");
  const unfit = typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value));
  return unfit ? String(value) : value;
}
