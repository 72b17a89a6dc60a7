// With `iteration: live`, a walk follows the rules of `Set`'s. Each case makes one change during one
// walk, and judges what was visited by what the same walk gives before the change and after it.

import { fail } from "node:assert";
import { textOf } from "../../conditions.js";
import { m } from "../../context.js";
import { nth } from "../../samples/sampler.js";
import { range, type Choose } from "../../script/choices.js";
import { drain } from "../../script/expectation.js";
import {
  evaluate,
  evaluateIfListed,
  Expr,
  invoke,
  member,
  print,
  type Side,
} from "../../script/expr.js";
import { inTurn } from "../../script/terms.js";
import type { Case } from "../../suite.js";
import { boxAround } from "../boxes.js";
import type { Context, Entry } from "../context.js";
import { indexArguments, indexMember } from "../model/generated.js";

/** No walk of these cases has so many steps. */
const ENDLESS = 2000;

interface Walk {
  /** What is iterated, or with `visitor` what has that method. */
  readonly source: Expr;
  readonly visitor?: readonly [method: string, ...args: unknown[]];
  /** How many of a visit's arguments name the item. */
  readonly arity?: number;
  readonly ofKeys?: boolean;
  /** Even what stays may come in another order than before. */
  readonly isLoose?: boolean;
}

function run(
  { source, visitor, arity = 1 }: Walk,
  side: Side,
  visit: (item: string) => void,
): void {
  const target = evaluate(source, side);
  if (visitor === undefined) {
    for (const item of invoke(target, Symbol.iterator) as Iterable<unknown>)
      visit(textOf(/^(asMap|groups)$/.test(source.form.member ?? "") ? member(item, 0) : item));
  } else {
    const [method, ...args] = visitor;
    const given = drain(evaluate(args, side));
    invoke(target, method, ...given, (...items: unknown[]) => visit(textOf(items.slice(0, arity))));
  }
}

/** Why `seen` is wrong for a walk of `before` that became `after` during step `at`, if it is. */
function faultIn(
  seen: string[],
  at: number,
  before: string[],
  after: string[],
  isOrdered: boolean,
): string | undefined {
  const [done, rest] = [before.slice(0, at + 1), seen.slice(at + 1)];
  const isOld = (item: string): boolean => before.includes(item);
  const due = after.filter((item) => isOld(item) && !done.includes(item));
  if (rest.filter(isOld).join() !== due.join()) return `it had to go on with ${due.join(", ")}`;
  if (new Set(rest).size < rest.length) return "it came to an item twice";
  if (!rest.every((item) => after.includes(item))) return "it came to an item that is not there";
  const place = after.indexOf(nth(before, at));
  if (!isOrdered || place < 0 || rest.join() === after.slice(place + 1).join()) return undefined;
  return `it had to go on with ${after.slice(place + 1).join(", ")}`;
}

function walked(make: Expr, walk: Walk, share: number, change: Expr, isOrdered: boolean): Expr {
  const apply = (side: Side): void => {
    if (!side.real) return;
    side.scope.set("m", evaluate(make, side));
    const all = (during?: (step: number) => void): string[] => {
      const seen: string[] = [];
      run(walk, side, (item) => {
        if (seen.push(item) > ENDLESS) fail("The walk does not end");
        during?.(seen.length - 1);
      });
      return seen;
    };
    const before = all();
    // A new instance, since that walk may have changed the form of the first.
    side.scope.set("m", evaluate(make, side));
    const at = Math.floor(share * (before.length - 1));
    const seen = all((step) => step === at && void evaluateIfListed(change, side));
    const after = all();
    // A type with few values repeats them, and then no visit can be told from another.
    if (at < 0 || [before, after].some((items) => new Set(items).size < items.length)) return;
    if (walk.isLoose) after.sort((a, b) => seen.indexOf(a) - seen.indexOf(b));
    const fault = faultIn(seen, at, before, after, isOrdered && !walk.isLoose);
    if (fault) fail(`After ${before[at]} came ${seen.slice(at + 1).join(", ")}, but ${fault}`);
  };
  const text = (): string =>
    `m = ${print(make)};\n// Part way through ${print(walk.source)} ${walk.visitor?.[0] ?? ""}:\n${print(change)}`;
  return new Expr({ print: text, apply, claimed: true });
}

export function liveCases(context: Context): Case[] {
  const { harness, spec, keys, values, put, remove } = context;
  const key = keys.at(0);
  const [low, high] = [-1, 1].map(
    (sign) => keys.first(40).toSorted((a, b) => sign * (b.rank - a.rank))[0],
  );
  const walks: Record<string, Walk> = {
    iterator: { source: m },
    forEach: { source: m, visitor: ["forEach"], arity: 2 },
    entries: { source: m.call("entries") },
    values: { source: m.call("values") },
    entriesBetween: { source: m.call("entriesBetween", low, high) },
    forEachValue: { source: m, visitor: ["forEachValue", key] },
    get: { source: m.call("get", key) },
    distinctKeys: { source: m.call("distinctKeys"), ofKeys: true },
    keySet: { source: m.call("keySet"), ofKeys: true },
    asMap: { source: m.call("asMap"), ofKeys: true },
    groups: { source: m.call("groups"), ofKeys: true },
    forEachSpan: { source: m, visitor: ["forEachSpan"], ofKeys: true },
    forEachWithin: {
      source: m,
      visitor: ["forEachWithin", ...boxAround(key, keys.at(1))],
      arity: 2,
      isLoose: true,
    },
  };
  for (const index of spec.indexes) {
    const [pairs, parts] = [indexMember("iterate", index), indexMember("distinct", index)];
    const args = indexArguments(index, { key, value: values.at(0) });
    walks[pairs] = { source: m.call(pairs, ...args), isLoose: true };
    walks[parts] = { source: m.call(parts), isLoose: true };
  }
  /** Each pair has a value of its own. Key 0 has `long` of them, and four more keys take turns. */
  const contents = (long: number): Entry[] =>
    range(long + 8).map((i) => [keys.at(i < 10 ? i % 5 : 0), values.at(i)]);
  const fresh = (count: number, keyAt: (i: number) => number): Expr =>
    inTurn(...range(count).map((i) => put([keys.at(keyAt(i)), values.at(150 + i)])));
  const changeOf = (entries: readonly Entry[], { ofKeys }: Walk, choose: Choose): Expr =>
    choose([
      // In a list in `entries` order, a key moves when its first pair goes.
      ...(ofKeys ? [] : [0, 1, 2]).map((turn) =>
        inTurn(...entries.filter((_, i) => i % 3 === turn).map((entry) => remove(entry))),
      ),
      ...[0, 1, 4].map((at) => m.call("removeAll", keys.at(at))),
      fresh(40, (i) => 5 + (i % 30)),
      // `replaceValues`, which may stand in for `put`, removes too.
      ...(context.has("put") ? [fresh(1, () => 0), fresh(40, (i) => i % 3)] : []),
      ...(spec.collection === "list" && !ofKeys
        ? [0, 1].map((index) => m.call("get", key).call("insert", index, values.at(150)))
        : []),
      m.call("trimToSize"),
      m.call("clear"),
    ]);
  const isOrdered = spec.collection !== "set" && spec.ordering !== "none";
  return context.own(
    Object.entries(walks).map(([name, walk]) =>
      harness.scripts(`${name} goes on after a change, as a Set's walk does`, (choose) => {
        const entries = contents(choose([4, 140]));
        const [share, change] = [choose([0, 0.5, 1]), changeOf(entries, walk, choose)];
        return [walked(context.from(entries), walk, share, change, isOrdered)];
      }),
    ),
  );
}
