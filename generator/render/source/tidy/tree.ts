import type { ClassDeclaration, Node, ReturnStatement, Statement } from "@babel/types";
import { apply, type Edit } from "./edits.js";
import {
  accessIn,
  declarationIn,
  isVariable,
  memberName,
  statementsOf,
  type Variable,
} from "./syntax.js";

/** A variable or a type. One that the text does not declare has no `declarations`. */
export interface Binding {
  readonly declarations: Variable[];
  readonly uses: Variable[];
}

interface Scope {
  readonly names: Map<string, Binding>;
  readonly outer?: Scope;
}

interface Place {
  readonly parent: Node;
  /** That of the code around the node. */
  readonly scope: Scope;
  readonly binding: Binding | undefined;
  /** In `nodes`, the node is at `index`, and those within it follow up to `end`. */
  readonly index: number;
  end: number;
}

/** Some code, parsed: what holds each node, and what each name stands for. */
export class Tree {
  text = "";
  readonly statements: Statement[] = [];
  /** The names that are declared at the top level, or not at all. */
  readonly top: Map<string, Binding> = new Map();
  /** Every node, each before those within it. */
  readonly nodes: Node[] = [];
  private readonly places = new Map<Node, Place>();

  constructor(text: string, statements?: Statement[]) {
    this.append(text, statements);
  }

  append(text: string, added: Statement[] = statementsOf(text, "", this.text.length)): void {
    this.text += text;
    this.statements.push(...added);
    const scope = { names: declare(added.flatMap(declaredBy), this.top) };
    const program = { type: "Program", start: -1, body: this.statements } as Node;
    for (const statement of added) this.add(statement, program, scope);
  }

  get exports(): Statement[] {
    return this.statements.filter(({ type }) => type === "ExportNamedDeclaration");
  }

  get classes(): ClassDeclaration[] {
    return this.statements.map(declarationIn).filter((one) => one.type === "ClassDeclaration");
  }

  parentOf(node: Node): Node {
    return this.places.get(node)?.parent as Node;
  }

  /** The nearest node around `node` that passes the test. */
  around<T extends Node>(node: Node, test: (outer: Node) => outer is T): T | undefined {
    const outer: Node | undefined = this.parentOf(node);
    return outer === undefined || test(outer) ? outer : this.around(outer, test);
  }

  /** Visits each node within `root`, but stays out of one for which `visit` gives false. */
  walk(root: Node, visit: (node: Node) => boolean | void): void {
    const { index, end } = this.places.get(root)!;
    for (let at = index + 1; at < end;) {
      const node = this.nodes[at]!;
      at = visit(node) === false ? this.places.get(node)!.end : at + 1;
    }
  }

  /** Undefined for a node that is no variable and no type's name. */
  bindingOf(node: Node): Binding | undefined {
    return this.places.get(node)?.binding;
  }

  /** The class, the function or the type that a name stands for, if the text declares it. */
  declarationOf(name: Node): Node | undefined {
    const id = this.bindingOf(name)?.declarations[0];
    return id && this.parentOf(id);
  }

  /** Undefined for a member of anything but a class at the top level. */
  classOf(member: Node): ClassDeclaration | undefined {
    const owner = this.parentOf(this.parentOf(member));
    return owner?.type === "ClassDeclaration" && this.parentOf(owner).type !== "BlockStatement"
      ? owner
      : undefined;
  }

  /** The member that a node names: with a dot, or in a pattern such as `const { name } = object`. */
  readIn(node: Node): { object: Node; name: string } | undefined {
    if (node.type !== "ObjectProperty") return accessIn(node);
    const [pattern, name] = [this.parentOf(node), memberName(node)];
    if (pattern.type !== "ObjectPattern" || name === undefined) return undefined;
    const holder = this.parentOf(pattern);
    const object = holder.type === "VariableDeclarator" ? holder.init : pattern.typeAnnotation;
    return { object: object ?? pattern, name };
  }

  /** Whether a variable or a field is given a value here. */
  isAssigned(node: Node): boolean {
    const parent = this.parentOf(node);
    if (parent.type === "AssignmentExpression") return parent.left === node;
    if (parent.type === "ObjectProperty") return this.parentOf(parent).type === "ObjectPattern";
    return parent.type === "UpdateExpression" || parent.type === "ArrayPattern";
  }

  /** What `name` would stand for at `node`. */
  bindingAt(node: Node, name: string): Binding | undefined {
    return lookUp(this.places.get(node)!.scope, name);
  }

  /** A node, and all those within it. */
  nodesIn(root: Node): Node[] {
    const { index, end } = this.places.get(root)!;
    return this.nodes.slice(index, end);
  }

  /** The variables and types that are named within a node. */
  variablesIn(root: Node): Variable[] {
    return this.nodesIn(root).filter((node): node is Variable => !!this.bindingOf(node));
  }

  /** The `return` statements of a function's body, but for those of the functions within it. */
  returnsIn(body: Node): ReturnStatement[] {
    const found: ReturnStatement[] = [];
    this.walk(body, (node) => {
      if (node.type === "ReturnStatement") found.push(node);
      return !("params" in node);
    });
    return found;
  }

  /** A part of the text, with those of the edits that lie within it. */
  source({ start, end }: Pick<Node, "start" | "end">, edits: readonly Edit[] = []): string {
    const moved = edits
      .filter((edit) => edit.start >= start! && edit.end <= end!)
      .map((edit) => ({ ...edit, start: edit.start - start!, end: edit.end - start! }));
    return apply(this.text.slice(start!, end!), moved);
  }

