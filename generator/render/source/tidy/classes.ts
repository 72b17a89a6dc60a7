import type { ClassDeclaration, Node } from "@babel/types";
import { memberName, walk, type Member } from "./syntax.js";

/** What an expression is known to be: one of the file's classes, something else, or not known. */
export type Receiver = ClassDeclaration | "foreign" | undefined;

/** The classes of a file, and just enough of their types to tell whose member a dot names. */
export class Classes {
  private readonly byName: ReadonlyMap<string, ClassDeclaration>;

  constructor(classes: readonly ClassDeclaration[]) {
    this.byName = new Map(classes.map((declaration) => [declaration.id!.name, declaration]));
  }

  baseOf({ superClass }: ClassDeclaration): ClassDeclaration | undefined {
    return superClass?.type === "Identifier" ? this.byName.get(superClass.name) : undefined;
  }

  /** The members of that name in a class, its bases and its subclasses; or in any class. */
  membersNamed(name: string, receiver: Receiver): Member[] {
    if (receiver === "foreign") return [];
    const related = [...this.byName.values()].filter(
      (other) =>
        receiver === undefined || this.descends(other, receiver) || this.descends(receiver, other),
    );
    return related.flatMap((other) =>
      other.body.body.filter((member) => memberName(member) === name),
    );
  }

  /** Calls `use` with each member that the code in `root` may name. */
  findUses(root: Node, self: ClassDeclaration | undefined, use: (member: Member) => void): void {
    const locals = new Map<string, Receiver>();
    const infer = (node: Node | null | undefined): Receiver => this.infer(node, self, locals);
    walk(root, (node) => {
      if (node.type === "Identifier" && node.typeAnnotation) {
        locals.set(node.name, infer(node.typeAnnotation));
      } else if (node.type === "VariableDeclarator" && node.id.type === "Identifier") {
        locals.set(node.id.name, infer(node.init));
      } else if (node.type === "VariableDeclarator" && node.id.type === "ObjectPattern") {
        for (const property of node.id.properties) {
          if (property.type !== "ObjectProperty" || property.key.type !== "Identifier") continue;
          this.membersNamed(property.key.name, infer(node.init)).forEach(use);
          locals.set(property.key.name, this.typeOfMember(property.key.name, infer(node.init)));
        }
      } else if (isDot(node)) {
        this.membersNamed(node.property.name, infer(node.object)).forEach(use);
      }
    });
  }

  private descends(from: ClassDeclaration | undefined, base: ClassDeclaration): boolean {
    return from !== undefined && (from === base || this.descends(this.baseOf(from), base));
  }

  private typeOfMember(name: string, receiver: Receiver): Receiver {
    const [member] = receiver === undefined ? [] : this.membersNamed(name, receiver);
    if (member?.type === "ClassMethod") return this.infer(member.returnType, undefined, new Map());
    if (member?.type !== "ClassProperty") return undefined;
    return this.infer(member.typeAnnotation ?? member.value, undefined, new Map());
  }

  private infer(
    node: Node | null | undefined,
    self: Receiver,
    locals: ReadonlyMap<string, Receiver>,
  ): Receiver {
    if (node === null || node === undefined) return undefined;
    if (isDot(node))
      return this.typeOfMember(node.property.name, this.infer(node.object, self, locals));
    // How code outside a class reads its private member.
    if (node.type === "MemberExpression" && node.property.type === "StringLiteral")
      return this.typeOfMember(node.property.value, this.infer(node.object, self, locals));
    switch (node.type) {
      case "ThisExpression":
      case "Super":
      case "TSThisType":
        return self;
      case "Identifier":
        return locals.get(node.name);
      case "CallExpression":
        return isDot(node.callee) ? this.infer(node.callee, self, locals) : undefined;
      case "NewExpression":
        return node.callee.type === "Identifier"
          ? (this.byName.get(node.callee.name) ?? "foreign")
          : undefined;
      case "AssignmentExpression":
        return this.infer(node.right, self, locals);
      case "ConditionalExpression":
        return isUndefined(node.alternate) ? this.infer(node.consequent, self, locals) : undefined;
      case "TSUnionType":
        return node.types.slice(1).every(isUndefined)
          ? this.infer(node.types[0], self, locals)
          : undefined;
      case "TSTypeAnnotation":
        return this.infer(node.typeAnnotation, self, locals);
      case "TSTypeReference":
        return node.typeName.type === "Identifier"
          ? this.byName.get(node.typeName.name)
          : undefined;
      case "TSArrayType":
      case "ArrayExpression":
        return "foreign";
      default:
        return undefined;
    }
  }
}

function isUndefined(node: Node): boolean {
  return (
    node.type === "TSUndefinedKeyword" || (node.type === "Identifier" && node.name === "undefined")
  );
}

function isDot(node: Node): node is Node & { object: Node; property: { name: string } } {
  return (
    (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") && !node.computed
  );
}
