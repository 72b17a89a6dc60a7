import { LIMITS, PARSER_DEPTH, TOO_DEEP, TOO_LARGE } from "../limits.js";
import { Problem, WHOLE_FILE } from "../problem.js";
import { quote } from "../words.js";

/** A spec object as JSON text, so that it is read, and its errors are shown, as a file's are. */
export function objectToJson(input: unknown): string {
  const parents: unknown[] = [];
  let size = 0;

  function check(this: Record<string, unknown>, key: string): unknown {
    const value = this[key];
    const name = key === "" ? "The spec" : quote(key);
    parents.length = parents.indexOf(this) + 1;
    size += 1 + key.length + (typeof value === "string" ? value.length : 0);
    if (size > LIMITS.bytes) throw new Problem(WHOLE_FILE, TOO_LARGE);
    if (parents.length > PARSER_DEPTH) throw new Problem(WHOLE_FILE, TOO_DEEP);
    if (parents.includes(value)) throw new Problem(WHOLE_FILE, `${name} contains itself.`);
    // Leaving a setting undefined is leaving it out, but a struct must not lose a field that way.
    const isSetting = parents.length <= 1 || parents[1] === (input as { types?: unknown }).types;
    if (value === undefined) return isSetting ? undefined : null;
    if (!isPlain(value)) {
      throw new Problem(WHOLE_FILE, `${name} is not plain data.`, {
        hint: 'A spec holds only what JSON can. Write a type as text: "string", not String.',
      });
    }
    if (typeof value === "object" && value !== null) parents.push(value);
    return value;
  }

  return input === undefined ? "" : JSON.stringify(input, check, 2);
}

function isPlain(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return typeof value === "string" || typeof value === "boolean";
  const tag = Object.prototype.toString.call(value);
  return value === null || Array.isArray(value) || /^\[object (Object|Module)]$/.test(tag);
}
