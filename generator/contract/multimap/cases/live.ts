// With `iteration: live`, a walk follows the rules of `Set`'s. Each case makes one change during one
// walk, and judges what was visited by what the same walk gives before the change and after it.

import { fail } from "node:assert";
import { textOf } from "../../frame/conditions.js";
import { nth, range, type Choose } from "../../script/choices.js";
import { check } from "../../script/examples.js";
import {
  evaluate,
  evaluateIfListed,
  member,
  print,
  type Expr,
  type Side,
} from "../../script/expr.js";
import { iterator } from "../../script/iterators.js";
import { inTurn, m, onClass } from "../../script/terms.js";
import type { Case } from "../../suite.js";
import { walkersOf } from "../changes.js";
import type { Entry, PairContext } from "../kind.js";
import { scene, type Scene } from "./scene.js";

/** No walk of these cases has so many steps. */
const ENDLESS = 2000;

/** A member of `m` with its arguments. It gives what is iterated, unless it takes a visitor last. */
type Walk = readonly [member: string, args: readonly unknown[], takesVisitor: boolean];

/** These go over the keys, and these may give even what stays in another order than before. */
const OF_KEYS = /^(distinctKeys|keySet|asMap|groups|forEachSpan)$/;
const LOOSE = /Within|By/;

function run([name, args, takesVisitor]: Walk, side: Side, visit: (item: string) => void): void {
  const see = (...parts: unknown[]): void =>
    visit(textOf(parts.slice(0, OF_KEYS.test(name) ? 1 : 2)));
  if (takesVisitor) return void evaluate(m.call(name, ...args, see), side);
  const walk = evaluate(iterator(name === "iterator" ? m : m.call(name, ...args)), side);
  for (const item of walk as Iterable<unknown>)
    see(/^(asMap|groups)$/.test(name) ? member(item, 0) : item);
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
    const isLoose = LOOSE.test(walk[0]);
    if (isLoose) after.sort((a, b) => seen.indexOf(a) - seen.indexOf(b));
    const fault = faultIn(seen, at, before, after, isOrdered && !isLoose);
    if (fault) fail(`After ${before[at]} came ${seen.slice(at + 1).join(", ")}, but ${fault}`);
  };
  const text = (): string =>
    `m = ${print(make)};\n// Part way through ${walk[0]}:\n${print(change)}`;
  return onClass(text, apply);
}

/** Values are inserted at one place until no number lies between their marks, and then behind each step of a walk. */
function crowding({ values }: PairContext, { from, key }: Scene): void {
  const places = [() => 0, () => 1, (size: number) => size - 1, (size: number) => size >> 1];
  for (const placeIn of places) {
    const held = [values.at(0), values.at(1)];
    const view = from(held.map((value) => [key, value])).get(key);
    const insert = (at: number): void => {
      held.splice(at, 0, values.at(held.length));
      view.insert(at, nth(held, at).give());
    };
    while (held.length < 130) insert(placeIn(held.length));
    for (const walk of ["first walk", "second walk"]) {
      const [due, seen] = [held.slice(), [] as unknown[]];
      for (const value of view) {
        insert(2 * seen.length);
        if (seen.push(value) > due.length) break;
      }
      check(() => seen, due, walk);
    }
  }
}

export function liveCases(context: PairContext): Case[] {
  const { harness, spec, keys, values, put, remove } = context;
  const key = keys.at(0);
  const { iterators, visitors } = walkersOf(context);
  const views = { iterator: [], entries: [], values: [], get: [key], keySet: [], asMap: [] };
  const walks = [
    ...Object.entries({ ...views, ...iterators }).map(([name, args]): Walk => [name, args, false]),
    ...Object.entries({ forEach: [], ...visitors }).map(([name, args]): Walk => [name, args, true]),
  ];
  /** Each pair has a value of its own. Key 0 has `long` of them, and four more keys take turns. */
  const contents = (long: number): Entry[] =>
    range(long + 8).map((i) => [keys.at(i < 10 ? i % 5 : 0), values.at(i)]);
  const fresh = (count: number, keyAt: (i: number) => number): Expr =>
    inTurn(...range(count).map((i) => put([keys.at(keyAt(i)), values.at(150 + i)])));
  const changeOf = (entries: readonly Entry[], ofKeys: boolean, choose: Choose): Expr =>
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
  const crowded =
    spec.collection === "list" &&
    scene(context, "get keeps its place among inserted values", crowding);
  return context.own([
    crowded,
    ...walks.map((walk) =>
      harness.scripts(`${walk[0]} goes on after a change, as a Set's walk does`, (choose) => {
        const entries = contents(choose([4, 140]));
        const [share, change] = [
          choose([0, 0.5, 1]),
          changeOf(entries, OF_KEYS.test(walk[0]), choose),
        ];
        return [walked(context.from(entries), walk, share, change, isOrdered)];
      }),
    ),
  ]);
}