  /** Where the comments and the space above a statement or a member begin. */
  above(node: Node): number {
    const { body, start } = this.parentOf(node) as { body: Node[]; start: number };
    const previous = body[body.indexOf(node) - 1];
    return previous ? this.after(previous) : start + 1;
  }

  /** Where a statement or a member ends, with the comment on its last line. */
  after({ end }: Node): number {
    const comment = / *\/\/.*|/y;
    comment.lastIndex = end!;
    return end! + comment.exec(this.text)![0].length;
  }

  /** Cuts a statement or a member, with its comments. */
  cut(node: Node): Edit {
    const start = this.above(node);
    // A blank line before it still sets apart whatever comes next.
    const gap = /\n\s*\n/.test(this.text.slice(start, node.start!)) ? "\n" : "";
    return { start, end: this.after(node), text: gap };
  }

  /** Cuts an item of a list, with the comma after it. */
  cutItem(item: Node, list: readonly Node[]): Edit {
    const startOf = (node: Node): number =>
      (node.extra?.["parenStart"] as number | undefined) ?? node.start!;
    const [start, next] = [startOf(item), list[list.indexOf(item) + 1]];
    if (next !== undefined) return { start, end: startOf(next), text: "" };
    const closing = start < item.start! ? this.text.indexOf(")", item.end!) + 1 : item.end!;
    return { start, end: closing + /^(\s*,)?/.exec(this.text.slice(closing))![0].length, text: "" };
  }

  private add(node: Node, parent: Node, scope: Scope): void {
    let binding: Binding | undefined;
    if (isVariable(node, parent)) {
      binding = lookUp(scope, node.name) ?? bindingIn(this.top, node.name);
      if (!binding.declarations.includes(node)) binding.uses.push(node);
    }
    const place = { parent, scope, binding, index: this.nodes.length, end: 0 };
    this.nodes.push(node);
    this.places.set(node, place);
    const declared = declaredWithin(node);
    const inner =
      declared.length > 0 ? { names: declare(declared, new Map()), outer: scope } : scope;
    for (const held of Object.values(node) as (Node | (Node | null)[] | null)[]) {
      if (typeof held !== "object" || held === null) continue;
      if (Array.isArray(held)) held.forEach((child) => child && this.add(child, node, inner));
      else if (held.type !== undefined) this.add(held, node, inner);
    }
    place.end = this.nodes.length;
  }
}

function lookUp({ names, outer }: Scope, name: string): Binding | undefined {
  return names.get(name) ?? (outer && lookUp(outer, name));
}

function declare(variables: readonly Variable[], names: Scope["names"]): Scope["names"] {
  for (const variable of variables) bindingIn(names, variable.name).declarations.push(variable);
  return names;
}

function bindingIn(scope: Map<string, Binding>, name: string): Binding {
  if (!scope.has(name)) scope.set(name, { declarations: [], uses: [] });
  return scope.get(name)!;
}

/** The variables that a statement or a pattern declares. */
export function declaredBy(node: Node | null | undefined): Variable[] {
  switch (node?.type) {
    case "Identifier":
    case "TSTypeParameter":
      return [node];
    case "AssignmentPattern":
      return declaredBy(node.left);
    case "RestElement":
      return declaredBy(node.argument);
    case "ArrayPattern":
      return node.elements.flatMap(declaredBy);
    case "ObjectPattern":
      return node.properties.flatMap(declaredBy);
    case "ObjectProperty":
      return declaredBy(node.value);
    case "ExportNamedDeclaration":
      return declaredBy(node.declaration);
    case "VariableDeclaration":
      return node.declarations.flatMap(declaredBy);
    default:
      return node && "id" in node ? declaredBy(node.id) : [];
  }
}

const HAS_PARAMETERS = new Set<Node["type"]>([
  "ArrowFunctionExpression",
  "ClassDeclaration",
  "ClassMethod",
  "FunctionDeclaration",
  "FunctionExpression",
  "ObjectMethod",
  "TSCallSignatureDeclaration",
  "TSConstructorType",
  "TSDeclareFunction",
  "TSDeclareMethod",
  "TSFunctionType",
  "TSIndexSignature",
  "TSInterfaceDeclaration",
  "TSMethodSignature",
  "TSTypeAliasDeclaration",
]);

/** The variables that have their meaning within a node. */
function declaredWithin(node: Node): Variable[] {
  switch (node.type) {
    case "BlockStatement":
      return node.body.flatMap(declaredBy);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredBy));
    case "ForStatement":
      return node.init?.type === "VariableDeclaration" ? declaredBy(node.init) : [];
    case "ForOfStatement":
    case "ForInStatement":
      return node.left.type === "VariableDeclaration" ? declaredBy(node.left) : [];
    case "CatchClause":
      return declaredBy(node.param);
    default: {
      if (!HAS_PARAMETERS.has(node.type)) return [];
      const values = "params" in node ? node.params : "parameters" in node ? node.parameters : [];
      const types = "typeParameters" in node ? node.typeParameters : undefined;
      const declared = types?.type === "TSTypeParameterDeclaration" ? types.params : [];
      return [...declared, ...values].flatMap(declaredBy);
    }
  }
}
