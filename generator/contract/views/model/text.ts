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
  const fields = Object.entries(value).map(([name, field]) => [name, "=", textOfValue(field)]);
  return joined("{", fields, "}");
}

/** Adds a text to the last of `runs`. Where any text will do, another run starts. */
function append(runs: string[], text: Text): void {
  if (Array.isArray(text)) for (const piece of text) append(runs, piece);
  else if (text === ANY) runs.push("");
  else if (!(text instanceof Item)) runs[runs.length - 1] += String(text);
  else
    append(runs, sameValue(text.stored[0], text.stored.at(-1)) ? textOfValue(text.stored[0]) : ANY);
}

export function expectedText(text: Text): Expectation {
  const runs = [""];
  append(runs, text);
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
