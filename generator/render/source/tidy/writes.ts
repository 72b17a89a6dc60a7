// The statements that do nothing but write to variables and fields, and so go if nothing reads those.

import type { ClassDeclaration, Node } from "@babel/types";
import { accessIn, isConstructor } from "./syntax.js";
import { declaredBy } from "./tree.js";
import type { Types } from "./types.js";

const PURE_BUILT_INS = /^(Math\.\w+|Array\.isArray|(Int|Uint|Float)\d+Array)$/;

export interface Writes {
  /** Variables, and expressions such as `this.size`. */
  readonly targets: readonly Node[];
  /** A call within the statement, which has to stay in any case. */
  readonly call?: Node;
}

/** Undefined for a statement that does something else as well. */
export function writesOf(node: Node, types: Types): Writes | undefined {
  const joined = (targets: readonly Node[], rest: Writes | undefined): Writes | undefined =>
    rest && targets.every((one) => isPure(one, types))
      ? { ...rest, targets: [...targets, ...rest.targets] }
      : undefined;
  switch (node.type) {
    case "ExpressionStatement":
      return /^(Assignment|Update)Expression$/.test(node.expression.type)
        ? writesOf(node.expression, types)
        : undefined;
    case "UpdateExpression":
      return joined([node.argument], { targets: [] });
    case "AssignmentExpression": {
      const rest = writesOf(node.right, types);
      const isConditional = ["??=", "||=", "&&="].includes(node.operator);
      return isConditional && rest?.call ? undefined : joined([node.left], rest);
    }
    case "VariableDeclaration": {
      const [only, other] = node.declarations;
      if (other || only!.id.type === "ArrayPattern") return undefined;
      return joined(declaredBy(only), only!.init ? writesOf(only!.init, types) : { targets: [] });
    }
    case "IfStatement":
    case "BlockStatement": {
      const inner =
        node.type === "IfStatement" ? [node.consequent, node.alternate ?? []].flat() : node.body;
      const parts = inner.map((one) => writesOf(one, types));
      if (parts.some((part) => !part || part.call)) return undefined;
      const test = node.type === "IfStatement" ? writesOf(node.test, types) : { targets: [] };
      return joined(
        parts.flatMap((part) => part!.targets),
        test,
      );
    }
    default:
      if (isPure(node, types)) return { targets: [] };
      return node.type === "CallExpression" ? { targets: [], call: node } : undefined;
  }
}

/** Whether leaving an expression out can change nothing. */
export function isPure(node: Node, types: Types, callers: readonly Node[] = []): boolean {
  const all = (...parts: (Node | null)[]): boolean =>
    parts.every((part) => !part || isPure(part, types, callers));
  switch (node.type) {
    case "UnaryExpression":
      return node.operator !== "delete" && all(node.argument);
    case "TSNonNullExpression":
    case "TSAsExpression":
      return all(node.expression);
    case "MemberExpression":
      return all(node.object, node.property);
    case "BinaryExpression":
    case "LogicalExpression":
      return all(node.left, node.right);
    case "ConditionalExpression":
      return all(node.test, node.consequent, node.alternate);
    case "ArrayExpression":
      return all(...node.elements);
    case "NewExpression":
    case "CallExpression": {
      const isBuiltIn = PURE_BUILT_INS.test(types.tree.source(node.callee));
      const answers = (callee: Node | undefined): boolean => onlyAnswers(callee, types, callers);
      return (
        all(node.callee, ...node.arguments) && (isBuiltIn || types.of(node.callee).every(answers))
      );
    }
    default:
      return /^(Identifier|ThisExpression|(Numeric|Boolean|String|Null)Literal)$/.test(node.type);
  }
}

/** Whether a class's constructor does nothing but set fields. */
function onlyFills({ superClass, body }: ClassDeclaration, types: Types): boolean {
  const isField = (target: Node): boolean => accessIn(target)?.object.type === "ThisExpression";
  const writes = body.body.find(isConstructor)?.body.body.map((one) => writesOf(one, types)) ?? [];
  return !superClass && writes.every((one) => one && !one.call && one.targets.every(isField));
}

/** Whether the body of a function is one `return` of a pure expression. */
function onlyAnswers(callee: Node | undefined, types: Types, callers: readonly Node[]): boolean {
  if (callee?.type === "ClassDeclaration") return onlyFills(callee, types);
  if (callee?.type !== "ClassMethod" && callee?.type !== "FunctionDeclaration") return false;
  const [first] = callee.body.body;
  if (first?.type !== "ReturnStatement" || !first.argument || callers.includes(callee))
    return false;
  return isPure(first.argument, types, [...callers, callee]);
}
