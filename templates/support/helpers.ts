// The checks and errors that the classes and their views share. `name` is always the generated class's.

export function concurrentModification(name: string): Error {
  const error = new Error(
    `${name} was changed while it was being iterated. To remove as you go, use removeIf.`,
  );
  error.name = "ConcurrentModificationError";
  return error;
}

export function readOnly(name: string): TypeError {
  return new TypeError(`${name}: this view is read-only`);
}

export function cannotAdd(name: string): TypeError {
  return new TypeError(`${name}: this view can remove but cannot add`);
}

export function cannotReplace(name: string): TypeError {
  return new TypeError(`${name}: this view can remove but cannot replace`);
}

/** Throws unless `number` is an integer from 0 to `most`. */
export function checkNumber(name: string, role: string, number: number, most: number): void {
  if (Number.isInteger(number) && number >= 0 && number <= most) return;
  const cause = most < 0 ? "the list is empty" : `it must be an integer from 0 to ${most}`;
  throw new RangeError(`${name}: ${role} is ${describe(number)}, but ${cause}`);
}

/** Throws unless `items` is an iterable other than a string. */
export function checkIterable(name: string, items: unknown): void {
  const isObject = typeof items === "object" && items !== null;
  if (isObject && Symbol.iterator in items && !(items instanceof String)) return;
  throw new TypeError(`${name}: expected an array or other iterable, got ${describe(items)}`);
}

/** An item's text, short enough for a message. */
export function clipped(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** A few words for anything at all, without running any of its code. */
export function describe(item: unknown): string {
  if (typeof item === "string") return JSON.stringify(clipped(item));
  if (typeof item === "bigint") return `${item}n`;
  if (typeof item === "function") return "a function";
  if (Array.isArray(item)) return `an array of ${item.length}`;
  return typeof item === "object" && item !== null ? "an object" : String(item);
}
