import type { CallExpression, ClassDeclaration, NewExpression, Node } from "@babel/types";
import type { Reach } from "./reach.js";
import { accessIn, memberName } from "./syntax.js";
import type { Tree } from "./tree.js";

export type Call = CallExpression | NewExpression;

/** The uses of a class's name that do not pass the class on. */
const KEEPS_CLASS = /^(TSTypeReference|(New|Member|Binary)Expression)$/;

/** All the calls of a function, a method or a constructor. Undefined if it may have any other use. */
export function callsOf(reach: Reach, callee: Node): Call[] | undefined {
  const calls = usesOf(reach, callee)?.map((use) => {
    const call = reach.tree.parentOf(use);
    const isCall = call.type === "CallExpression" || call.type === "NewExpression";
    return isCall &&
      call.callee === use &&
      call.arguments.every(({ type }) => type !== "SpreadElement")
      ? call
      : undefined;
  });
  return calls?.length && calls.every((call) => call !== undefined) ? calls : undefined;
}

function usesOf(
  { tree, types, names, mentions, promised }: Reach,
  callee: Node,
): Node[] | undefined {
  const valuesOf = (id: Node): Node[] | undefined => {
    const { declarations, uses } = tree.bindingOf(id)!;
    const values = uses.filter(
      (use) => names.has(use) && tree.parentOf(use).type !== "TSTypeReference",
    );
    return declarations.length === 1 && tree.parentOf(tree.parentOf(id)).type === "Program"
      ? values
      : undefined;
  };
  if (callee.type === "FunctionDeclaration") return valuesOf(callee.id!);
  const owner = tree.classOf(callee);
  if (callee.type !== "ClassMethod" || owner === undefined) return undefined;
  if (callee.kind === "constructor") return valuesOf(owner.id!);
  const namesakes = owner.body.body.filter((one) => memberName(one) === memberName(callee));
  if (callee.kind !== "method" || namesakes.length > 1) return undefined;
  const isOwn = callee.accessibility === "private" || isClosed(tree, owner);
  if (!isOwn || promised.has(callee)) return undefined;
  const uses = [...(mentions.get(callee) ?? [])];
  const isSure = (use: Node): boolean => {
    const access = accessIn(use);
    return (
      !!access &&
      types.isInstance(access.object) &&
      types.membersOf(access.object, access.name).length === 1
    );
  };
  return uses.every(isSure) ? uses : undefined;
}

/** Whether a class is called only by its own type in this file, or else by its interfaces. */
function isClosed(tree: Tree, owner: ClassDeclaration): boolean {
  const isHandedOut = tree
    .bindingOf(owner.id!)!
    .uses.some((use) => !KEEPS_CLASS.test(tree.parentOf(use).type));
  const hasHeir = tree.classes.some(
    ({ superClass }) => superClass && tree.declarationOf(superClass) === owner,
  );
  return tree.statements.includes(owner) && !owner.superClass && !hasHeir && !isHandedOut;
}
