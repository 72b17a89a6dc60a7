import { isEmpty } from "../fields.js";
import { LIMITS } from "../limits.js";
import { Problem, type Problems } from "../problem.js";
import { spanIn, type Entry, type Leaf, type Tree } from "../text/tree.js";
import { quotingAdvice } from "../text/yaml-errors.js";
import type { Field, TupleNode, TypeNode } from "../type-node.js";
import { isIdentifier, quote } from "../words.js";
import { field, struct, tuple } from "./compose.js";
import { refuseLookalikes } from "./lookalikes.js";
import { checkLimits, tooManyColumns, tooManyParts } from "./measure.js";
import { isOwnName, onlyAbsent, resolveName, type Scope } from "./scope.js";

export interface TypeContext {
  readonly source: string;
  readonly scope: Scope;
  readonly problems: Problems;
}

/** Reads a type written as a mapping, a list or TypeScript. Simple ones do not load the compiler. */
export async function readType(entry: Entry, context: TypeContext): Promise<TypeNode> {
  const { source, scope, problems } = context;
  const expressions = needsCompiler(entry.value, scope)
    ? await import("./expression.js")
    : undefined;
  let parts = 0;

  function read(tree: Tree): TypeNode {
    if (++parts > LIMITS.parts) throw tooManyParts(entry.value.span);
    if (tree.kind === "leaf") return readLeaf(tree);
    const count = tree.kind === "mapping" ? tree.entries.length : tree.items.length;
    if (count > LIMITS.columns) throw tooManyColumns(tree.span);
    refuseLookalikes(tree, source, scope);
    if (tree.kind === "sequence") return tuple(problems.all(tree.items, readItem), tree.span);
    return struct(problems.all(tree.entries, readField), tree.span);
  }

  function readLeaf(tree: Leaf): TypeNode {
    if (isEmpty(tree)) throw onlyAbsent(tree.span);
    if (expressions === undefined || (isOwnName(tree.text, scope) && isBareName(tree))) {
      return resolveName(tree.text, spanIn(tree), scope);
    }
    if (isBareName(tree)) return expressions.readGlobal(tree, scope, problems);
    if (!tree.quoted && /^\w+\??:\S/.test(tree.text)) {
      const advice = quotingAdvice(source, tree.span.start);
      throw new Problem(tree.span, "YAML needs a space after the colon, or quotes.", advice);
    }
    return expressions.readExpression(tree, scope, problems);
  }

  function readValue({ key, value }: Entry): TypeNode {
    if (value.kind === "leaf" && value.text.trim() === "") {
      throw new Problem(key.span, `${quote(key.text)} has no type.`, {
        hint: "Give it one, such as `int32` or `string`.",
      });
    }
    return read(value);
  }

  function readField(member: Entry): Field {
    const { text, quoted, span } = member.key;
    const name = quoted ? text : text.replace(/^readonly\s+/, "").replace(/\s\?$/, "?");
    return field(name.replace(/\?$/, ""), readValue(member), name.endsWith("?"), span);
  }

  function readItem(tree: Tree): TupleNode["items"][number] {
    const labelled = tree.kind === "mapping" && tree.braceless ? tree.entries[0] : undefined;
    if (labelled === undefined) return { type: read(tree) };
    const { text: label, span } = labelled.key;
    if (!isIdentifier(label)) {
      throw new Problem(span, `${quote(label)} cannot label a tuple's item.`);
    }
    return { label, type: readValue(labelled) };
  }

  return checkLimits(readValue(entry), entry.value.span);
}

function isBareName({ text }: Leaf): boolean {
  return isIdentifier(text) && text !== "true" && text !== "false";
}

function needsCompiler(tree: Tree, scope: Scope): boolean {
  if (tree.kind === "leaf")
    return !isEmpty(tree) && !(isBareName(tree) && isOwnName(tree.text, scope));
  const inner = tree.kind === "sequence" ? tree.items : tree.entries.map(({ value }) => value);
  return inner.some((part) => needsCompiler(part, scope));
}
