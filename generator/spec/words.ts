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

/** The known word that `word` is a slip for, if one is near enough to leave little doubt. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  if (word.length > LONGEST_SHOWN) return undefined;
  const folded = fold(word);
  let best: string | undefined;
  let least = folded.length < 3 ? 1 : folded.length < 9 ? 2 : 3;
  for (const candidate of known) {
    if (candidate.length > LONGEST_SHOWN) continue;
    const distance = slipsBetween(folded, fold(candidate));
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** The edit distance, but a swap is one slip. A short word with another letter is another word. */
function slipsBetween(a: string, b: string): number {
  const distance = leven(a, b);
  if (a.length !== b.length || distance === 0) return distance;
  const letters = (word: string): string => word.split("").sort().join("");
  if (distance === 2 && letters(a) === letters(b)) return 1.5;
  return a.length < 5 ? Infinity : distance;
}

/** For each of our own words, those that people bring from elsewhere, with spaces between them. */
export type Synonyms = Readonly<Record<string, string>>;

/** The known words that have `word` among their synonyms. */
export function meanings(word: string, known: readonly string[], synonyms: Synonyms): string[] {
  return Object.entries(synonyms).flatMap(([own, others]) =>
    known.includes(own) && keywordOf(word, others.split(" ")) ? own : [],
  );
}

/** Which of a few words of ours is meant: by its sense, by a slip, or as the only one that starts so. */
export function meantBy(
  word: string,
  known: readonly string[],
  synonyms: Synonyms = {},
): string | undefined {
  const longer = word.length < 3 ? [] : known.filter((one) => fold(one).startsWith(fold(word)));
  const completed = longer.length === 1 ? longer[0] : undefined;
  return meanings(word, known, synonyms)[0] ?? nearest(word, known) ?? completed;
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
