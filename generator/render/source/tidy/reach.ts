// The pruner. It follows names from some statements, and all that it does not reach can go. Templates
// can then hold what any class needs, with no condition around a helper or the upkeep of a field.

import type { ClassDeclaration, Node, Statement } from "@babel/types";
import type { Edit } from "./edits.js";
import { accessIn, memberName, type Member, type Variable } from "./syntax.js";
import { declaredBy, type Binding, type Tree } from "./tree.js";
import { Types } from "./types.js";
import { writesOf } from "./writes.js";

/** What the code outside a file does with its classes. */
export interface Outside {
  /** Whether a public member of an exported class is to be left out. */
  isUnlisted(member: Member, owner: ClassDeclaration): boolean;
  /** What an imported interface or a base asks of a class. */
  membersOf(name: string): readonly string[];
}

type Target = Binding | Member;

export class Reach {
  readonly tree: Tree;
  readonly types: Types;
  /** Each name that stands in the code that was reached. */
  readonly names: Set<Variable> = new Set();
  /** Where each member is named. */
  readonly mentions: Map<Member, Set<Node>> = new Map();
  /** The members that their class's interfaces ask for. */
  readonly promised: Set<Node> = new Set();
  private readonly outside: Outside | undefined;
  private readonly wanted = new Set<Target>();
  private readonly waiting = new Map<Target, (() => void)[]>();
  /** The nodes that nothing has needed so far, each with how to take it out. */
  private readonly idle = new Map<Node, () => Edit[]>();
  private readonly scanned = new Set<Node>();

  /** With no `outside`, any code may use the file, so a statement is reached whole or not at all. */
  constructor(tree: Tree, roots: readonly Statement[], outside?: Outside) {
    this.tree = tree;
    this.types = new Types(tree);
    this.outside = outside;
    for (const statement of tree.statements) {
      if (!roots.includes(statement)) this.defer(statement, this.targetsOf(declaredBy(statement))!);
    }
    for (const root of roots) this.scan(root);
  }

  /** Whether a statement, a member or a variable is needed. */
  has(one: Node | Binding): boolean {
    return "type" in one ? this.scanned.has(one) : this.wanted.has(one);
  }

  /** The edits that take out what was not reached. */
  cuts(): Edit[] {
    return [...this.idle.values()].flatMap((edits) => edits());
  }

  /** Scans a node once one of the targets is wanted, and until then has it `cut`. */
  private defer(node: Node, targets: readonly Target[], cut = () => [this.tree.cut(node)]): void {
    const revive = (): unknown => this.idle.delete(node) && this.scan(node);
    this.idle.set(node, cut);
    for (const target of targets) {
      if (this.wanted.has(target)) return void revive();
      this.waiting.set(target, [...(this.waiting.get(target) ?? []), revive]);
    }
  }

  private want(target: Target): void {
    if (this.wanted.has(target)) return;
    this.wanted.add(target);
    for (const revive of this.waiting.get(target) ?? []) revive();
  }

  private scan(root: Node): void {
    this.scanned.add(root);
    this.follow(root);
    this.tree.walk(root, (node) => {
      if (this.scanned.has(node) || (this.outside && this.isDeferred(node))) return false;
      this.follow(node);
      return true;
    });
  }

  /** Wants what one node names. */
  private follow(node: Node): void {
    const { tree } = this;
    if (node.type === "Identifier" || node.type === "TSTypeParameter") {
      this.names.add(node);
      const binding = tree.bindingOf(node);
      if (binding === undefined || binding.declarations.includes(node)) return;
      this.want(binding);
      // What has the type `typeof X` hands the class itself to code that is not in this file.
      const declaration = tree.parentOf(node).type === "TSTypeQuery" && tree.declarationOf(node);
      if (declaration && declaration.type === "ClassDeclaration") {
        for (const member of declaration.body.body) this.want(member);
      }
    }
    if (node.type === "ClassDeclaration") this.open(node);
    if (node.type === "CallExpression" || node.type === "NewExpression") {
      for (const member of this.types.askedBy(node)) this.want(member);
    }
    const access = tree.readIn(node);
    for (const member of access ? this.types.membersOf(access.object, access.name) : []) {
      this.mentions.set(member, (this.mentions.get(member) ?? new Set<Node>()).add(node));
      this.want(member);
    }
  }

