import type { ClassDeclaration, Node } from "@babel/types";
import { accessIn, memberName, type Member } from "./syntax.js";

/** What an expression is known to be: one of the file's classes, something else, or not known. */
export type Receiver = ClassDeclaration | "foreign" | undefined;

/** The classes of a file, and just enough of their types to tell whose member a dot names. */
export class Classes {
  private readonly byName: ReadonlyMap<string, ClassDeclaration>;
  private readonly members = new Map<string | undefined, Member[]>();
  private readonly owners = new Map<Member, ClassDeclaration>();

  constructor(classes: readonly ClassDeclaration[]) {
    this.byName = new Map(classes.map((declaration) => [declaration.id!.name, declaration]));
    for (const owner of classes) {
      for (const member of owner.body.body) {
        const name = memberName(member);
        this.members.set(name, [...(this.members.get(name) ?? []), member]);
        this.owners.set(member, owner);
      }
    }
  }

  ownerOf(member: Member): ClassDeclaration {
    return this.owners.get(member)!;
  }

  /** The members of that name in a class, its bases and its subclasses; or in any class. */
  membersNamed(name: string, receiver: Receiver): Member[] {
    if (receiver === "foreign") return [];
    return (this.members.get(name) ?? []).filter((member) => {
      const owner = this.ownerOf(member);
      return !receiver || this.descends(owner, receiver) || this.descends(receiver, owner);
    });
  }

  /** The members that a node may name. `locals` learns from each node of a function in turn. */
  usedBy(node: Node, self: Receiver, locals: Map<string, Receiver>): Member[] {
    const infer = (of: Node | null | undefined): Receiver => this.infer(of, self, locals);
    const property = accessIn(node);
    if (property !== undefined) return this.membersNamed(property.name, infer(property.object));
    if (node.type === "Identifier" && node.typeAnnotation) {
      locals.set(node.name, infer(node.typeAnnotation));
    }
    if (node.type !== "VariableDeclarator") return [];
    const owner = infer(node.init);
    if (node.id.type === "Identifier") locals.set(node.id.name, owner);
    if (node.id.type !== "ObjectPattern") return [];
    return node.id.properties.flatMap((field) => {
      const name = memberName(field);
      if (name === undefined) return [];
      locals.set(name, this.typeOfMember(name, owner));
      return this.membersNamed(name, owner);
    });
  }

  private baseOf({ superClass }: ClassDeclaration): ClassDeclaration | undefined {
    return superClass?.type === "Identifier" ? this.byName.get(superClass.name) : undefined;
  }

  private descends(from: ClassDeclaration | undefined, base: ClassDeclaration): boolean {
    return from !== undefined && (from === base || this.descends(this.baseOf(from), base));
  }

  private typeOfMember(name: string, receiver: Receiver): Receiver {
    if (receiver === "foreign") return undefined;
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
    const property = accessIn(node);
    if (property !== undefined) {
      return this.typeOfMember(property.name, this.infer(property.object, self, locals));
    }
    switch (node.type) {
      case "ThisExpression":
      case "Super":
      case "TSThisType":
        return self;
      case "Identifier":
        if (/^(Array|Math|Number|Object|Reflect)$/.test(node.name)) return "foreign";
        return locals.get(node.name);
      case "TSNonNullExpression":
        return this.infer(node.expression, self, locals);
      case "CallExpression":
        return accessIn(node.callee) ? this.infer(node.callee, self, locals) : undefined;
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
          ? (this.byName.get(node.typeName.name) ?? builtIn(node.typeName.name))
          : undefined;
      case "TSStringKeyword":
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

function builtIn(type: string): Receiver {
  return /^(Map|WeakMap|Set|\w+Array|ArrayLike|\w*Iterator)$/.test(type) ? "foreign" : undefined;
}
