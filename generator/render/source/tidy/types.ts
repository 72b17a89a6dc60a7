// Just enough of the types of some code to tell whose member a dot names.

import type { CallExpression, ClassDeclaration, NewExpression, Node } from "@babel/types";
import { accessIn, bindsThis, isConstructor, memberName, type Member } from "./syntax.js";
import type { Tree } from "./tree.js";

/**
 * What a value may be: a class or an interface of the file, a function, or the node of any other
 * type, which is foreign. `undefined` stands for anything.
 */
type Type = readonly (Node | undefined)[];

const ANYTHING: Type = [undefined];

/** The built-in types that have the members of their first argument. */
const WRAPPERS = ["Readonly", "Required", "Partial", "Pick", "Omit", "NonNullable"];

export class Types {
  readonly tree: Tree;
  private readonly members = new Map<string | undefined, Member[]>();
  private readonly known = new Map<Node, Type>();

  constructor(tree: Tree) {
    this.tree = tree;
    for (const member of tree.classes.flatMap(({ body }) => body.body)) {
      const name = memberName(member);
      this.members.set(name, [...(this.members.get(name) ?? []), member]);
    }
  }

  /** The members of classes that `object.name` may be. */
  membersOf(object: Node, name: string): Member[] {
    const named = this.members.get(name);
    const type = named ? this.of(object) : [];
    return named?.filter((member) => type.some((one) => this.mayHave(one, member))) ?? [];
  }

  /** The members that an instance must have, as a call takes it for an interface of the file. */
  askedBy(call: CallExpression | NewExpression): Member[] {
    return call.arguments.flatMap((given, index) => {
      if (!this.of(given).some((type) => type?.type === "ClassDeclaration")) return [];
      return this.of(call.callee)
        .map((callee) =>
          callee?.type === "ClassDeclaration" ? callee.body.body.find(isConstructor) : callee,
        )
        .flatMap((callee) => (callee && "params" in callee ? this.of(callee.params[index]) : []))
        .flatMap((type) => (type && isOpen(type) ? membersIn(type)! : []))
        .flatMap((asked) => this.membersOf(given, memberName(asked) ?? ""));
    });
  }

  /** Whether `object` is known to be of a class of the file. */
  isInstance(object: Node): boolean {
    return !this.of(object).some(isOpen);
  }

  private mayHave(type: Node | undefined, member: Member): boolean {
    if (type?.type !== "ClassDeclaration") return isOpen(type);
    const owner = this.tree.classOf(member)!;
    return this.descends(owner, type) || this.descends(type, owner);
  }

  private descends(from: Node | undefined, base: ClassDeclaration): boolean {
    if (from === base) return true;
    if (from?.type !== "ClassDeclaration" || !from.superClass) return false;
    return this.descends(this.of(from.superClass)[0], base);
  }

  /** The type of an expression or a declaration, or what the node of a type stands for. */
  of(node: Node | null | undefined): Type {
    if (!node) return ANYTHING;
    if (!this.known.has(node)) this.known.set(node, ANYTHING).set(node, this.find(node));
    return this.known.get(node)!;
  }

