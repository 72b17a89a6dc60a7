// A method with one caller is written in that caller's place, where that is plainly safe.

import type { CallExpression, ClassDeclaration, ClassMethod, Node } from "@babel/types";
import { replacing, type Edit } from "./edits.js";
import {
  accessIn,
  bindsThis,
  declarationIn,
  isAssigned,
  isPure,
  isWithin,
  memberName,
  returnsIn,
} from "./syntax.js";
import { declaredBy, type Tree } from "./tree.js";

/** Their type depends on the result type of the method that gives them. */
const TYPED_BY_CONTEXT = /^(Array|Object|ArrowFunction|New)Expression$/;

/** One round of edits. A method takes part in it as a caller or as a callee, and not as both. */
export function inlinings(tree: Tree): Edit[] {
  const mentions = new Map<string | undefined, Node[]>();
  for (const node of tree.nodes) {
    const isTaken = node.type === "ObjectProperty" && tree.parentOf(node).type === "ObjectPattern";
    const name = isTaken ? memberName(node) : accessIn(node)?.name;
    if (name !== undefined) mentions.set(name, [...(mentions.get(name) ?? []), node]);
  }
  const busy = new Set<Node | undefined>();
  return ownMethods(tree).flatMap((method) => {
    const calls = (mentions.get(memberName(method)) ?? []).map((one) => callOf(tree, one, method));
    if (calls.length === 0 || !calls.every((call) => call !== undefined)) return [];
    const involved = [method, ...calls.map((call) => tree.around(call, bindsThis))];
    if (involved.some((one) => busy.has(one))) return [];
    const edits =
      method.body.body.length === 0
        ? withoutCalls(tree, calls)
        : calls.length === 1
          ? inPlace(tree, method, calls[0]!)
          : undefined;
    if (edits === undefined) return [];
    for (const one of involved) busy.add(one);
    return [...edits, tree.cut(method)];
  });
}

/** The methods that only this file can call, and only by their own class's type. */
function ownMethods(tree: Tree): ClassMethod[] {
  const classes = tree.statements
    .map(declarationIn)
    .filter((one) => one.type === "ClassDeclaration");
  const isClosed = (one: ClassDeclaration): boolean =>
    tree.statements.includes(one) &&
    !one.superClass &&
    !one.implements &&
    !classes.some(({ superClass }) => superClass && tree.source(superClass) === one.id!.name);
  return classes.flatMap((owner) =>
    owner.body.body.filter((member): member is ClassMethod => {
      if (member.type !== "ClassMethod" || member.kind !== "method" || member.static) return false;
      const isOverloaded = owner.body.body.some(
        (one) => one !== member && memberName(one) === memberName(member),
      );
      return !isOverloaded && (member.accessibility === "private" || isClosed(owner));
    }),
  );
}

/** The call, if `mention` is `this.method(…)` in another member of the method's class. */
function callOf(tree: Tree, mention: Node, method: ClassMethod): CallExpression | undefined {
  const call = tree.parentOf(mention);
  if (call.type !== "CallExpression" || call.callee !== mention) return undefined;
  if (accessIn(mention)?.object.type !== "ThisExpression") return undefined;
  const caller = tree.around(call, bindsThis)!;
  return caller !== method && tree.parentOf(caller) === tree.parentOf(method) ? call : undefined;
}

function withoutCalls(tree: Tree, calls: readonly CallExpression[]): Edit[] | undefined {
  const statements = calls.map((call) => tree.parentOf(call));
  const areIdle =
    statements.every(({ type }) => type === "ExpressionStatement") &&
    calls.every((call) => call.arguments.every(isPure));
  return areIdle ? statements.map((statement) => tree.cut(statement)) : undefined;
}

function inPlace(tree: Tree, method: ClassMethod, call: CallExpression): Edit[] | undefined {
  if (method.async || method.typeParameters || !keepsItsNames(tree, method, call)) return undefined;
  const caller = tree.around(call, bindsThis)!;
  const statement = tree.parentOf(call);
  const body = tree.source({ start: method.body.start! + 1, end: method.body.end! - 1 }).trim();
  const siblings: readonly Node[] = caller.type === "ClassMethod" ? caller.body.body : [];
  const isLast = siblings.at(-1) === statement;
  const results = returnsIn(method.body);
  if (method.generator) {
    const isAll = isLast && siblings.length === 1 && statement.type === "ReturnStatement";
    if (!isAll || caller.type !== "ClassMethod" || caller.kind !== "method" || caller.generator)
      return undefined;
    const start = caller.computed
      ? tree.text.lastIndexOf("[", caller.key.start!)
      : caller.key.start!;
    return [{ start, end: start, text: "*" }, replacing(statement, body)];
  }
  if (statement.type === "ReturnStatement" && isLast) return [replacing(statement, body)];
  if (statement.type === "ExpressionStatement") {
    // A call under a condition or in a loop is often a slow path, which is kept out of its caller.
    const goesOn = results.every(({ argument }) => isLast && !argument);
    return siblings.includes(statement) && goesOn ? [replacing(statement, body)] : undefined;
  }
  const result = results[0] && tree.source(results[0]) === body ? results[0].argument : undefined;
  const narrows =
    method.returnType?.type === "TSTypeAnnotation" &&
    method.returnType.typeAnnotation.type === "TSTypePredicate";
  if (!result || narrows || TYPED_BY_CONTEXT.test(result.type)) return undefined;
  return [replacing(call, `(${tree.source(result)})`)];
}

/** Whether each name in the method, and each in its caller, would still mean what it does. */
function keepsItsNames(tree: Tree, method: ClassMethod, call: CallExpression): boolean {
  const caller = tree.around(call, bindsThis)!;
  const passesOn = method.params.every((parameter, index) => {
    const given = call.arguments[index];
    const id = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    if (id.type !== "Identifier" || given?.type !== "Identifier" || given.name !== id.name)
      return false;
    const {
      declarations: [declared],
      uses,
    } = tree.bindingOf(given)!;
    const holder = declared && tree.parentOf(declared);
    const type = declared?.type === "Identifier" && declared.typeAnnotation;
    if (type && id.typeAnnotation && tree.source(type) !== tree.source(id.typeAnnotation))
      return false;
    if (id !== parameter && holder?.type !== "AssignmentPattern") return false;
    if (!tree.bindingOf(id)!.uses.some((use) => isAssigned(use, tree.parentOf(use)))) return true;
    const isParameter = holder === caller || holder?.type === "AssignmentPattern";
    const isStraight =
      caller.type === "ClassMethod" && tree.parentOf(tree.parentOf(call)) === caller.body;
    return isParameter && isStraight && uses.every((use) => use.start! < call.end!);
  });
  const locals = method.body.body.flatMap(declaredBy).map(({ name }) => name);
  const isHidden = tree.variablesIn(method.body).some((one) => {
    const [declared] = tree.bindingOf(one)!.declarations;
    if (declared !== undefined && isWithin(declared, method)) return false;
    return (
      one.name === "arguments" || tree.localAt(call, one.name) !== tree.localAt(method, one.name)
    );
  });
  const clashes = tree.variablesIn(caller).some(({ name }) => locals.includes(name));
  return passesOn && call.arguments.length === method.params.length && !isHidden && !clashes;
}
