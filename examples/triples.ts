// A triple store. Reads facts from a file, and prints each way to fill in the ?variables of some patterns.
import { readFileSync } from "node:fs";
import { Triples } from "../generated/triples.js";

type Triple = readonly [subject: string, predicate: string, object: string];
type Bindings = ReadonlyMap<string, string>;
type Fact = readonly [key: { subject: string; predicate: string }, object: string];

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function tripleOf(text: string): Triple {
  const [subject, predicate, object, extra] = text.trim().split(/\s+/);
  if (object === undefined || extra !== undefined) fail(`Not three words: ${text}`);
  return [subject!, predicate!, object];
}

const wantsOne = process.argv.includes("--first");
const [file, ...texts] = process.argv.slice(2).filter((arg) => arg !== "--first");
if (file === undefined || texts.length === 0)
  fail('Usage: triples [--first] FILE "?who likes tea"…');

const facts = new Triples();
for (const line of readFileSync(file, "utf8").split("\n")) {
  if (line.trim() === "") continue;
  const [subject, predicate, object] = tripleOf(line);
  facts.put({ subject, predicate }, object);
}

function* allFacts(): Generator<Fact> {
  for (const [key, objects] of facts.groups()) for (const object of objects) yield [key, object];
}

/** How many facts agree with the known terms of a pattern, in O(1), and a way to walk them. */
function lookUp(pattern: Triple, bindings: Bindings): [number, () => Iterable<Fact>] {
  const [s, p, o] = pattern.map((term) => (term.startsWith("?") ? bindings.get(term) : term));
  if (s && p) {
    const key = { subject: s, predicate: p };
    if (o) return [Number(facts.containsEntry(key, o)), () => [[key, o]]];
    return [facts.count(key), () => facts.valuesOf(key).map((object) => [key, object])];
  }
  if (s && o)
    return [facts.countBySubjectAndObject(s, o), () => facts.iterateBySubjectAndObject(s, o)];
  if (p && o)
    return [facts.countByPredicateAndObject(p, o), () => facts.iterateByPredicateAndObject(p, o)];
  if (s) return [facts.countBySubject(s), () => facts.iterateBySubject(s)];
  if (p) return [facts.countByPredicate(p), () => facts.iterateByPredicate(p)];
  if (o) return [facts.countByObject(o), () => facts.iterateByObject(o)];
  return [facts.size, allFacts];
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

/** Each answer, when it is asked for. The pattern with the fewest matches goes first, and narrows the others. */
function* solve(patterns: readonly Triple[], bindings: Bindings): Generator<Bindings> {
  const [best] = patterns
    .map((pattern) => [pattern, ...lookUp(pattern, bindings)] as const)
    .sort((a, b) => a[1] - b[1]);
  if (best === undefined) return yield bindings;
  const [pattern, count, matches] = best;
  if (count === 0) return;
  const rest = patterns.filter((other) => other !== pattern);
  for (const [{ subject, predicate }, object] of matches()) {
    const more = bind(pattern, [subject, predicate, object], bindings);
    if (more !== undefined) yield* solve(rest, more);
  }
}

const answers: string[] = [];
for (const bindings of solve(texts.map(tripleOf), new Map())) {
  const filled = [...bindings].map(([name, word]) => `${name}=${word}`);
  answers.push(filled.sort().join(" ") || "yes");
  if (wantsOne) break;
}
for (const answer of answers.sort()) console.log(answer);
