import { malformed, readingAt } from "./json.js";

/** What `read` makes of each item of the array that a class's `toJSON` wrote. An error calls one a `noun`. */
export function itemsFromJSON<T>(
  { name, noun, whole = "an array" }: { name: string; noun: string; whole?: string },
  json: unknown,
  read: (item: unknown) => T,
): T[] {
  return readingAt(`${name}.fromJSON`, () => {
    if (typeof json === "string") malformed("what JSON.parse returns, and not its text", json);
    if (!Array.isArray(json)) malformed(whole, json);
    return Array.from(json, (item, index) => readingAt(`${noun} ${index}`, () => read(item)));
  });
}
