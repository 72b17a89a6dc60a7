// A store that only the exported class names becomes a part of that class: `this.store.x` is `this.x`.

import type {
  ClassDeclaration,
  ClassMethod,
  ClassProperty,
  NewExpression,
  Node,
  ObjectPattern,
  ObjectProperty,
  TSTypeParameter,
} from "@babel/types";
import { capitalize } from "../../../types/code.js";
import { claimIn } from "../../../types/scope.js";
import { replacing, type Edit } from "./edits.js";
import type { Reach } from "./reach.js";
import { accessIn, bindsThis, isConstructor, isWithin, memberName, type Member } from "./syntax.js";
import { declaredBy, type Tree } from "./tree.js";

const FIELDS = ["store", "few"];

/** For a private member whose name a public one has. */
const OTHER_NAMES = new Map([
  ["size", "itemCount"],
  ["keyCount", "keysHeld"],
  ["values", "pool"],
  ["groups", "byKey"],
]);

interface Parts {
  readonly owner: ClassDeclaration;
  readonly field: ClassProperty;
  readonly store: ClassDeclaration;
  readonly making: NewExpression;
}

/** A store that only one field of an exported class and one `new` name, besides its own signatures. */
export function lonelyStore({ tree, names }: Reach): Parts | undefined {
  for (const owner of tree.classes.filter((one) => !tree.statements.includes(one))) {
    const field = owner.body.body.find(
      (one): one is ClassProperty =>
        one.type === "ClassProperty" && FIELDS.includes(memberName(one) ?? ""),
    );
    const type = field && typeOf(field);
    const store = type && tree.declarationOf(type.name);
    if (!field || store?.type !== "ClassDeclaration" || !tree.statements.includes(store)) continue;
    const [making, other] = tree
      .bindingOf(store.id!)!
      .uses.filter((use) => names.has(use))
      .map((use) => tree.parentOf(use))
      .filter(
        (use) => use.type !== "TSTypeReference" || !(isWithin(use, field) || isWithin(use, store)),
      );
    const isPlain = !store.superClass && !store.implements;
    if (isPlain && !other && making?.type === "NewExpression")
      return { owner, field, store, making };
  }
  return undefined;
}

/** The edits that fold the store in, if that is safe. No private member gets a `reserved` name. */
export function fold(reach: Reach, reserved: readonly string[]): Edit[] | undefined {
  const parts = lonelyStore(reach);
  return parts && new Fold(reach.tree, parts, reserved).all();
}

/** Each method that gives a boolean adds its edits, and tells whether they are safe. */
class Fold {
  private readonly tree: Tree;
  private readonly owner: ClassDeclaration;
  private readonly field: ClassProperty;
  private readonly store: ClassDeclaration;
  private readonly making: NewExpression;
  private readonly edits: Edit[] = [];
  /** The new name of each of the store's members. */
  private readonly names = new Map<string, string>();
  /** The public member that only forwards to each of these, and so takes its body. */
  private readonly forwarders = new Map<Member, ClassMethod>();
  private readonly written = new Set<string>();
  private readonly read = new Set<string>();

  constructor(tree: Tree, { owner, field, store, making }: Parts, reserved: readonly string[]) {
    this.tree = tree;
    this.owner = owner;
    this.field = field;
    this.store = store;
    this.making = making;
    const own = owner.body.body.filter((member) => member !== field);
    const taken = new Set([...reserved, ...own.flatMap((member) => memberName(member) ?? [])]);
    const all = new Set([...taken, ...store.body.body.flatMap((one) => memberName(one) ?? [])]);
    for (const member of store.body.body) {
      const name = memberName(member);
      if (name === undefined || this.names.has(name)) continue;
      const forwarder = own.find((one) => this.forwards(one, member));
      if (forwarder !== undefined) this.forwarders.set(member, forwarder as ClassMethod);
      const other = OTHER_NAMES.get(name) ?? `own${capitalize(name)}`;
      this.names.set(name, forwarder || !taken.has(name) ? name : claimIn(all, other));
    }
  }

  all(): Edit[] | undefined {
    const isSafe =
      this.store.body.body.every((one) => isConstructor(one) || memberName(one) !== undefined) &&
      this.sharesTypeParameters() &&
      this.tree.nodes.every((node) => this.rewrite(node)) &&
      this.construct();
    return isSafe ? [...this.moves(), ...this.edits] : undefined;
  }

  private forwards(member: Member, to: Member): boolean {
    if (member.type !== "ClassMethod" || to.type !== "ClassMethod" || to.generator || to.async)
      return false;
    const { tree } = this;
    const signature = ({ key, body, kind }: ClassMethod): string =>
      kind + tree.source({ start: key.start!, end: body.start! });
    const names = member.params.flatMap(declaredBy).map(({ name }) => name);
    const list = member.kind === "get" ? "" : `(${names.join(", ")})`;
    const body = /^\{\s*(?:return )?(.*);\s*\}$/.exec(tree.source(member.body))?.[1];
    return (
      signature(member) === signature(to) &&
      body === `this.${memberName(this.field)}.${memberName(to)}${list}`
    );
  }

