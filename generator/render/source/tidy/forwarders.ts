import type { ClassMethod, Node, Statement } from "@babel/types";
import { apply, replacing, type Edit } from "./edits.js";
import { declarationIn, memberName, walk } from "./syntax.js";

/**
 * Where a public member only passes its arguments to a method of `this.store` that nothing else
 * calls, the method's body takes its place. `inner` are edits that such a body takes along.
 */
export function joinForwarders(
  text: string,
  statements: readonly Statement[],
  inner: readonly Edit[],
): Edit[] {
  const mentions = new Map<string, number>();
  const methods = new Map<string | undefined, { method: ClassMethod; after: number }>();
  const forwarders: ClassMethod[] = [];
  for (const statement of statements) {
    walk(statement, (node, _parent, field) => {
      if (node.type !== "Identifier" || field !== "property") return;
      mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
    });
    const declaration = declarationIn(statement);
    if (declaration.type !== "ClassDeclaration") continue;
    declaration.body.body.forEach((method, index, siblings) => {
      if (method.type !== "ClassMethod") return;
      if (declaration !== statement) return void forwarders.push(method);
      const name = memberName(method);
      // A name that two classes have counts as mentioned twice.
      if (methods.has(name)) mentions.set(name!, Infinity);
      methods.set(name, { method, after: siblings[index - 1]?.end ?? declaration.body.start! + 1 });
    });
  }
  return forwarders.flatMap((forwarder) => {
    const name = forwardedBy(forwarder);
    const target = name !== undefined && mentions.get(name) === 1 && methods.get(name);
    if (!target || !canStandFor(target.method, forwarder)) return [];
    const { method, after } = target;
    const gap = /\n\s*\n/.test(text.slice(after, method.start!)) ? "\n" : "";
    return [
      replacing(forwarder.body, bodyOnStore(text, method, inner)),
      { start: after, end: method.end!, text: gap },
    ];
  });
}

/** The method of `this.store` that gets a member's own arguments, if that is all the member does. */
function forwardedBy({ body: { body }, params }: ClassMethod): string | undefined {
  const [only, ...others] = body;
  const call =
    only?.type === "ReturnStatement"
      ? only.argument
      : only?.type === "ExpressionStatement" && only.expression;
  if (others.length > 0 || !call || call.type !== "CallExpression") return undefined;
  const { callee } = call;
  if (callee.type !== "MemberExpression" || callee.object.type !== "MemberExpression")
    return undefined;
  const isStore =
    callee.object.object.type === "ThisExpression" && namesOf([callee.object.property]) === "store";
  const passesAll = namesOf(call.arguments) === namesOf(params);
  return isStore && passesAll ? namesOf([callee.property]) : undefined;
}

function canStandFor(method: ClassMethod, forwarder: ClassMethod): boolean {
  let needsOwnClass = method.generator || method.async || Boolean(method.typeParameters);
  walk(method.body, (node) => {
    needsOwnClass ||= node.type === "Super" || namesOf([node]) === "store";
  });
  const gives = ({ returnType }: ClassMethod): boolean =>
    returnType?.type !== "TSTypeAnnotation" || returnType.typeAnnotation.type !== "TSVoidKeyword";
  const isAlike =
    namesOf(method.params) === namesOf(forwarder.params) && gives(method) === gives(forwarder);
  return isAlike && !needsOwnClass;
}

function namesOf(nodes: readonly Node[]): string {
  return nodes
    .map((node) => (node.type === "AssignmentPattern" ? node.left : node))
    .map((node) => (node.type === "Identifier" ? node.name : `?${node.start!}`))
    .join();
}

function bodyOnStore(text: string, { body }: ClassMethod, inner: readonly Edit[]): string {
  const [start, end] = [body.start!, body.end!];
  const selves: Node[] = [];
  walk(body, (node) => {
    if (node.type === "ThisExpression") selves.push(node);
  });
  const isLocal = selves.length > 2;
  const edits = [
    { start: 0, end: start + 1, text: isLocal ? "{\nconst { store } = this;" : "{" },
    ...selves.map((self) => replacing(self, isLocal ? "store" : "this.store")),
    ...inner.filter((edit) => edit.start > start && edit.end < end),
  ];
  return apply(text.slice(0, end), edits);
}
