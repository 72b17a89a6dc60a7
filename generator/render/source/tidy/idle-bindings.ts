import type { Node, Statement } from "@babel/types";
import type { Edit } from "./edits.js";
import { isVariable, walk } from "./syntax.js";

/**
 * A template takes all of a type's columns out of an object, as in `const { x, y } = cells`, and an
 * intrinsic may then read only some. This drops the others.
 */
export function idleBindings(statements: readonly Statement[], kept: ReadonlySet<Node>): Edit[] {
  const edits: Edit[] = [];
  for (const statement of statements.filter((one) => kept.has(one))) {
    walk(statement, (node, parent) => {
      if (parent.type === "ClassBody" && !kept.has(node)) return false;
      const id = node.type === "VariableDeclaration" ? node.declarations[0]?.id : undefined;
      if (parent.type !== "BlockStatement" || id?.type !== "ObjectPattern") return true;
      if (id.properties.some(({ type }) => type === "RestElement")) return true;
      const used = variablesIn(parent, id);
      for (const [index, field] of id.properties.entries()) {
        const value = field.type === "ObjectProperty" ? field.value : undefined;
        if (value?.type !== "Identifier" || used.has(value.name)) continue;
        const end = id.properties[index + 1]?.start ?? id.end! - 1;
        edits.push({ start: field.start!, end, text: "" });
      }
      return true;
    });
  }
  return edits;
}

function variablesIn(block: Node, except: Node): Set<string> {
  const names = new Set<string>();
  walk(block, (node, parent, field) => {
    if (isVariable(node, parent, field)) names.add(node.name);
    return node !== except;
  });
  return names;
}
