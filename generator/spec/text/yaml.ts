import { Composer, CST, isScalar, Lexer, Parser, type Document } from "yaml";
import { LIMITS, PARSER_DEPTH, TOO_DEEP, TOO_MANY_TOKENS } from "../limits.js";
import { AlreadyReported, Problem, type Problems } from "../problem.js";
import type { Tree } from "./tree.js";
import { reportIntruders, reportYamlErrors } from "./yaml-errors.js";
import { yamlToTree } from "./yaml-tree.js";

/** Reads the YAML documents that have something in them. */
export function parseYaml(source: string, problems: Problems): Tree[] {
  const documents = compose(source);
  const errors = documents.flatMap((document) => [...document.errors, ...document.warnings]);
  if (errors.length > 0) {
    if (!reportIntruders(source, problems)) reportYamlErrors(source, errors, problems);
    throw new AlreadyReported();
  }
  return documents.flatMap(({ contents }) => {
    const isEmpty = contents === null || (isScalar(contents) && contents.value === null);
    return isEmpty ? [] : yamlToTree(source, contents, problems);
  });
}

function compose(source: string): Document.Parsed[] {
  // The library's own check for repeated keys takes quadratic time.
  const composer = new Composer({ uniqueKeys: false, schema: "core", resolveKnownTags: false });
  // It also makes an `Error` of every fault, and a stack trace for each would take many seconds.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return [...composer.compose(tokensOf(source), true, source.length)];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

const UNCOUNTED = new Set(["space", "newline", "comment", "scalar", "doc-mode"]);

/** Parses token by token, so that a limit stops it early. */
function* tokensOf(source: string): Generator<CST.Token> {
  const parser = new Parser();
  let tokens = 0;
  for (const lexeme of new Lexer().lex(source)) {
    const span = { start: parser.offset, end: parser.offset + 1 };
    if (!UNCOUNTED.has(CST.tokenType(lexeme) ?? "") && ++tokens > LIMITS.tokens) {
      throw new Problem(span, TOO_MANY_TOKENS);
    }
    if (parser.stack.length > PARSER_DEPTH) throw new Problem(span, TOO_DEEP);
    yield* parser.next(lexeme);
  }
  yield* parser.end();
}
