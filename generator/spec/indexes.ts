import { LIMITS } from "./limits.js";
import { unknownField } from "./order.js";
import { Problem, type Problems } from "./problem.js";
import type { IndexSpec } from "./spec.js";
import { leavesOf, spanIn, type Leaf, type Mapping } from "./text/tree.js";
import type { TypeNode } from "./type-node.js";
import { fieldNamesOf } from "./types/inspect.js";
import { capitalize, didYouMean, isIdentifier, list, quote } from "./words.js";

type Part = IndexSpec["parts"][number];

/** Reads `indexes`, once it is known to be a mapping of lists. */
export function readIndexes(tree: Mapping, key: TypeNode, problems: Problems): IndexSpec[] {
  if (tree.entries.length > LIMITS.indexes) {
    throw new Problem(tree.span, `There are more than the limit of ${LIMITS.indexes} indexes.`);
  }
  const members = new Map<string, string>();
  return problems.all(tree.entries, ({ key: label, value }) => {
    const name = label.text;
    if (!isIdentifier(name) || name === "__proto__") {
      const camel = name.replace(/[\s.-]+(.)/gu, (_, next: string) => next.toUpperCase());
      const advice = didYouMean(
        camel !== name && isIdentifier(camel) ? camel : undefined,
        spanIn(label),
      );
      throw new Problem(label.span, `${quote(name)} cannot be part of a method's name.`, advice);
    }
    const member = `entriesBy${capitalize(name)}`;
    const rival = members.get(member);
    if (rival !== undefined) {
      const message = `The indexes ${list([rival, name], "and")} would both give ${quote(member)}.`;
      throw new Problem(label.span, message, { hint: "Rename one of them." });
    }
    members.set(member, name);
    const seen = new Set<Part>();
    const parts = problems.all(leavesOf(value), (item) => {
      const part = readPart(item, key);
      if (seen.has(part))
        throw new Problem(item.span, `${quote(item.text)} is in this index twice.`);
      seen.add(part);
      return part;
    });
    return { name, parts };
  });
}

function readPart(item: Leaf, key: TypeNode): Part {
  const { text, span } = item;
  const names = fieldNamesOf(key);
  const find = (name: string): number => names.findIndex((spellings) => spellings.includes(name));
  const field = find(text);
  if (text === "value" && field >= 0) {
    throw new Problem(span, "`value` is ambiguous, because the key has a field of that name.", {
      hint: "Write `key.value` for the key's field, or `pair.value` for the value.",
    });
  }
  if (field >= 0) return field;
  if (text === "value" || text === "pair.value") return "value";
  const qualified = text.startsWith("key.") ? find(text.slice("key.".length)) : -1;
  if (qualified >= 0) return qualified;
  if (text === "key") {
    throw new Problem(span, "The whole key needs no index: `get` and `containsEntry` find it.");
  }
  if (text.startsWith("value.")) {
    throw new Problem(span, "An index takes the whole `value`, not one of its fields.");
  }
  throw unknownField(text, spanIn(item), key, "key", ["value"]);
}
