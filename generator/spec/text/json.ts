import { parseTree, printParseErrorCode, visit, type Node } from "jsonc-parser";
import { LIMITS, PARSER_DEPTH, TOO_DEEP, TOO_MANY_TOKENS } from "../limits.js";
import { Problem, type Problems, type Span } from "../problem.js";
import { leaf, withoutRepeats, type Entry, type Leaf, type Tree } from "./tree.js";

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "names and text need double quotes",
  PropertyNameExpected: "a name in double quotes should come here",
  ValueExpected: "a value should come here",
  ColonExpected: "a colon should come before this",
  CommaExpected: "a comma should come before this",
  CloseBraceExpected: "a `}` is missing",
  CloseBracketExpected: "a `]` is missing",
  EndOfFileExpected: "the file should end here, as it holds one spec",
  UnexpectedEndOfComment: "the comment is not closed",
  UnexpectedEndOfString: "the string is not closed",
  InvalidCharacter: "a control character in a string needs an escape",
  InvalidEscapeCharacter: "a backslash in a string is written twice",
};

/** Reads JSON with comments and trailing commas. Gives undefined if there is no value in it. */
export function parseJson(source: string, problems: Problems): Tree | undefined {
  checkSyntax(source);
  const toLeaf = (node: Node): Leaf =>
    leaf(source, spanOf(node.offset, node.length), node.value as Leaf["value"]);
  const toEntries = ({ children: [key, value] = [] }: Node): Entry[] =>
    key && value ? [{ key: toLeaf(key), value: toTree(value) }] : [];

  function toTree(node: Node): Tree {
    const span = spanOf(node.offset, node.length);
    const children = node.children ?? [];
    if (node.type === "array") return { kind: "sequence", span, items: children.map(toTree) };
    if (node.type !== "object") return toLeaf(node);
    const entries = withoutRepeats(children.flatMap(toEntries), problems);
    return { kind: "mapping", span, entries, braceless: false };
  }

  const root = parseTree(source, [], OPTIONS);
  return root && toTree(root);
}

/** Stops at the first error, since the later ones mostly follow from it. */
function checkSyntax(source: string): void {
  let depth = 0;
  let tokens = 0;
  const count = (_: unknown, offset: number): void => {
    if (++tokens > LIMITS.tokens) throw new Problem(spanOf(offset, 1), TOO_MANY_TOKENS);
  };
  const open = (offset: number): void => {
    if (++depth > PARSER_DEPTH) throw new Problem(spanOf(offset, 1), TOO_DEEP);
  };
  const close = (): void => {
    depth--;
  };
  visit(
    source,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: count,
      onLiteralValue: count,
      onSeparator: count,
      onError(code, offset, length) {
        const cause = CAUSES[printParseErrorCode(code)] ?? "this is malformed";
        throw new Problem(spanOf(offset, length), `This is not valid JSON: ${cause}.`);
      },
    },
    OPTIONS,
  );
}

function spanOf(offset: number, length: number): Span {
  return { start: offset, end: offset + Math.max(1, length) };
}
