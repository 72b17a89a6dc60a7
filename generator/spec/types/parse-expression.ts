import { runInNewContext } from "node:vm";
import { ts } from "ts-morph";
import { TOO_DEEP } from "../limits.js";
import { Problem, type Span } from "../problem.js";
import { spanIn, type Leaf } from "../text/tree.js";
import { quote } from "../words.js";
import { checkTokens } from "./tokens.js";

const PREFIX = "type T = ";

export interface Expression {
  readonly root: ts.TypeNode;
  /** Where a node stands in the spec. */
  readonly spanOf: (node: ts.Node) => Span;
}

/** Parses a leaf's text as one TypeScript type. */
export function parseExpression(leaf: Leaf): Expression {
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

function parse(leaf: Leaf): ts.SourceFile {
  const { tokens, backtracks } = checkTokens(leaf);
  const timeout = 1000 + Math.ceil(tokens / 50);
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const run = (): ts.SourceFile =>
    ts.createSourceFile("type.ts", PREFIX + leaf.text, options, true);
  try {
    // A valid type is parsed in one pass, but recovering from errors can take exponential time.
    return backtracks ? (runInNewContext("run()", { run }, { timeout }) as ts.SourceFile) : run();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") {
      throw new Problem(leaf.span, "This is not a type that TypeScript can parse in good time.");
    }
    // Prefixes such as `keyof keyof …` nest without brackets, until the parser's stack runs out.
    throw error instanceof RangeError ? new Problem(leaf.span, TOO_DEEP) : error;
  }
}
