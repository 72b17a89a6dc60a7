import { LIMITS, TOO_DEEP } from "../limits.js";
import { Problem, type Span } from "../problem.js";
import type { TypeNode } from "../type-node.js";
import { partsOf } from "./inspect.js";

/** Refuses a type past a limit. It stops there, so a type that shares its parts cannot stall it. */
export function checkLimits(root: TypeNode, span: Span): TypeNode {
  let parts = 0;
  let literals = 0;

  function columnsOf(type: TypeNode, depth: number): number {
    if (depth > LIMITS.depth) throw new Problem(span, TOO_DEEP);
    const isWrapper = type.kind === "nullable" || type.kind === "named";
    if (!isWrapper && ++parts > LIMITS.parts) throw tooManyParts(span);
    if (type.kind === "literals" && (literals += type.values.length) > LIMITS.literals) {
      throw tooManyLiterals(span);
    }
    let columns = ["struct", "tuple", "named", "array"].includes(type.kind) ? 0 : 1;
    for (const part of partsOf(type)) columns += columnsOf(part, depth + (isWrapper ? 0 : 1));
    if (columns > LIMITS.columns) throw tooManyColumns(span);
    return type.kind === "array" ? 1 : columns;
  }

  columnsOf(root, 0);
  return root;
}

export function tooManyColumns(span: Span): Problem {
  return new Problem(span, `This type needs more than the limit of ${LIMITS.columns} columns.`, {
    hint: "Each scalar takes one, and each `null`, `undefined` or `?` one more. An array takes one.",
  });
}

export function tooManyParts(span: Span): Problem {
  return new Problem(span, `This type has more than the limit of ${LIMITS.parts} parts.`, {
    hint: `Every field counts, in arrays too. Outside arrays the limit is ${LIMITS.columns} columns.`,
  });
}

export function tooManyLiterals(span: Span): Problem {
  return new Problem(span, `This type has more than the limit of ${LIMITS.literals} literals.`);
}
