// Types that have no content rule. Their text goes into the class, and the compiler vouches for it.

import { ts } from "ts-morph";
import { Problem, type Span } from "../problem.js";
import type { Holding, OpaqueNode, Token, TypeNode } from "../type-node.js";
import { globalsOf } from "../user/globals.js";
import { hiddenPackages } from "../user/session.js";
import type { Vocabulary } from "../vocabulary.js";
import { quote } from "../words.js";
import { scalarCalled, unknownType, userTypeNamed, type Scope } from "./scope.js";

const { SyntaxKind } = ts;

export const DECLARE_IT = "Export it from your own code and declare it under `types`.";

/** The keywords that are types with no content rule. */
export const KEYWORDS: ReadonlyMap<string, OpaqueNode["holds"]> = new Map<
  string,
  OpaqueNode["holds"]
>([
  ["unknown", "anything"],
  ["any", "anything"],
  ["object", "present"],
  ["symbol", ["symbol"]],
]);

export interface Place {
  readonly scope: Scope;
  readonly spanOf: (node: ts.Node) => Span;
}

/** Refuses a name that is not a global type, with the nearest of all the names that a spec has. */
export function demandGlobal(name: string, span: Span, scope: Scope, quoted = false): void {
  const names = globalsOf(scope.folder, scope.session).names();
  if (!names.includes(name)) throw unknownType(name, span, scope, quoted, names);
}

/** The union of `members`, or the only one. Without `holds`, the compiler is asked about it. */
export function opaque(
  members: readonly ts.TypeNode[],
  place: Place,
  holds?: OpaqueNode["holds"],
): OpaqueNode {
  const joined = <T>(parts: (member: ts.TypeNode) => T[], [open, bar, close]: T[]): T[] =>
    members.flatMap((member, i) => [
      ...(i > 0 ? [bar!] : []),
      ...(members.length > 1 && isFunction(member)
        ? [open!, ...parts(member), close!]
        : parts(member)),
    ]);
  const marks = ["(", " | ", ")"];
  const name = joined((member) => [member.getText().replace(/\s+/g, " ")], marks).join("");
  const tokens = joined<Token>((member) => tokensOf(member, place), marks);
  const parameters = (["K", "V"] as const).filter((letter) => tokens.includes(letter));
  const hasPromise = members.some(isPromise);
  const type = { kind: "opaque", name, tokens, parameters, hasPromise } as const;
  return { ...type, holds: holds ?? check(type, members[0]!, place) };
}

/** What a union of these holds. Undefined if one of them is an object compared by content. */
export function holdingsOf(
  types: readonly TypeNode[],
  vocabulary: Vocabulary,
): OpaqueNode["holds"] | undefined {
  const holdings = types.map((type): OpaqueNode["holds"] | undefined => {
    if (type.kind === "opaque") return type.holds;
    if (type.kind === "parameter") return "anything";
    if (type.kind === "identity") return "present";
    if (type.kind === "literals") return [type];
    if (type.kind === "named") return holdingsOf([type.shape], vocabulary);
    const scalar = type.kind === "scalar" ? scalarCalled(type.name, vocabulary) : undefined;
    const isPrimitive = scalar && /^[a-z]/.test(scalar.typeText) && !scalar.spelled;
    return isPrimitive ? [type as Holding] : undefined;
  });
  if (holdings.includes(undefined)) return undefined;
  return (
    (["anything", "present"] as const).find((wide) => holdings.includes(wide)) ??
    (holdings.flat() as Holding[])
  );
}

function isFunction(node: ts.Node): boolean {
  return ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node);
}

function isPromise(node: ts.Node): boolean {
  return ts.isTypeReferenceNode(node) && /^Promise(Like)?$/.test(node.typeName.getText());
}

function leavesOf(node: ts.Node): ts.Node[] {
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(leavesOf);
}

