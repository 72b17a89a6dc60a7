// A triple store. Reads facts from a file, and prints each way to fill in the ?variables of some patterns.
import { readFileSync } from "node:fs";
import { Triples } from "../generated/triples.js";

type Triple = readonly [subject: string, predicate: string, object: string];
type Bindings = ReadonlyMap<string, string>;
type Visit = (object: string, key: { subject: string; predicate: string }) => void;

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function tripleOf(text: string): Triple {
  const [subject, predicate, object, extra] = text.trim().split(/\s+/);
  if (object === undefined || extra !== undefined) fail(`Not three words: ${text}`);
  return [subject!, predicate!, object];
}

const [file, ...texts] = process.argv.slice(2);
if (file === undefined || texts.length === 0) fail('Usage: triples FILE "?who likes tea"…');

const facts = new Triples();
for (const line of readFileSync(file, "utf8").split("\n")) {
  if (line.trim() === "") continue;
  const [subject, predicate, object] = tripleOf(line);
  facts.put({ subject, predicate }, object);
}

/** How many facts agree with the known terms of a pattern, in O(1), and a way to visit them. */
function lookUp(pattern: Triple, bindings: Bindings): [number, (visit: Visit) => void] {
  const [s, p, o] = pattern.map((term) => (term.startsWith("?") ? bindings.get(term) : term));
  if (s && p) {
    const key = { subject: s, predicate: p };
    if (o) return [Number(facts.containsEntry(key, o)), (visit) => visit(o, key)];
    return [facts.count(key), (visit) => facts.forEachValue(key, (object) => visit(object, key))];
  }
  if (s && o)
    return [
      facts.countBySubjectAndObject(s, o),
      (visit) => facts.forEachBySubjectAndObject(s, o, visit),
    ];
  if (p && o)
    return [
      facts.countByPredicateAndObject(p, o),
      (visit) => facts.forEachByPredicateAndObject(p, o, visit),
    ];
  if (s) return [facts.countBySubject(s), (visit) => facts.forEachBySubject(s, visit)];
  if (p) return [facts.countByPredicate(p), (visit) => facts.forEachByPredicate(p, visit)];
  if (o) return [facts.countByObject(o), (visit) => facts.forEachByObject(o, visit)];
  return [facts.size, (visit) => facts.forEach(visit)];
}

/** Undefined if a variable that stands twice would get two words. */
function bind(pattern: Triple, fact: Triple, bindings: Bindings): Bindings | undefined {
  const more = new Map(bindings);
  for (const [i, term] of pattern.entries()) {
    if (!term.startsWith("?")) continue;
    if ((more.get(term) ?? fact[i]) !== fact[i]) return undefined;
    more.set(term, fact[i]!);
  }
  return more;
}

/** The pattern with the fewest matches goes first, and narrows the others. */
function solve(
  patterns: readonly Triple[],
  bindings: Bindings,
  found: (all: Bindings) => void,
): void {
  const [best] = patterns
    .map((pattern) => [pattern, ...lookUp(pattern, bindings)] as const)
    .sort((a, b) => a[1] - b[1]);
  if (best === undefined) return found(bindings);
  const [pattern, count, forEachMatch] = best;
  if (count === 0) return;
  const rest = patterns.filter((other) => other !== pattern);
  forEachMatch((object, { subject, predicate }) => {
    const more = bind(pattern, [subject, predicate, object], bindings);
    if (more !== undefined) solve(rest, more, found);
  });
}

const answers: string[] = [];
solve(texts.map(tripleOf), new Map(), (bindings) => {
  const filled = [...bindings].map(([name, word]) => `${name}=${word}`);
  answers.push(filled.sort().join(" ") || "yes");
});
for (const answer of answers.sort()) console.log(answer);
