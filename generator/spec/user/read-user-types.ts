import { isEmpty } from "../fields.js";
import { LIMITS } from "../limits.js";
import { Problem } from "../problem.js";
import type { Tree } from "../text/tree.js";
import type { TypeNode } from "../type-node.js";
import { readDeclaration } from "./declaration.js";
import type { UserContext } from "./session.js";

/** Reads `types`. An entry that has a problem maps to undefined. */
export async function readUserTypes(
  tree: Tree | undefined,
  context: UserContext,
): Promise<Map<string, TypeNode | undefined>> {
  if (tree === undefined || isEmpty(tree)) return new Map();
  if (tree.kind !== "mapping") {
    throw new Problem(tree.span, "`types` must be a mapping from names to where they come from.", {
      hint: "For example, `types: { Entity: { from: ../src/entity.js } }`.",
    });
  }
  if (tree.entries.length > LIMITS.userTypes) {
    throw new Problem(tree.span, `There are more than the limit of ${LIMITS.userTypes} types.`);
  }
  const types = new Map<string, TypeNode | undefined>();
  const declarations = tree.entries.flatMap((entry) => {
    types.set(entry.key.text, undefined);
    return context.problems.attempt(() => readDeclaration(entry, context)) ?? [];
  });
  if (declarations.length === 0) return types;
  const { resolveDeclarations } = await import("./resolve.js");
  return new Map([...types, ...resolveDeclarations(declarations, context)]);
}