/** A type's text without its comments, and with each name resolved. */
function tokensOf(root: ts.TypeNode, { scope, spanOf }: Place): Token[] {
  const leaves = leavesOf(root);
  const declared = (isDeclaration: (node: ts.Node) => boolean): string[] =>
    leaves.flatMap((leaf) =>
      ts.isIdentifier(leaf) && isDeclaration(leaf.parent) ? leaf.text : [],
    );
  const [ownTypes, ownValues] = [declared(ts.isTypeParameterDeclaration), declared(ts.isParameter)];

  function tokenOf(leaf: ts.Node): Token {
    const text = leaf.getText();
    if (leaf.kind === SyntaxKind.ImportKeyword) {
      throw new Problem(spanOf(leaf.parent), "A spec imports its types under `types`.", {
        hint: "For example, `types: { Entity: { from: ../src/entity.js } }`.",
      });
    }
    if (!ts.isIdentifier(leaf)) return text;
    let whole: ts.Node = leaf;
    while (ts.isQualifiedName(whole.parent) && whole.parent.left === whole) whole = whole.parent;
    const reference = whole.parent;
    const isType = ts.isTypeReferenceNode(reference);
    if (!isType && !ts.isTypeQueryNode(reference)) return { own: text };
    if ((isType ? ownTypes : ownValues).includes(text)) return { own: text };
    if (text === "K" || text === "V") return text;
    const user = userTypeNamed(text, scope);
    if (user !== undefined) return { user };
    if (isType && whole === leaf) {
      const scalar = !reference.typeArguments && scalarCalled(text, scope.vocabulary);
      if (scalar) return scalar.typeText;
      demandGlobal(text, spanOf(leaf), scope);
    }
    return { global: text };
  }

  // The end of a line may be all that parts two members of an object type.
  const gapBefore = (leaf: ts.Node): string =>
    /[\n\r]/.test(leaf.getFullText().slice(0, leaf.getLeadingTriviaWidth())) ? "\n" : " ";
  return leaves.flatMap((leaf, i) => [...(i > 0 ? [gapBefore(leaf)] : []), tokenOf(leaf)]);
}

/** Compiles the type as the class will have it, and tells what it holds. */
function check(
  { name, tokens }: Omit<OpaqueNode, "holds">,
  node: ts.TypeNode,
  { scope, spanOf }: Place,
): OpaqueNode["holds"] {
  const imports = new Set<string>();
  const words = tokens.map((token) => {
    if (typeof token === "string") return token;
    if (!("user" in token)) return "own" in token ? token.own : token.global;
    const { name: local, exported = local, from } = token.user;
    imports.add(`import type { ${exported} as ${local} } from ${JSON.stringify(from)};`);
    return local;
  });
  const { program, checker, file } = globalsOf(scope.folder, scope.session).compile(
    [
      ...imports,
      `export type $Type<K, V> = ${words.join("")};`,
      "export type $Widest = $Type<unknown, unknown>;",
    ].join("\n"),
  );
  const refuse = (cause: string, hint?: string): Problem =>
    new Problem(spanOf(node), `${quote(name)} ${cause}`, { hint });
  const [error] = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  if (error !== undefined) {
    const [cause] = ts.flattenDiagnosticMessageText(error.messageText, "\n").split("\n");
    // The compiler names a module by its whole path.
    const hint = cause!.startsWith("Cannot find") ? hiddenPackages(scope.folder) : undefined;
    throw refuse(`does not compile: ${cause!.replace(/'"[^"]*"\./g, "'")}`, hint);
  }
  const type = checker.getTypeAtLocation(file.statements.at(-1)!);
  const admits = (absent: ts.Type): boolean => checker.isTypeAssignableTo(absent, type);
  const hasParameters = tokens.includes("K") || tokens.includes("V");
  // What depends on a type parameter may be nothing at `unknown`, and anything at another type.
  if (type.flags & ts.TypeFlags.Never && !hasParameters) throw refuse("has no values.");
  if (type.flags & ts.TypeFlags.Never) return "anything";
  if (admits(checker.getUndefinedType()) || admits(checker.getNullType())) return "anything";
  return isFunction(node) ? ["function"] : "present";
}
