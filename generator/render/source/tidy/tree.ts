import type { Node, Statement } from "@babel/types";
import { apply, type Edit } from "./edits.js";
import { isVariable, statementsOf, walk, type Variable } from "./syntax.js";

/** A variable or a type. One that the text does not declare has no `declarations`. */
export interface Binding {
  readonly declarations: Variable[];
  readonly uses: Variable[];
}

type Scope = ReadonlyMap<string, Binding>;

/** Some code, parsed: what holds each node, and what each name stands for. */
export class Tree {
  readonly text: string;
  readonly statements: readonly Statement[];
  /** The names that are declared at the top level, or not at all. */
  readonly top: Map<string, Binding>;
  /** Every node, each before those within it. */
  private readonly parents = new Map<Node, Node>();
  private readonly scopes = new Map<Node, Scope>();
  private readonly bindings = new Map<Node, Binding>();

  constructor(text: string, stem = "own") {
    this.text = text;
    this.statements = statementsOf(text, stem);
    this.top = this.declare(this.statements.flatMap(declaredBy));
    walk({ type: "Program", body: this.statements } as Node, (node, parent, field) => {
      this.parents.set(node, parent);
      const inner = declaredWithin(node);
      if (inner.length > 0) this.scopes.set(node, this.declare(inner));
      if (!isVariable(node, parent, field) || this.bindings.has(node)) return;
      const binding = this.localAt(node, node.name) ?? bindingIn(this.top, node.name);
      binding.uses.push(node);
      this.bindings.set(node, binding);
    });
  }

  get nodes(): Iterable<Node> {
    return this.parents.keys();
  }

  parentOf(node: Node): Node {
    return this.parents.get(node)!;
  }

  /** The nearest node around `node` that passes the test. */
  around<T extends Node>(node: Node, test: (outer: Node) => outer is T): T | undefined {
    let outer = this.parents.get(node);
    while (outer !== undefined && !test(outer)) outer = this.parents.get(outer);
    return outer;
  }

  /** Undefined for a node that is no variable and no type's name. */
  bindingOf(node: Node): Binding | undefined {
    return this.bindings.get(node);
  }

  /** What `name` would stand for at `node`, unless that is at the top level. */
  localAt(node: Node, name: string): Binding | undefined {
    for (let outer = this.parents.get(node); outer; outer = this.parents.get(outer)) {
      const binding = this.scopes.get(outer)?.get(name);
      if (binding !== undefined) return binding;
    }
    return undefined;
  }

  /** The variables and types that are named within a node. */
  variablesIn(root: Node): Variable[] {
    const found: Variable[] = [];
    walk(root, (node) => {
      if (this.bindings.has(node)) found.push(node as Variable);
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
    const parent = this.parentOf(node);
    if (!("body" in parent) || !Array.isArray(parent.body)) return node.start!;
    const siblings: readonly Node[] = parent.body;
    return siblings[siblings.indexOf(node) - 1]?.end ?? (parent.start ?? -1) + 1;
  }

  /** Cuts a statement or a member, with the comments above it. */
  cut(node: Node): Edit {
    const start = this.above(node);
    const parent = this.parentOf(node);
    if (!("body" in parent) || !Array.isArray(parent.body)) {
      return { start, end: node.end!, text: "{}" };
    }
    // A blank line before it still sets apart whatever comes next.
    const gap = /\n\s*\n/.test(this.text.slice(start, node.start!)) ? "\n" : "";
    return { start, end: node.end!, text: gap };
  }

  private declare(variables: readonly Variable[]): Map<string, Binding> {
    const scope = new Map<string, Binding>();
    for (const variable of variables) {
      const binding = bindingIn(scope, variable.name);
      binding.declarations.push(variable);
      this.bindings.set(variable, binding);
    }
    return scope;
  }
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
    case "TSTypeParameterDeclaration":
    case "TSTypeParameterInstantiation":
      return [];
    default: {
      const values = "params" in node ? node.params : "parameters" in node ? node.parameters : [];
      const types = "typeParameters" in node ? node.typeParameters : undefined;
      const declared = types?.type === "TSTypeParameterDeclaration" ? types.params : [];
      return [...declared, ...values].flatMap(declaredBy);
    }
  }
}
