// A method with one caller is written in that caller's place, where that is plainly safe.

import type { ClassMethod, Node } from "@babel/types";
import { callsOf, type Call } from "./calls.js";
import { replacing, type Edit } from "./edits.js";
import type { Reach } from "./reach.js";
import { accessIn, bindsThis, isWithin, memberName } from "./syntax.js";
import { declaredBy, type Tree } from "./tree.js";
import { isPure } from "./writes.js";

/** Their type depends on the result type of the method that gives them. */
const TYPED_BY_CONTEXT = /^(Array|Object|ArrowFunction|New)Expression$/;

/** One round of edits. A method takes part in it as a caller or as a callee, and not as both. */
export function inlinings(reach: Reach): Edit[] {
  // A method that has left its class can no longer take in the others.
  const within = inliningsWhere(reach, true);
  return within.length > 0 ? within : inliningsWhere(reach, false);
}

function inliningsWhere(reach: Reach, isWithinClass: boolean): Edit[] {
  const { tree } = reach;
  const busy = new Set<Node | undefined>();
  const isOwn = ({ callee }: Call): boolean => accessIn(callee)?.object.type === "ThisExpression";
  return [...reach.mentions.keys()].flatMap((method) => {
    const calls = method.type === "ClassMethod" && callsOf(reach, method);
    if (!calls || calls.every(isOwn) !== isWithinClass) return [];
    const involved = [method, ...calls.map((call) => tree.around(call, bindsThis))];
    if (involved.some((one) => busy.has(one))) return [];
    const edits =
      method.body.body.length === 0
        ? withoutCalls(reach, calls)
        : (calls.length === 1 || (calls.length === 2 && isTrivial(tree, method))) &&
          inEachPlace(tree, method, calls);
    if (!edits) return [];
    for (const one of involved) busy.add(one);
    return [...edits, tree.cut(method)];
  });
}

function withoutCalls({ tree, types }: Reach, calls: readonly Call[]): Edit[] | undefined {
  const statements = calls.map((call) => tree.parentOf(call));
  const areIdle =
    statements.every(({ type }) => type === "ExpressionStatement") &&
    calls.every((call) => [call.callee, ...call.arguments].every((one) => isPure(one, types)));
  if (!areIdle) return undefined;
  return statements.map((one) =>
    tree.parentOf(one).type === "BlockStatement" ? tree.cut(one) : replacing(one, "{}"),
  );
}

/** One short statement that needed no comment says as much as its name does. */
function isTrivial(tree: Tree, method: ClassMethod): boolean {
  const above = tree.source({ start: tree.above(method), end: method.start! });
  return above.trim() === "" && method.body.body.length === 1 && bodyOf(tree, method).length <= 56;
}

function bodyOf(tree: Tree, { body }: ClassMethod, edits: readonly Edit[] = []): string {
  return tree.source({ start: body.start! + 1, end: body.end! - 1 }, edits).trim();
}

function inEachPlace(tree: Tree, method: ClassMethod, calls: readonly Call[]): Edit[] | undefined {
  const edits = calls.map((call) => inPlace(tree, method, call));
  return edits.every((one) => one !== undefined) ? edits.flat() : undefined;
}

/** The body of a store's method, for the public member that hands its work to `this.store`. */
function hoisted(tree: Tree, method: ClassMethod, call: Call, passed: Edit[]): string | undefined {
  const caller = tree.around(call, bindsThis)!;
  const isStatement = tree.parentOf(tree.parentOf(tree.parentOf(call))) === caller;
  const names = [caller, method].flatMap((one) => tree.variablesIn(one));
  if (!isStatement || method.generator || names.some(({ name }) => name === "store"))
    return undefined;
  const nodes = tree.nodesIn(method);
  const selves = nodes.filter((one) => /^(TS)?This/.test(one.type));
  if (selves.some((one) => one.type !== "ThisExpression" || tree.around(one, bindsThis) !== method))
    return undefined;
  const hidden = tree
    .classOf(method)!
    .body.body.filter((one) => "accessibility" in one && one.accessibility)
    .map(memberName);
  const reads = nodes.flatMap((one) => tree.readIn(one)?.name ?? []);
  if (reads.some((name) => hidden.includes(name))) return undefined;
  // A trivial body may come twice into one caller, so it declares nothing.
  const isLocal = selves.length > 1 && !isTrivial(tree, method);
  const store = isLocal ? "store" : "this.store";
  const body = bodyOf(tree, method, [...passed, ...selves.map((one) => replacing(one, store))]);
  return isLocal ? `const { store } = this;\n${body}` : body;
}