  /** Wants the members that are called by no name in this file. */
  private open(owner: ClassDeclaration): void {
    const { tree } = this;
    const clauses = (owner.implements ?? []).flatMap((one) =>
      "expression" in one ? one.expression : [],
    );
    const asked = [...clauses, owner.superClass ?? []].flat().flatMap((name) => {
      const own = tree.declarationOf(name);
      if (own?.type !== "TSInterfaceDeclaration")
        return this.outside?.membersOf(tree.source(name)) ?? [];
      return own.body.body.flatMap((member) => memberName(member) ?? []);
    });
    for (const member of asked.flatMap((name) => this.types.membersOf(owner, name))) {
      this.promised.add(member);
      this.want(member);
    }
    // Other code can call into an exported class, or into an imported one's heir.
    const isHeir = owner.superClass && !tree.declarationOf(owner.superClass);
    const isOpen = isHeir || !tree.statements.includes(owner);
    for (const member of owner.body.body) {
      const isPrivate = "accessibility" in member && member.accessibility === "private";
      if ((isOpen && !isPrivate) || memberName(member) === undefined) this.want(member);
    }
  }

  /** Defers a node that only counts if something else reads what it declares or writes. */
  private isDeferred(node: Node): boolean {
    const { tree } = this;
    const parent = tree.parentOf(node);
    const owner = parent.type === "ClassBody" && tree.classOf(node);
    if (owner) {
      const member = node as Member;
      this.defer(node, this.outside!.isUnlisted(member, owner) ? [] : [member]);
      return true;
    }
    if (parent.type === "BlockStatement") {
      const { targets: written, call } = writesOf(node, this.types) ?? {};
      const targets = written && this.targetsOf(written);
      if (targets === undefined) return false;
      this.defer(
        node,
        targets,
        call &&
          (() => [
            { start: node.start!, end: call.start!, text: "" },
            { start: call.end!, end: node.end!, text: ";" },
          ]),
      );
      if (call && !this.scanned.has(call)) this.scan(call);
      return true;
    }
    if (parent.type === "ObjectPattern") {
      const isPlain = parent.properties.every(
        (one) => one.type === "ObjectProperty" && one.value.type === "Identifier",
      );
      if (!isPlain || tree.parentOf(parent).type !== "VariableDeclarator") return false;
      this.defer(node, this.targetsOf(declaredBy(node))!, () => [
        tree.cutItem(node, parent.properties),
      ]);
      return true;
    }
    // One link of `this.a = this.b = 0`.
    if (parent.type !== "AssignmentExpression" || parent.left !== node || parent.operator !== "=")
      return false;
    const isLink = [parent.right, tree.parentOf(parent)].some(
      ({ type }) => type === "AssignmentExpression",
    );
    const targets = isLink ? this.targetsOf([node]) : undefined;
    if (targets === undefined) return false;
    this.defer(node, targets, () => [
      { start: node.start!, end: tree.text.indexOf("=", node.end!) + 1, text: "" },
    ]);
    return true;
  }

  /** Undefined unless each is a variable that the file declares, or a field of one of its classes. */
  private targetsOf(nodes: readonly Node[]): Target[] | undefined {
    const lists = nodes.map((node): Target[] => {
      const [binding, access] = [this.tree.bindingOf(node), accessIn(node)];
      if (binding !== undefined) return binding.declarations.length > 0 ? [binding] : [];
      if (access === undefined || !this.types.isInstance(access.object)) return [];
      const members = this.types.membersOf(access.object, access.name);
      return members.every(({ type }) => type === "ClassProperty") ? members : [];
    });
    return lists.every(({ length }) => length > 0) ? lists.flat() : undefined;
  }
}
