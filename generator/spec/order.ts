import { takenForText } from "./fields.js";
import { Problem, type Problems, type Span } from "./problem.js";
import type { Direction, FieldOrder, NaturalOrder, Order } from "./spec.js";
import { leavesOf, spanIn, type Leaf, type Tree } from "./text/tree.js";
import type { TypeNode } from "./type-node.js";
import { fieldNamesOf, partsOf, unorderedPart } from "./types/inspect.js";
import { didYouMean, fold, list, meantBy, nearest, quote } from "./words.js";

export const ASCENDING: NaturalOrder = {
  kind: "natural",
  descending: false,
  nullsLast: false,
  fields: [],
};

const DIRECTION = /^(?:(asc|desc)(?:ending)?)?,?(?:nulls(first|last))?$/;
const WHOLE_ORDERS = ["desc", "asc", "nulls last", "nulls first", "desc nulls last", "comparator"];
const SYNONYMS = { desc: "reverse reversed", comparator: "custom compare" };

/** Reads a valid `keyOrder` or `valueOrder`. `role` is what the spec calls the type. */
export function readOrder(tree: Tree, type: TypeNode, role: string, problems: Problems): Order {
  const names = fieldNamesOf(type);
  if (tree.kind === "leaf") {
    if (fold(tree.text) === "comparator") return { kind: "comparator" };
    const direction = directionOf(tree.text);
    if (direction) return { ...ASCENDING, ...direction };
    const message = `${quote(tree.text)} is not an order.`;
    const hint = `Use ${list(WHOLE_ORDERS, "or")}, or a list of fields such as \`[score desc, name]\`.`;
    if (tree.text.split(",").every((item) => split(item.trim(), names))) {
      const fix = tree.quoted ? undefined : { ...tree.span, text: `[${tree.text}]` };
      throw new Problem(tree.span, message, { hint: "Fields go in a list.", fix });
    }
    const meant = meantBy(tree.text, WHOLE_ORDERS, SYNONYMS);
    throw new Problem(
      tree.span,
      message,
      takenForText(tree) ?? didYouMean(meant, spanIn(tree), hint),
    );
  }
  const seen = new Set<number>();
  const fields = problems.all(leavesOf(tree), (item) => {
    const order = split(item.text, names);
    if (order === undefined) throw badItem(item, type, role);
    if (seen.has(order.field)) throw new Problem(item.span, "This field is in the order twice.");
    seen.add(order.field);
    return order;
  });
  return { ...ASCENDING, fields };
}

function declares(type: TypeNode, name: string): boolean {
  return (
    ("user" in type && type.user.name === name) ||
    partsOf(type).some((part) => declares(part, name))
  );
}

/** Refuses to sort a type that has no order of its own. `setting` is where a comparator can go. */
export function requireOrder(type: TypeNode, role: string, span: Span, setting?: string): void {
  const name = unorderedPart(type);
  if (name === undefined) return;
  const cures = [
    ...(setting === undefined
      ? []
      : [`write \`${setting}: comparator\` and pass one to the constructor`]),
    ...(declares(type, name) ? [`give ${quote(name)} a \`compare\` function under \`types\``] : []),
  ];
  throw new Problem(span, `The ${role} cannot be sorted, because ${quote(name)} has no order.`, {
    hint: `To sort it, ${cures.join(", or ") || "use a type that has one"}.`,
  });
}

export function unknownField(
  name: string,
  span: Span,
  type: TypeNode,
  role: string,
  others: readonly string[] = [],
): Problem {
  const names = fieldNamesOf(type).flatMap(([first]) => first ?? []);
  const hint =
    names.length > 0
      ? `Its fields are ${list(names, "and")}.`
      : "Only a struct, a tuple or a type compared `by` its content has fields, and not if it may be absent.";
  const advice = didYouMean(nearest(name, [...names, ...others]), span, hint);
  return new Problem(span, `The ${role} has no field ${quote(name)}.`, advice);
}

function directionOf(text: string): Direction | undefined {
  const match = DIRECTION.exec(fold(text));
  if (match === null || (match[1] ?? match[2]) === undefined) return undefined;
  return { descending: match[1] === "desc", nullsLast: match[2] === "last" };
}

/** Splits `score desc`. A name may hold spaces, so the longest one that fits is taken. */
function split(text: string, names: ReturnType<typeof fieldNamesOf>): FieldOrder | undefined {
  const candidates = names
    .flatMap((spellings, field) => spellings.map((name) => ({ name, field })))
    .sort((a, b) => b.name.length - a.name.length);
  for (const { name, field } of candidates) {
    if (text === name) return { field, descending: false, nullsLast: false };
    const direction = text.startsWith(`${name} `) && directionOf(text.slice(name.length));
    if (direction) return { field, ...direction };
  }
  return undefined;
}

function badItem(item: Leaf, type: TypeNode, role: string): Problem {
  const [name = ""] = item.text.split(" ", 1);
  if (fieldNamesOf(type).flat().includes(name)) {
    return new Problem(spanIn(item, name.length + 1), "This is not a direction.", {
      hint: "After a field come `asc` or `desc`, and then `nulls first` or `nulls last`.",
    });
  }
  if (directionOf(item.text) ?? fold(item.text) === "comparator") {
    return new Problem(item.span, `${quote(item.text)} needs no list.`, {
      hint: "A list names fields, as in `[score desc, name]`. Otherwise leave out the brackets.",
    });
  }
  return unknownField(name, spanIn(item, 0, name.length), type, role);
}
