import type { Problems } from "../problem.js";
import type { Tree } from "../text/tree.js";
import type { TypeNode } from "../type-node.js";
import type { Vocabulary } from "../vocabulary.js";
import type { Session } from "./session.js";

export interface UserContext {
  readonly folder: string;
  readonly vocabulary: Vocabulary;
  readonly problems: Problems;
  readonly session: Session;
}

export async function readUserTypes(
  tree: Tree | undefined,
  context: UserContext,
): Promise<Map<string, TypeNode | undefined>> {
  if (tree) context.problems.add(tree.span, "`types` cannot be read yet.");
  return new Map();
}
