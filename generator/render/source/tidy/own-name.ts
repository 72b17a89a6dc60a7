import type { CallExpression, FunctionDeclaration, Node, Statement } from "@babel/types";
import { replacing, type Edit } from "./edits.js";
import { isVariable, walk } from "./syntax.js";
import type { Tree } from "./tree.js";

interface Use {
  readonly callee: string;
  /** Undefined where the function is named and not called. */
  readonly call: CallExpression | undefined;
  readonly within: Statement;
}

/**
 * A shared helper takes the class's `name` first, for its messages. A copy that serves one class
 * loses that parameter and reads `constant`, which holds the name.
 */
export function dropNameParameters(statements: readonly Statement[], constant: string): Edit[] {
  const helpers = new Map(statements.filter(takesName).map((helper) => [helper.id!.name, helper]));
  const uses: Use[] = [];
  const readings: { node: Node; within: Statement }[] = [];
  for (const within of statements) {
    walk(within, (node, parent, field) => {
      if (!isVariable(node, parent, field) || field === "id") return;
      if (node.name === "name") readings.push({ node, within });
      if (!helpers.has(node.name)) return;
      const call = parent.type === "CallExpression" && field === "callee" ? parent : undefined;
      uses.push({ callee: node.name, call, within });
    });
  }
  const isHelper = (statement: Statement): boolean =>
    takesName(statement) && helpers.has(statement.id!.name);
  const passesName = ({ call, within }: Use): boolean =>
    isNamed(call?.arguments[0], constant) ||
    (isNamed(call?.arguments[0], "name") && isHelper(within));
  for (let before = -1; before !== helpers.size;) {
    before = helpers.size;
    for (const use of uses) if (!passesName(use)) helpers.delete(use.callee);
  }
  return [
    ...[...helpers.values()].map(({ params }) => withoutFirst(params)),
    ...uses.flatMap(({ callee, call }) =>
      helpers.has(callee) ? withoutFirst(call!.arguments) : [],
    ),
    ...readings.flatMap(({ node, within }) => (isHelper(within) ? replacing(node, constant) : [])),
  ];
}

function takesName(statement: Statement): statement is FunctionDeclaration {
  return statement.type === "FunctionDeclaration" && isNamed(statement.params[0], "name");
}

function isNamed(node: Node | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}

function withoutFirst([first, second]: readonly Node[]): Edit {
  const parenthesis = second?.extra?.["parenStart"] as number | undefined;
  return { start: first!.start!, end: parenthesis ?? second?.start ?? first!.end!, text: "" };
}

/** Writes the class's name into the messages. Its `constant` stays only if other code reads it. */
export function spellName(tree: Tree, constant: string, name: string): Edit[] {
  const {
    declarations: [id],
    uses,
  } = tree.top.get(constant) ?? { declarations: [], uses: [] };
  if (id === undefined) return [];
  const edits = uses.flatMap((use): Edit[] => {
    const message = tree.parentOf(use);
    if (message.type !== "TemplateLiteral") return [];
    if (message.expressions.length > 1)
      return [{ start: use.start! - 2, end: use.end! + 1, text: name }];
    return [
      replacing(
        message,
        JSON.stringify(message.quasis.map(({ value }) => value.cooked).join(name)),
      ),
    ];
  });
  return edits.length < uses.length
    ? edits
    : [...edits, tree.cut(tree.parentOf(tree.parentOf(id)))];
}