  /** The store calls them as the class does, and none of the class's is left without a use. */
  private sharesTypeParameters(): boolean {
    const { tree, field } = this;
    const given = typeOf(field)!.given;
    return typeParametersOf(this.store).every((parameter, index) => {
      const name = given[index] && tree.source(given[index]);
      if (tree.bindingOf(parameter)!.uses.length > 0) return name === parameter.name;
      const uses = (name && tree.bindingAt(field, name)?.uses) || undefined;
      return uses?.some((use) => !isWithin(use, field) && !isWithin(use, this.making)) ?? true;
    });
  }

  /** Rewrites a node, if the store is reached through it. */
  private rewrite(node: Node): boolean {
    const { tree, store, owner } = this;
    const name = memberName(this.field);
    if (node.type === "StringLiteral") return accessIn(tree.parentOf(node))?.name !== name;
    if (isWithin(node, store)) {
      if (node.type === "ThisExpression")
        return tree.parentOf(tree.around(node, bindsThis)!) !== store.body || this.use(node);
      return !this.namesStore(node) || this.parameter(node);
    }
    if (!isWithin(node, owner)) return true;
    const access = accessIn(node);
    if (access !== undefined && access.name === name) {
      const dot = tree.text.lastIndexOf(".", access.property.start!);
      this.edits.push({ start: dot, end: node.end!, text: "" });
      return tree.parentOf(node) === tree.parentOf(this.making) || this.use(node);
    }
    if (node.type !== "ObjectProperty" || memberName(node) !== name) return true;
    return this.alias(node);
  }

  private namesStore(type: Node | undefined): boolean {
    if (type?.type !== "TSTypeReference") return type?.type === "TSThisType";
    return this.tree.source(type.typeName) === this.store.id!.name;
  }

  /** In its own signatures the store may take another store, as in `copyFrom(source: this)`. */
  private parameter(type: Node): boolean {
    const { tree, owner } = this;
    const parameter = tree.parentOf(tree.parentOf(type));
    if (parameter.type !== "Identifier" || tree.parentOf(parameter).type !== "ClassMethod")
      return false;
    const list = typeParametersOf(owner)
      .map(({ name }) => name)
      .join(", ");
    if (type.type !== "TSThisType")
      this.edits.push(replacing(type, owner.id!.name + (list && `<${list}>`)));
    return tree.bindingOf(parameter)!.uses.every((use) => this.use(use));
  }

  /** `const { store } = this` goes, and `this` stands for the variable. */
  private alias(property: ObjectProperty): boolean {
    const { tree } = this;
    const pattern = tree.parentOf(property);
    const declarator = tree.parentOf(pattern);
    if (pattern.type !== "ObjectPattern") return true;
    const holder = declarator.type === "VariableDeclarator" ? declarator.init : undefined;
    const uses = tree.bindingOf(property.value)?.uses;
    if (!uses || (holder?.type !== "ThisExpression" && holder?.type !== "Identifier")) return false;
    const whole = tree.parentOf(declarator);
    this.edits.push(
      pattern.properties.length === 1
        ? { start: tree.text.lastIndexOf("\n", whole.start!), end: whole.end!, text: "" }
        : tree.cutItem(property, pattern.properties),
      ...uses.map((use) => replacing(use, tree.source(holder))),
    );
    return uses.every(
      (use) => tree.around(use, bindsThis) === tree.around(holder, bindsThis) && this.use(use),
    );
  }

  /** An expression that is the store may only give its members, or go to one of its own methods. */
  private use(node: Node): boolean {
    const parent = this.tree.parentOf(node);
    const access = accessIn(parent);
    if (access?.object === node) {
      const name = this.names.get(access.name);
      if (name === undefined || access.property.type !== "Identifier") return false;
      const step = this.tree.parentOf(parent);
      const isRead =
        step.type === "UpdateExpression"
          ? this.tree.parentOf(step).type !== "ExpressionStatement"
          : !this.tree.isAssigned(parent);
      (isRead ? this.read : this.written).add(access.name);
      this.edits.push(replacing(access.property, name));
      return true;
    }
    if (parent.type === "VariableDeclarator")
      return parent.id.type === "ObjectPattern" && this.unpack(parent.id);
    if (parent.type === "AssignmentExpression")
      return parent.left.type === "ObjectPattern" && this.unpack(parent.left);
    if (parent.type !== "CallExpression") return false;
    const method = this.store.body.body.find(
      (one) => memberName(one) === (accessIn(parent.callee)?.name ?? ""),
    );
    const parameter =
      method?.type === "ClassMethod"
        ? method.params[(parent.arguments as Node[]).indexOf(node)]
        : undefined;
    return parameter?.type === "Identifier" && this.namesStore(annotationOf(parameter));
  }

  private unpack({ properties }: ObjectPattern): boolean {
    return properties.every((property) => {
      const old = memberName(property) ?? "";
      const name = this.names.get(old);
      if (name === undefined || property.type !== "ObjectProperty") return false;
      this.read.add(old);
      if (name !== old)
        this.edits.push(replacing(property.key, property.shorthand ? `${name}: ${old}` : name));
      return true;
    });
  }

