import type { ClassDeclaration, Node, Statement } from "@babel/types";
import { Classes, type Receiver } from "./classes.js";
import {
  declarationIn,
  declaredName,
  fieldWrittenBy,
  isBinding,
  isVariable,
  listedName,
  memberName,
  walk,
  type Member,
  type Variable,
} from "./syntax.js";

export interface Reach {
  /** The file's own statements, whose exports are where the search starts. */
  readonly own: readonly Statement[];
  /** Statements that it may have copies of. */
  readonly offered: readonly Statement[];
  /** Whether a public member of an exported class is to be left out. */
  isUnlisted(name: string, className: string): boolean;
  /** What an imported interface or a base asks of a class. */
  membersOf(interfaceName: string): readonly string[];
}

/**
 * Follows names from a file's exports. Templates can then hold all that some class needs, with no
 * condition around each helper, and none around the upkeep of a field that nothing reads.
 */
export class Reachable {
  /** The statements and class members that the exports need. */
  readonly nodes: Set<Node> = new Set();
  /** Each name that stands in them, with whether it is a variable or a type, and not a property. */
  readonly names: Map<Variable, boolean> = new Map();
  /** Those of the variables and types that the file declares, at any depth. */
  readonly bound: Set<string> = new Set();
  /** Statements that only write a field that nothing reads, each with its class and that field. */
  readonly idleWrites: Map<Node, { owner: ClassDeclaration; fields: Member[] }> = new Map();
  private readonly declared = new Map<string | undefined, Statement[]>();
  private readonly wanted = new Set<Member>();
  private readonly unlisted = new Set<Member>();
  private readonly exported: readonly Statement[];
  private readonly classes: Classes;
  /** What each top-level constant is, so that `CACHE.get` is not taken for a class's `get`. */
  private readonly constants = new Map<string, Receiver>();
  private readonly membersOf: Reach["membersOf"];

  constructor(reach: Reach) {
    const { own, offered } = reach;
    this.membersOf = (name) => reach.membersOf(name);
    const ownNames = new Set(own.map(declaredName));
    const statements = [...own, ...offered.filter((one) => !ownNames.has(declaredName(one)))];
    for (const statement of statements) {
      const name = declaredName(statement);
      this.declared.set(name, [...(this.declared.get(name) ?? []), statement]);
    }
    this.classes = new Classes(statements.flatMap(classIn));
    for (const declaration of statements.map(declarationIn)) {
      if (declaration.type !== "VariableDeclaration") continue;
      for (const one of declaration.declarations)
        this.classes.usedBy(one, undefined, this.constants);
    }
    this.exported = own.filter(({ type }) => type === "ExportNamedDeclaration");
    for (const { id, body } of this.exported.flatMap(classIn)) {
      for (const member of body.body) {
        if (memberName(member) === "toJSON" && isStub(member)) continue;
        if (reach.isUnlisted(listedName(member) ?? "", id!.name)) this.unlisted.add(member);
      }
    }
    for (const statement of this.exported) this.reach(statement);
    this.keepUsefulWrites();
  }

  private keepUsefulWrites(): void {
    for (let kept = -1; kept < this.nodes.size;) {
      kept = this.nodes.size;
      for (const [write, { owner, fields }] of this.idleWrites) {
        if (!fields.some((field) => this.wanted.has(field))) continue;
        this.idleWrites.delete(write);
        this.scan(write, owner);
      }
    }
  }

  private scan(root: Node, self?: ClassDeclaration): void {
    const locals = new Map(this.constants);
    walk(root, (node, parent, field) => {
      const written = self && parent.type === "BlockStatement" && fieldWrittenBy(node);
      const fields = written ? this.classes.membersNamed(written, self) : [];
      if (self && fields.length > 0) {
        this.idleWrites.set(node, { owner: self, fields });
        return false;
      }
      for (const member of this.classes.usedBy(node, self, locals)) this.want(member);
      if (node.type === "Identifier") this.names.set(node, false);
      if (isVariable(node, parent, field)) this.use(node, parent, field);
      return true;
    });
  }

  private use(variable: Variable, parent: Node, field: string): void {
    this.names.set(variable, true);
    if (isBinding(parent, field)) this.bound.add(variable.name);
    for (const statement of this.declared.get(variable.name) ?? []) {
      this.reach(statement);
      // What has the type `typeof X` hands the class itself to code that is not in this file.
      if (parent.type !== "TSTypeQuery") continue;
      for (const member of classIn(statement)[0]?.body.body ?? []) this.want(member);
    }
  }

  private want(member: Member): void {
    this.wanted.add(member);
    const owner = this.classes.ownerOf(member);
    if (this.nodes.has(member) || this.unlisted.has(member) || !this.nodes.has(owner)) return;
    this.nodes.add(member);
    this.scan(member, owner);
  }

  private reach(statement: Statement): void {
    if (this.nodes.has(statement)) return;
    this.nodes.add(statement);
    const [declaration] = classIn(statement);
    if (declaration === undefined) return this.scan(statement);
    this.nodes.add(declaration);
    this.scan({ ...declaration, body: { ...declaration.body, body: [] } });
    // Code that is not in this file can call into an exported class, or into an imported one's heir.
    const base = declaration.superClass;
    const isHeir = base?.type === "Identifier" && !this.declared.has(base.name);
    const isOpen = isHeir || this.exported.includes(statement);
    for (const member of declaration.body.body) {
      const isCallable =
        isOpen && !("accessibility" in member && member.accessibility === "private");
      if (isCallable || memberName(member) === undefined || this.wanted.has(member))
        this.want(member);
    }
    for (const name of implemented(declaration).flatMap(this.membersOf)) {
      for (const member of this.classes.membersNamed(name, declaration)) this.want(member);
    }
  }
}

function classIn(statement: Statement): ClassDeclaration[] {
  const declaration = declarationIn(statement);
  return declaration.type === "ClassDeclaration" ? [declaration] : [];
}

function implemented(declaration: ClassDeclaration): string[] {
  const clauses = (declaration.implements ?? []).map(
    (one) => "expression" in one && one.expression,
  );
  return [...clauses, declaration.superClass].flatMap((node) =>
    node && node.type === "Identifier" ? node.name : [],
  );
}

/** A member that only throws stands in for one that the spec does not list. */
function isStub(member: Member): boolean {
  const result = member.type === "ClassMethod" ? member.returnType : undefined;
  return result?.type === "TSTypeAnnotation" && result.typeAnnotation.type === "TSNeverKeyword";
}
