import { ts } from "ts-morph";
import { LIMITS, PARSER_DEPTH, TOO_DEEP } from "../limits.js";
import { Problem, type Span } from "../problem.js";
import { spanIn, type Leaf } from "../text/tree.js";
import { quote } from "../words.js";
import { tooManyLiterals, tooManyParts } from "./measure.js";

const { SyntaxKind } = ts;

const OPENING = new Set(["{", "[", "(", "<"]);
const CLOSING = new Set(["}", "]", ")", ">"]);
const PUNCTUATION = new Set([...OPENING, ...CLOSING, ..."| , ; : ? - . & => ...".split(" ")]);

/** More than any type within the limits needs, leaving out its unions' members. */
const MOST_TOKENS = 12 * LIMITS.parts;

/**
 * Keeps from the parser what is too deep or too long, or is code rather than a type. `backtracks`
 * is true if the brackets at which the parser may have to guess are nested more than a little.
 */
export function checkTokens(leaf: Leaf): { tokens: number; backtracks: boolean } {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, leaf.text);
  const open: string[] = [];
  let [tokens, bars, backtracks] = [0, 0, false];
  for (let token = scanner.scan(); token !== SyntaxKind.EndOfFileToken; token = scanner.scan()) {
    const span = spanIn(leaf, scanner.getTokenStart(), scanner.getTokenEnd());
    const text = scanner.getTokenText();
    refuseStranger(token, text, span);
    if (CLOSING.has(text)) open.pop();
    if (OPENING.has(text) && open.push(text) > PARSER_DEPTH) throw new Problem(span, TOO_DEEP);
    if (text === "(" || text === "<") backtracks ||= open.length > 3;
    if (text === "|" && ++bars > LIMITS.literals) throw tooManyLiterals(leaf.span);
    if (++tokens - 3 * bars > MOST_TOKENS) throw tooManyParts(leaf.span);
  }
  return { tokens, backtracks };
}

function refuseStranger(token: ts.SyntaxKind, text: string, span: Span): void {
  if (token === SyntaxKind.TemplateHead) {
    throw new Problem(span, "A template literal type cannot be checked. Use `string`.");
  }
  if (/^[“”‘’]/.test(text)) throw new Problem(span, "A literal needs straight quotes, not curly.");
  const isPunctuation = token >= SyntaxKind.FirstPunctuation && token <= SyntaxKind.LastPunctuation;
  if (isPunctuation ? PUNCTUATION.has(text) : token !== SyntaxKind.Unknown) return;
  const advice = text === "||" ? { fix: { ...span, text: "|" } } : {};
  throw new Problem(span, `${quote(text)} has no place in a type.`, advice);
}
