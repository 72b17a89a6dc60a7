import { ts } from "ts-morph";
import { LIMITS, PARSER_DEPTH, TOO_DEEP } from "../limits.js";
import { Problem, type Span } from "../problem.js";
import { spanIn, type Leaf } from "../text/tree.js";
import { quote } from "../words.js";
import { tooManyLiterals } from "./measure.js";

const { SyntaxKind } = ts;
const PREFIX = "type T = ";

export interface Expression {
  readonly root: ts.TypeNode;
  /** Where a node stands in the spec. */
  readonly spanOf: (node: ts.Node) => Span;
}

/** Parses a leaf's text as one TypeScript type. */
export function parseExpression(leaf: Leaf): Expression {
  checkTokens(leaf);
  const between = (start: number, end: number): Span =>
    spanIn(leaf, start - PREFIX.length, end - PREFIX.length);
  const file = parse(leaf);
  const [error] = syntaxErrorsOf(file);
  const [alias] = file.statements;
  const root = alias && ts.isTypeAliasDeclaration(alias) ? alias.type : undefined;
  if (root === undefined || (error && error.start <= root.end)) {
    const cause = ts.flattenDiagnosticMessageText(error?.messageText, " ");
    const span = error ? between(error.start, error.start + error.length) : leaf.span;
    throw new Problem(span, `This is not a valid type: ${cause}`);
  }
  if (error || file.statements.length > 1) {
    const rest = file.text.slice(root.end).trimStart();
    const span = between(file.text.length - rest.length, file.text.length);
    throw new Problem(span, `The type should end before ${quote(rest)}.`);
  }
  return { root, spanOf: (node) => between(node.getStart(file), node.end) };
}

/** Only a whole program gives these in public, and making one costs far more than the parse. */
export function syntaxErrorsOf(file: ts.SourceFile): readonly ts.DiagnosticWithLocation[] {
  return (file as { parseDiagnostics?: ts.DiagnosticWithLocation[] }).parseDiagnostics ?? [];
}

function parse({ text, span }: Leaf): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  try {
    return ts.createSourceFile("type.ts", PREFIX + text, options, true);
  } catch (error) {
    // Prefixes such as `keyof keyof …` nest without brackets, until the parser's stack runs out.
    throw error instanceof RangeError ? new Problem(span, TOO_DEEP) : error;
  }
}

const NESTING = new Map([
  [SyntaxKind.OpenBraceToken, 1],
  [SyntaxKind.OpenBracketToken, 1],
  [SyntaxKind.OpenParenToken, 1],
  [SyntaxKind.LessThanToken, 1],
  [SyntaxKind.CloseBraceToken, -1],
  [SyntaxKind.CloseBracketToken, -1],
  [SyntaxKind.CloseParenToken, -1],
  [SyntaxKind.GreaterThanToken, -1],
]);

const PUNCTUATION = new Set(["|", ",", ";", ":", "?", "-", ".", "&", "=>", "..."]);

/** Keeps from the parser what is too deep, or is code rather than a type: it backtracks on that. */
function checkTokens(leaf: Leaf): void {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, leaf.text);
  let depth = 0;
  let bars = 0;
  for (let token = scanner.scan(); token !== SyntaxKind.EndOfFileToken; token = scanner.scan()) {
    const span = spanIn(leaf, scanner.getTokenStart(), scanner.getTokenEnd());
    const text = scanner.getTokenText();
    depth = Math.max(0, depth + (NESTING.get(token) ?? 0));
    if (depth > PARSER_DEPTH) throw new Problem(span, TOO_DEEP);
    if (token === SyntaxKind.BarToken && ++bars > LIMITS.literals) throw tooManyLiterals(leaf.span);
    if (token === SyntaxKind.TemplateHead) {
      throw new Problem(span, "A template literal type cannot be checked. Use `string`.");
    }
    if (/^[“”‘’]/.test(text))
      throw new Problem(span, "A literal needs straight quotes, not curly.");
    const isPunctuation =
      token >= SyntaxKind.FirstPunctuation && token <= SyntaxKind.LastPunctuation;
    if (
      token === SyntaxKind.Unknown ||
      (isPunctuation && !NESTING.has(token) && !PUNCTUATION.has(text))
    ) {
      const advice = text === "||" ? { fix: { ...span, text: "|" } } : {};
      throw new Problem(span, `${quote(text)} has no place in a type.`, advice);
    }
  }
}
