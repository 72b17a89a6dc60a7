import type { ClassDeclaration, Node, Statement } from "@babel/types";
import { Classes } from "./classes.js";
import {
  declaredName,
  isBinding,
  isVariable,
  memberName,
  walk,
  type Member,
  type Variable,
} from "./syntax.js";

export interface Reachable {
  /** The statements and class members that the exports need. */
  readonly nodes: ReadonlySet<Node>;
  /** Every variable and type that is named in them. */
  readonly identifiers: readonly Variable[];
  /** Those of their names that the file declares, at any depth. */
  readonly bound: ReadonlySet<string>;
}

/**
 * Follows names from a file's exports. Templates can then hold all that some class needs, with no
 * condition around each helper. `membersOf` gives what an imported interface asks of a class.
 */
export function findReachable(
  statements: readonly Statement[],
  membersOf: (interfaceName: string) => readonly string[],
): Reachable {
  const declared = new Map(statements.map((statement) => [declaredName(statement), statement]));
  const exported = statements.filter((statement) => statement.type === "ExportNamedDeclaration");
  const classOf = (statement: Statement): ClassDeclaration[] => {
    const declaration =
      statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    return declaration?.type === "ClassDeclaration" ? [declaration] : [];
  };
  const declarations = statements.flatMap(classOf);
  const classes = new Classes(declarations);
  const owners = new Map(
    declarations.flatMap((owner) => owner.body.body.map((member) => [member, owner])),
  );
  const nodes = new Set<Node>();
  const wanted = new Set<Member>();
  const identifiers: Variable[] = [];
  const bound = new Set<string>();

  const scan = (root: Node, self?: ClassDeclaration): void => {
    walk(root, (node, parent, field) => {
      if (!isVariable(node, parent, field)) return;
      identifiers.push(node);
      if (isBinding(parent, field)) bound.add(node.name);
      const statement = declared.get(node.name);
      if (statement === undefined) return;
      reach(statement);
      // What has the type `typeof X` hands the class itself to code that is not in this file.
      if (parent.type === "TSTypeQuery") classOf(statement)[0]?.body.body.forEach(want);
    });
    classes.findUses(root, self, want);
  };
  const want = (member: Member): void => {
    wanted.add(member);
    const owner = owners.get(member)!;
    if (nodes.has(member) || !nodes.has(owner)) return;
    nodes.add(member);
    scan(member, owner);
  };
  const reach = (statement: Statement): void => {
    if (nodes.has(statement)) return;
    nodes.add(statement);
    const [declaration] = classOf(statement);
    if (declaration === undefined) return scan(statement);
    nodes.add(declaration);
    scan({ ...declaration, body: { ...declaration.body, body: [] } });
    // Code that is not in this file can call any member of an exported class, or of an imported one's heir.
    const base = declaration.superClass;
    const isOpen =
      statement !== declaration || (base?.type === "Identifier" && !declared.has(base.name));
    for (const member of declaration.body.body) {
      if (isOpen || memberName(member) === undefined || wanted.has(member)) want(member);
    }
    for (const name of implemented(declaration).flatMap(membersOf))
      classes.membersNamed(name, declaration).forEach(want);
  };
  exported.forEach(reach);
  return { nodes, identifiers, bound };
}

function implemented(declaration: ClassDeclaration): string[] {
  return (declaration.implements ?? []).flatMap((clause) =>
    "expression" in clause && clause.expression.type === "Identifier"
      ? [clause.expression.name]
      : [],
  );
}