function inPlace(tree: Tree, method: ClassMethod, call: Call): Edit[] | undefined {
  const caller = tree.around(call, bindsThis);
  if (caller === undefined) return undefined;
  const receiver = tree.source(accessIn(call.callee)!.object);
  const isOwn =
    receiver === "this" && caller !== method && tree.classOf(caller) === tree.classOf(method);
  if (method.async || method.static || isGeneric(tree, method, method.body)) return undefined;
  const kept = resultKept(tree, method, call);
  if (!keepsItsNames(tree, method, call, kept?.name)) return undefined;
  const passed = method.params.flatMap((one, at) => thisFor(tree, one, call.arguments[at]) ?? []);
  const body = isOwn
    ? bodyOf(tree, method, passed)
    : receiver === "this.store" && hoisted(tree, method, call, passed);
  if (!body) return undefined;
  const statement = tree.parentOf(call);
  const siblings: readonly Node[] = caller.type === "ClassMethod" ? caller.body.body : [];
  if (kept !== undefined) {
    const declaration = tree.parentOf(statement);
    const start = bodyOf(tree, method, [...passed, tree.cut(kept.last)]);
    return isOwn && siblings.includes(declaration) ? [replacing(declaration, start)] : undefined;
  }
  const isLast = siblings.at(-1) === statement;
  const results = tree.returnsIn(method.body);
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

/** Whether a part of a method names one of the method's type parameters. */
function isGeneric(tree: Tree, { typeParameters }: ClassMethod, part: Node): boolean {
  if (typeParameters?.type !== "TSTypeParameterDeclaration") return false;
  const words = tree.source(part).split(/[^\w$]/);
  return typeParameters.params.some(({ name }) => words.includes(name));
}

/** Where `this` is given for a parameter that is only passed on, edits that pass `this` itself. */
function thisFor(tree: Tree, parameter: Node, given: Node | undefined): Edit[] | undefined {
  if (given?.type !== "ThisExpression" || parameter.type !== "Identifier") return undefined;
  const { uses } = tree.bindingOf(parameter)!;
  const isPassedOn = (use: Node): boolean =>
    tree.parentOf(use).type === "CallExpression" &&
    tree.around(use, bindsThis) === tree.parentOf(parameter);
  return uses.every(isPassedOn) ? uses.map((use) => replacing(use, "this")) : undefined;
}

/** For `const id = this.method()`, where the method has a `const id` and ends in `return id`. */
function resultKept(
  tree: Tree,
  { body }: ClassMethod,
  call: Call,
): { name: string; last: Node } | undefined {
  const [last, ...more] = tree.returnsIn(body);
  if (last?.argument?.type !== "Identifier" || more.length > 0 || last !== body.body.at(-1))
    return undefined;
  const { name } = last.argument;
  const declares = (statement: Node): boolean =>
    tree.source(statement).startsWith(`const ${name} =`);
  const isKept =
    tree.source(tree.parentOf(tree.parentOf(call))) === `const ${name} = ${tree.source(call)};`;
  return isKept && body.body.some(declares) ? { name, last } : undefined;
}

/** Whether each name in the method, and each in its caller, would still mean what it does. */
function keepsItsNames(tree: Tree, method: ClassMethod, call: Call, shared?: string): boolean {
  const caller = tree.around(call, bindsThis)!;
  const passesOn = method.params.every((parameter, index) => {
    const given = call.arguments[index];
    if (thisFor(tree, parameter, given)) return true;
    const id = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    if (id.type !== "Identifier" || given?.type !== "Identifier" || given.name !== id.name)
      return false;
    const {
      declarations: [declared],
      uses,
    } = tree.bindingOf(given)!;
    const holder = declared && tree.parentOf(declared);
    const type = declared?.type === "Identifier" && declared.typeAnnotation;
    const isFixed = id.typeAnnotation && !isGeneric(tree, method, id.typeAnnotation);
    if (type && isFixed && tree.source(type) !== tree.source(id.typeAnnotation!)) return false;
    if (id !== parameter && holder?.type !== "AssignmentPattern") return false;
    if (!tree.bindingOf(id)!.uses.some((use) => tree.isAssigned(use))) return true;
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
      one.name === "arguments" ||
      tree.bindingAt(call, one.name) !== tree.bindingAt(method, one.name)
    );
  });
  const clashes = tree
    .variablesIn(caller)
    .some(({ name }) => name !== shared && locals.includes(name));
  return passesOn && call.arguments.length === method.params.length && !isHidden && !clashes;
}
