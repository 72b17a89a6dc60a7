// Loads that are slow, that overlap, or that never end.

import type { Context } from "../frame/context.js";
import { isObject } from "../samples/values.js";
import { check, original } from "../script/examples.js";
import type { Expr } from "../script/expr.js";
import { ignoring, m, record } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import {
  eitherWay,
  ending,
  getting,
  lifetimes,
  loader,
  opening,
  promising,
  removals,
  waiting,
} from "./terms.js";

/** The most keys for which a cache may remember overdue loads. */
const MOST_OVERDUE = 1000;

function promisesHeldBy(cache: unknown): number {
  const reached = new Set([cache]);
  for (const item of reached) {
    if (!isObject(item) || ArrayBuffer.isView(item)) continue;
    for (const part of item instanceof Map ? item.values() : Object.values(item)) reached.add(part);
  }
  return [...reached].filter((item) => item instanceof Promise).length;
}

function hungCase(context: Context): Case {
  return context.example<"get">("overdue loads are let go", (X) => {
    let time = 0;
    const load = (): Promise<never> => new Promise(() => undefined);
    const cache = new X({ load, maxSize: 100, expireAfterWrite: 10, now: () => time });
    for (const key of context.keys.first(MOST_OVERDUE + 100)) {
      cache.get(key);
      time++;
    }
    check(() => promisesHeldBy(original(cache)) <= MOST_OVERDUE, true);
  });
}

export function slowLoadCases(context: Context): Group {
  const { harness, keys, values } = context;
  const [key, other] = [keys.at(0), keys.at(1)];
  const passingOn = (name: string, expireAfter?: Expr): Case | false =>
    context.has("set") &&
    harness.scripts(name, (choose) => [
      ...opening(
        context,
        { refreshAfterWrite: 20 },
        choose([promising, loader(context)]),
        expireAfter,
      ),
      ignoring(m.call("set", key, values.at(0), record({ expireAfter: 50 }))),
      waiting(20),
      getting(m, key),
      ending(context, 0, 1),
      waiting(choose([49, 50])),
      getting(m, key),
      removals,
    ]);
  return group("slow loads", [
    harness.scripts("the form of an answer does not depend on other keys' loaders", (choose) => {
      const [plain, promised] = choose([
        [[], []],
        [[loader(context)], [promising]],
      ]);
      const both = (): Expr[] => [getting(m, key, ...plain), getting(m, other, ...promised)];
      return [
        ...opening(context, {}, eitherWay(context)),
        ...both(),
        ending(context, 0, 1),
        ...both(),
      ];
    }),
    harness.scripts("a result is kept unless something newer was stored", (choose) => [
      ...opening(context, { expireAfterWrite: 10 }, promising),
      getting(m, key),
      waiting(11),
      getting(m, key),
      ...choose([
        [1, 0],
        [0, 1],
      ]).flatMap((age) => [ending(context, age, 1 + age), getting(m, key), removals]),
    ]),
    harness.scripts("a reload is kept though its entry has gone meanwhile", (choose) => [
      ...opening(context, { refreshAfterWrite: 5, expireAfterWrite: 10, maxSize: 1 }, promising),
      getting(m, key),
      ending(context, 0, 1),
      waiting(5),
      getting(m, key),
      choose([waiting(5), getting(m, other, loader(context))]),
      ending(context, 0, 2),
      getting(m, key),
    ]),
    harness.scripts("a reload that never ends is followed by another", (choose) => [
      ...opening(context, { refreshAfterWrite: 10 }, promising),
      getting(m, key),
      ending(context, 0, 1),
      ...[10, choose([9, 10])].flatMap((time) => [waiting(time), getting(m, key)]),
      ending(context, 0, 2),
      removals,
    ]),
    passingOn("a reload passes on the lifetime that set gave"),
    passingOn("that lifetime wins over the option expireAfter", lifetimes(context)),
    hungCase(context),
  ]);
}