  private find(node: Node): Type {
    const { tree } = this;
    const all = (...nodes: Node[]): Type => nodes.flatMap((one) => this.of(one));
    switch (node.type) {
      case "Identifier":
        return this.ofName(node);
      case "ThisExpression":
      case "Super":
        return [tree.classOf(tree.around(node, bindsThis)!)];
      case "TSThisType":
        return [tree.around(node, (outer) => outer.type === "ClassDeclaration")];
      case "MemberExpression":
      case "OptionalMemberExpression":
        return this.ofMember(node.object, accessIn(node)?.name);
      case "CallExpression":
      case "OptionalCallExpression": {
        // What a foreign method gives may come from its callback, as with `map`.
        const isMapped = node.arguments.some((given) =>
          this.of(given).some((one) => one?.type.includes("Function")),
        );
        return this.of(node.callee).flatMap((callee) => {
          if (callee?.type === "TSFunctionType") return this.of(callee.typeAnnotation);
          if (callee && "returnType" in callee) return this.of(callee.returnType);
          return isMapped || !callee || callee.type === "Identifier" || "params" in callee
            ? ANYTHING
            : callee;
        });
      }
      case "NewExpression":
        return this.of(node.callee).map((one) => (one?.type === "ClassDeclaration" ? one : node));
      case "TSTypeReference": {
        if (WRAPPERS.includes(tree.source(node.typeName)))
          return this.of(node.typeParameters?.params[0]);
        return tree.bindingOf(node.typeName)?.declarations[0] ? this.of(node.typeName) : [node];
      }
      case "ClassMethod":
        return node.kind === "get" ? this.of(node.returnType) : [node];
      case "ClassProperty":
        return this.of(node.typeAnnotation ?? node.value);
      case "TSTypeAnnotation":
      case "TSTypeAliasDeclaration":
      case "TSPropertySignature":
      case "TSParenthesizedType":
      case "TSTypeOperator":
      case "TSAsExpression":
        return this.of(node.typeAnnotation);
      case "TSNonNullExpression":
        return this.of(node.expression);
      case "AssignmentExpression":
        return this.of(node.left);
      case "LogicalExpression":
        return all(node.left, node.right);
      case "ConditionalExpression":
        return all(node.consequent, node.alternate);
      case "TSUnionType":
      case "TSIntersectionType":
        return all(...node.types);
      case "TSUndefinedKeyword":
      case "TSNullKeyword":
        return [];
      case "ClassDeclaration":
      case "ArrowFunctionExpression":
      case "FunctionDeclaration":
      case "TSDeclareFunction":
      case "TSDeclareMethod":
      case "TSInterfaceDeclaration":
      case "TSTypeLiteral":
      case "TSFunctionType":
      case "TSArrayType":
      case "TSTupleType":
      case "TSStringKeyword":
      case "TSNumberKeyword":
      case "ArrayExpression":
      case "ObjectExpression":
        return [node];
      default:
        return ANYTHING;
    }
  }

  private ofName(name: Node): Type {
    const { tree } = this;
    const { declarations = [], uses = [] } = tree.bindingOf(name) ?? {};
    if (declarations.length === 0) return tree.source(name) === "undefined" ? [] : [name];
    if (!declarations.includes(name as never)) return declarations.flatMap((one) => this.of(one));
    const narrowed = uses.flatMap((use) => {
      const test = tree.parentOf(use);
      const isTest = test.type === "BinaryExpression" && test.operator === "instanceof";
      return isTest && test.left === use ? this.of(test.right) : [];
    });
    return [...this.declared(name), ...narrowed];
  }

  private declared(id: Node): Type {
    const { tree } = this;
    const parent = tree.parentOf(id);
    if (id.type !== "Identifier") return ANYTHING;
    if (id.typeAnnotation) return this.of(id.typeAnnotation);
    if (parent.type === "VariableDeclarator") return this.of(parent.init);
    if (parent.type !== "ObjectProperty")
      return "id" in parent && parent.id === id ? this.of(parent) : ANYTHING;
    const holder = tree.parentOf(tree.parentOf(parent));
    return holder.type === "VariableDeclarator" && holder.init
      ? this.ofMember(holder.init, memberName(parent))
      : ANYTHING;
  }

  private ofMember(object: Node, name: string | undefined): Type {
    return this.of(object).flatMap((type) => {
      const list = type && membersIn(type);
      if (list === undefined) return type ? this.heldBy(type) : ANYTHING;
      const found =
        type!.type === "ClassDeclaration"
          ? (this.members.get(name) ?? []).filter((one) => this.mayHave(type, one))
          : list.filter((one) => memberName(one) === name);
      return name !== undefined && found.length > 0
        ? found.flatMap((one) => this.of(one))
        : ANYTHING;
    });
  }

  /** What a member of a foreign type may give: its like, or one of the types that it is made of. */
  private heldBy(type: Node): Type {
    if (type.type.endsWith("Keyword")) return [type];
    if (type.type === "TSArrayType") return [type, ...this.of(type.elementType)];
    if (type.type !== "TSTypeReference" && type.type !== "NewExpression") return ANYTHING;
    const parts = type.typeParameters?.params.flatMap((one: Node) => this.of(one));
    return [type, ...(parts ?? (type.type === "NewExpression" ? ANYTHING : []))];
  }
}

function membersIn(type: Node): readonly Node[] | undefined {
  if (type.type === "TSTypeLiteral") return type.members;
  const isDeclared = type.type === "ClassDeclaration" || type.type === "TSInterfaceDeclaration";
  return isDeclared ? type.body.body : undefined;
}

/** Whether an instance of any class may have this type. */
function isOpen(type: Node | undefined): boolean {
  return !type || type.type === "TSInterfaceDeclaration" || type.type === "TSTypeLiteral";
}