  /** The body of the store's constructor takes the place of the `new`. */
  private construct(): boolean {
    const { tree, making } = this;
    const [own, inner] = [this.owner, this.store].map(({ body }) => body.body.find(isConstructor));
    const holder = tree.parentOf(making);
    const statement = tree.parentOf(holder);
    const isField = holder === this.field;
    if (isField && inner === undefined) return true;
    if (
      own === undefined ||
      (isField ? making.arguments.length > 0 : tree.parentOf(statement) !== own.body)
    )
      return false;
    if (inner === undefined) return this.edits.push(tree.cut(statement)) > 0;

    const passed = inner.params.filter((parameter, index) => {
      const given = making.arguments[index];
      return (
        given?.type === "Identifier" &&
        parameter.type === "Identifier" &&
        given.name === parameter.name
      );
    });
    const others = inner.params.filter((parameter) => !passed.includes(parameter));
    const locals = [...others, ...inner.body.body].flatMap(declaredBy).map(({ name }) => name);
    const clashes =
      tree.variablesIn(own).some(({ name }) => locals.includes(name)) ||
      tree
        .variablesIn(inner.body)
        .some(
          (one) =>
            tree.top.get(one.name) === tree.bindingOf(one) &&
            tree.bindingAt(own.body.body[0] ?? own.body, one.name) !== tree.bindingOf(one),
        );
    const isGiven =
      making.arguments.length === inner.params.length &&
      others.every(({ type }) => type === "Identifier" || type === "ObjectPattern");
    if (clashes || !isGiven || tree.returnsIn(inner.body).length > 0) return false;
    const constants = others.map((parameter) => {
      const given = making.arguments[inner.params.indexOf(parameter)]!;
      return `const ${tree.source(parameter).replace(/^(\w+)\?:(.*)/s, "$1: $2 | undefined")} = ${tree.source(given)};\n`;
    });
    const text =
      constants.join("") +
      tree.source({ start: inner.body.start! + 1, end: inner.body.end! - 1 }, this.edits).trim();
    const start = this.owner.superClass ? own.body.body[0]!.end! : own.body.start! + 1;
    this.edits.push(
      isField ? { start, end: start, text: `\n${text}` } : replacing(statement, text),
    );
    return true;
  }

  /** The store's fields take the place of the field, and its methods follow the class's own. */
  private moves(): Edit[] {
    const { tree, store, field, edits } = this;
    const moved = store.body.body.filter((one) => !isConstructor(one) && !this.forwarders.has(one));
    const fields = moved.filter(({ type }) => type === "ClassProperty");
    const methods = moved.filter((one) => !fields.includes(one));
    const doc = /\/\*\*(.*)\*\/\s*$/s.exec(
      tree.source({ start: tree.above(store), end: store.start! }),
    )?.[1];
    const lines = doc && fields.length > 0 ? doc.trim().split("\n") : [];
    const comment = lines
      .map((line) => `${line.replace(/^\s*(\* ?)?/, "// ").trimEnd()}\n`)
      .join("");
    const end = this.owner.body.end! - 1;
    return [
      tree.cut(store),
      replacing(
        field,
        comment +
          fields
            .map((one) => this.asPrivate(one))
            .join("")
            .trim(),
      ),
      { start: end, end, text: `\n${methods.map((one) => this.asPrivate(one)).join("")}\n` },
      ...[...this.forwarders].map(([member, { body }]) =>
        replacing(body, tree.source((member as ClassMethod).body, edits)),
      ),
    ];
  }

  private asPrivate(member: Member): string {
    const { tree } = this;
    const { key, start } = member as ClassMethod | ClassProperty;
    const name = memberName(member)!;
    // The compiler refuses a private field that nothing reads.
    const access = this.written.has(name) && !this.read.has(name) ? "protected" : "private";
    const modifiers = tree.text
      .slice(start!, key.start!)
      .replace(/^(private|protected|public) /, "");
    const head = {
      start: start!,
      end: key.end!,
      text: `${access} ${modifiers}${this.names.get(name)}`,
    };
    return tree.source({ start: tree.above(member), end: tree.after(member) }, [
      head,
      ...this.edits,
    ]);
  }
}

function annotationOf({ typeAnnotation }: { typeAnnotation?: Node | null }): Node | undefined {
  return typeAnnotation?.type === "TSTypeAnnotation" ? typeAnnotation.typeAnnotation : undefined;
}

/** The class that a field is declared as or made with, and its type arguments. */
function typeOf(field: ClassProperty): { name: Node; given: readonly Node[] } | undefined {
  const type = annotationOf(field) ?? field.value;
  if (type?.type !== "TSTypeReference" && type?.type !== "NewExpression") return undefined;
  const name = type.type === "NewExpression" ? type.callee : type.typeName;
  return { name, given: type.typeParameters?.params ?? [] };
}

function typeParametersOf({ typeParameters }: ClassDeclaration): TSTypeParameter[] {
  return typeParameters?.type === "TSTypeParameterDeclaration" ? typeParameters.params : [];
}
