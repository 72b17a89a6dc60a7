import leven from "leven";
import type { Advice, Span } from "./problem.js";

const LONGEST_SHOWN = 60;

/** What `Linked Set`, `linked_set` and `linked-set` have in common. */
export function fold(word: string): string {
  return word.toLowerCase().replace(/[\s_-]+/g, "");
}

/** The keyword that `word` is a spelling of. */
export function keywordOf<T extends string>(word: string, keywords: readonly T[]): T | undefined {
  const folded = fold(word);
  return keywords.find((keyword) => fold(keyword) === folded);
}

/** The known word that `word` is most likely a slip for. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  if (word.length > LONGEST_SHOWN) return undefined;
  const folded = fold(word);
  let best: string | undefined;
  let least = Math.floor(folded.length / 3) + 1;
  for (const candidate of known) {
    if (candidate.length > LONGEST_SHOWN) continue;
    const distance = slipsBetween(folded, fold(candidate));
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** The edit distance, but swapped letters and a word cut short are one slip each. */
function slipsBetween(a: string, b: string): number {
  const distance = leven(a, b);
  const letters = (word: string): string => word.split("").sort().join("");
  const isSwap = distance === 2 && letters(a) === letters(b);
  const isCutShort = a.length >= 3 && b.startsWith(a);
  return distance > 1 && (isSwap || isCutShort) ? 1.5 : distance;
}

/** Suggests `word` in place of `span`, or else gives the other hint. */
export function didYouMean(word: string | undefined, span: Span, otherwise?: string): Advice {
  if (word === undefined) return { hint: otherwise };
  return { hint: `Did you mean ${quote(word)}?`, fix: { ...span, text: word } };
}

/** Text from a spec, as a message shows it. */
export function quote(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return `\`${line.length > LONGEST_SHOWN ? `${line.slice(0, LONGEST_SHOWN)}…` : line}\``;
}

/** "`a`, `b` or `c`" */
export function list(words: readonly string[], conjunction: "and" | "or"): string {
  const shown = words.length > 20 ? [...words.slice(0, 19).map(quote), "more"] : words.map(quote);
  const last = shown.pop() ?? "";
  return shown.length === 0 ? last : `${shown.join(", ")} ${conjunction} ${last}`;
}

export function isIdentifier(word: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(word) && !/\p{Cf}/u.test(word);
}

export function capitalize(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

/** A kind's name, after "a" or "an". */
export function withArticle(kind: string): string {
  return `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
}

export function plural(count: number, noun: string, nouns: string = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : nouns}`;
}
