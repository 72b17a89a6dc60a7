import { Fields } from "../fields.js";
import { AlreadyReported, Problem, type Span } from "../problem.js";
import { isKeyword } from "../reserved.js";
import { userTypeFields } from "../schema.js";
import { leavesOf, spanIn, type Entry, type Leaf } from "../text/tree.js";
import { nearestScalar, scalarCalled, spellingsOf } from "../types/scope.js";
import type { ScalarWord, Vocabulary } from "../vocabulary.js";
import { didYouMean, isIdentifier, list, quote } from "../words.js";
import type { UserContext } from "./session.js";

/** An entry under `types` as it is written, before the user's source is read. */
export interface Declaration {
  readonly name: Leaf;
  readonly from: Leaf;
  /** What the module calls it. */
  readonly exported: Leaf;
  readonly equality: Equality;
  readonly compare: Leaf | undefined;
  readonly samples: Leaf | undefined;
}

export type Equality =
  | { readonly kind: "identity" }
  | { readonly kind: "value"; readonly span: Span }
  | { readonly kind: "as"; readonly span: Span; readonly scalar: ScalarWord }
  | { readonly kind: "fields"; readonly span: Span; readonly names: readonly Leaf[] }
  | { readonly kind: "custom"; readonly hash: Leaf; readonly equals: Leaf };

type EntryFields = Fields<typeof userTypeFields>;
type FieldName = keyof typeof userTypeFields;

export function readDeclaration({ key, value }: Entry, context: UserContext): Declaration {
  const { problems, vocabulary } = context;
  checkName(key, vocabulary);
  const needsFrom = `${quote(key.text)} needs a \`from\`: the module that exports it.`;
  if (value.kind !== "mapping") {
    const path = value.kind === "leaf" && /^\.\.?\//.test(value.text) ? value.text : "./path.js";
    const hint = `For example, ${quote(`${key.text}: { from: ${path} }`)}.`;
    throw new Problem(key.span, needsFrom, { hint });
  }
  const fields = new Fields(value, userTypeFields, problems);
  problems.all([...fields.entries.keys()], (name) => fields.get(name));
  if (fields.entries.size < value.entries.length) throw new AlreadyReported();
  const from = leafOf(fields, "from");
  if (from === undefined) throw new Problem(key.span, needsFrom);
  const equality = readEquality(fields, vocabulary);
  const compare = leafOf(fields, "compare");
  if (compare && equality.kind !== "identity" && equality.kind !== "custom") {
    const message = `\`compare\` cannot go with \`${equality.kind === "as" ? "as" : "by"}\`, which sorts by content.`;
    throw new Problem(compare.span, message, {
      hint: "For another order, use `keyOrder` or `valueOrder`.",
    });
  }
  const exported = leafOf(fields, "export") ?? key;
  if (!isIdentifier(exported.text)) {
    throw new Problem(exported.span, `${quote(exported.text)} is not the name of an export.`);
  }
  return { name: key, from, exported, equality, compare, samples: leafOf(fields, "samples") };
}

function leafOf(fields: EntryFields, name: FieldName): Leaf | undefined {
  const tree = fields.tree(name);
  return tree?.kind === "leaf" ? tree : undefined;
}

function checkName({ text, span }: Leaf, vocabulary: Vocabulary): void {
  const builtIn = vocabulary.flatMap((scalar) => [...spellingsOf(scalar), scalar.typeText]);
  if ([...builtIn, "K", "V"].includes(text)) {
    throw new Problem(span, `${quote(text)} already has a meaning in a spec.`, {
      hint: `Give your type another name here, with ${quote(`export: ${text}`)} beside its \`from\`.`,
    });
  }
  if (!isIdentifier(text) || isKeyword(text)) {
    throw new Problem(span, `${quote(text)} is not the name of a type.`, {
      hint: "Use the name that the module exports it under, with no type arguments.",
    });
  }
}

function readEquality(fields: EntryFields, vocabulary: Vocabulary): Equality {
  const [hash, equals, as] = (["hash", "equals", "as"] as const).map((name) =>
    leafOf(fields, name),
  );
  const ways = (["by", "as", hash ? "hash" : "equals"] as const).filter((name) => fields.has(name));
  if (ways.length > 1) {
    const message = `${list(ways, "and")} each say when two are equal.`;
    throw new Problem(fields.span(...ways.slice(1)), message, { hint: "Keep one of them." });
  }
  if (hash && equals) return { kind: "custom", hash, equals };
  if (hash ?? equals) {
    const message = "`hash` and `equals` go together: values that are equal must hash alike.";
    throw new Problem(fields.span("hash", "equals"), message, {
      hint: `Add \`${hash ? "equals" : "hash"}\`.`,
    });
  }
  if (as) return { kind: "as", span: as.span, scalar: readScalar(as, vocabulary) };
  const tree = fields.tree("by");
  if (tree?.kind === "sequence") return { kind: "fields", span: tree.span, names: leavesOf(tree) };
  return fields.get("by") === "value"
    ? { kind: "value", span: fields.span("by") }
    : { kind: "identity" };
}

function readScalar(name: Leaf, vocabulary: Vocabulary): ScalarWord {
  const scalar = scalarCalled(name.text, vocabulary);
  if (scalar !== undefined) return scalar;
  const known = `Use ${list(
    vocabulary.map((word) => word.name),
    "or",
  )}.`;
  const advice = didYouMean(nearestScalar(name.text, vocabulary), spanIn(name), known);
  throw new Problem(
    name.span,
    `\`as\` takes a built-in type, and ${quote(name.text)} is not one.`,
    advice,
  );
}
