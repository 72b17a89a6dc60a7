// What `toString` must give. An object that is stored itself may print as it likes.

import { isObject, isReference, isTypedArray, sameValue } from "../../samples/values.js";
import { expecting, type Expectation } from "../../script/expectation.js";
import { Item } from "../../script/item.js";

const ANY = Symbol("any text");

/** Nested pieces of text: strings, numbers and items. */
export type Text = unknown;

export function joined(open: string, parts: readonly Text[], close: string): Text {
  return [open, parts.map((part, i) => [i === 0 ? "" : ", ", part]), close];
}

function textOfValue(value: unknown): Text {
  if (isReference(value)) return ANY;
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value) || isTypedArray(value))
    return joined("[", [...value].map(textOfValue), "]");
  if (!isObject(value)) return String(value);
  // Fields print as declared, and an object does not keep that order for names like "0".
  if (Object.keys(value).some((name) => /^\d+$/.test(name))) return ANY;
  return joined(
    "{",
    Object.entries(value).map(([name, field]) => [name, "=", textOfValue(field)]),
    "}",
  );
}

function piecesOf(text: Text): unknown[] {
  if (Array.isArray(text)) return text.flatMap(piecesOf);
  if (!(text instanceof Item)) return [text];
  const [first] = text.stored;
  return text.stored.every((form) => sameValue(form, first)) ? piecesOf(textOfValue(first)) : [ANY];
}

export function expectedText(text: Text): Expectation {
  const runs = [""];
  for (const piece of piecesOf(text)) {
    if (piece === ANY) runs.push("");
    else runs.push(`${runs.pop()}${String(piece)}`);
  }
  const [first = "", ...rest] = runs;
  const last = rest.pop();
  return expecting(
    () => JSON.stringify(runs.filter(Boolean).join("…")),
    (actual) => {
      if (typeof actual !== "string" || last === undefined) return actual === first;
      let at = actual.startsWith(first) ? first.length : -1;
      for (const run of rest) {
        const found = at < 0 ? -1 : actual.indexOf(run, at);
        at = found < 0 ? -1 : found + run.length;
      }
      return at >= 0 && actual.slice(at).endsWith(last);
    },
  );
}
