import { isObject } from "../../samples/values.js";
import { Refusal } from "../../script/expectation.js";
import { Expr } from "../../script/expr.js";
import type { Item } from "../../script/item.js";
import { assign, claim, macro, variable } from "../../script/terms.js";
import { group, needing, type Case, type Group } from "../../suite.js";
import { columnOf, type Layout } from "../columns.js";
import type { Context, Entry } from "../context.js";
import { groupsOf, making } from "./factories.js";

const LAYOUTS: readonly Layout[] = ["typed", "plain", "array-like", "whole"];

export function grouped(keys: unknown, offsets: unknown, values: unknown): Expr {
  return macro(
    (...texts) => `{ keys: ${texts[0]}, offsets: ${texts[1]}, values: ${texts[2]} }`,
    (...columns) => ({ keys: columns[0], offsets: columns[1], values: columns[2] }),
    keys,
    offsets,
    values,
  );
}

function cloned(columns: Expr): Expr {
  return new Expr(
    {
      print: (text) => `structuredClone(${text})`,
      apply: (side, [value]) => (side.real ? side.hand(structuredClone(value)) : value),
    },
    [columns],
  );
}

/** The columns of a struct or tuple, with a row added to the first or the last. */
function ragged(columns: Expr, longer: Expr, end: 0 | -1): Expr {
  const mix = (short: unknown, long: unknown): unknown => {
    const name = Object.keys(short as object).at(end) ?? "";
    return Object.assign(short as object, {
      [name]: isObject(long) ? Reflect.get(long, name) : undefined,
    });
  };
  return macro((a, b) => `withOneColumnOf(${a}, ${b})`, mix, columns, longer);
}

function disagreeing(context: Context): Case[] {
  const { harness, keys, values } = context;
  const column = (domain: typeof keys, length: number): Expr =>
    columnOf(
      domain,
      Array.from({ length }, (_, i) => domain.at(i)),
      "typed",
    );
  const offsets = [
    [],
    [0, 3],
    [0, 1, 3, 3],
    [0, 1, 2],
    [0, 1, 4],
    [1, 2, 3],
    [0, 4, 3],
    [0, -1, 3],
    [0, 1.5, 3],
    [0, NaN, 3],
  ];
  const uneven = (domain: typeof keys): Expr[] =>
    domain.sampler.column && (domain.sampler.parts?.length ?? 0) > 1
      ? ([0, -1] as const).map((end) => ragged(column(domain, 3), column(domain, 4), end))
      : [];
  const raggedCalls = [
    ...uneven(keys).map((bad) => context.make("fromColumns", bad, column(values, 3))),
    ...uneven(values).map((bad) => context.make("fromColumns", column(keys, 3), bad)),
    ...uneven(values).map((bad) =>
      context.make("fromGroupedColumns", grouped(column(keys, 1), [0, 3], bad)),
    ),
  ].map((call) => claim(call, new Refusal(["RangeError"])));
  const notColumns = [null, 7, "", {}].flatMap((bad) =>
    (["keys", "values"] as const).flatMap((role) => {
      const columns = { keys: column(keys, 0), values: column(values, 0), [role]: bad };
      return [
        context.make("fromColumns", columns.keys, columns.values),
        context.make("fromGroupedColumns", grouped(columns.keys, [0], columns.values)),
      ].map((call) => claim(call, new Refusal(["TypeError"], [`${context.spec.name}: ${role}`])));
    }),
  );
  const malformed = [...raggedCalls, ...notColumns];
  const badOffsets = (
    [
      ["RangeError", [0, 2, 1, 3], "offsets[2]"],
      ["RangeError", [0, 3], "offsets"],
      ["TypeError", null, "offsets"],
    ] as const
  ).map(([error, bad, place]) =>
    claim(
      context.make("fromGroupedColumns", grouped(column(keys, 3), bad, column(values, 3))),
      new Refusal([error], [context.spec.name, place]),
    ),
  );
  const lacking = (["keys", "values"] as const).flatMap((role) => {
    const domain = context[role];
    const names = domain.sampler.column === "struct" ? (domain.sampler.parts ?? []) : [];
    return names
      .filter(({ name }) => /^[a-z]\w*$/i.test(name))
      .map(({ name }) => {
        const bad = macro(
          (text) => `{ ...${text}, ${name}: 7 }`,
          (columns) => ({ ...(columns as object), [name]: 7 }),
          column(domain, 3),
        );
        const args = role === "keys" ? [bad, column(values, 3)] : [column(keys, 3), bad];
        return claim(
          context.make("fromColumns", ...args),
          new Refusal(["TypeError"], [`${role}.${name}`]),
        );
      });
  });
  return [
    harness.calls(
      "fromColumns refuses columns that disagree",
      [...malformed, ...lacking],
      (choose) => context.make("fromColumns", column(keys, 3), column(values, choose([0, 1, 4]))),
    ),
    harness.calls(
      "fromGroupedColumns refuses columns that disagree",
      [...malformed, ...badOffsets],
      (choose) =>
        context.make(
          "fromGroupedColumns",
          grouped(column(keys, 2), choose(offsets), column(values, 3)),
        ),
    ),
  ];
}

export function columnCases(context: Context): Group {
  const { harness, keys, values } = context;
  const half = (entries: readonly Entry[], side: 0 | 1): Item[] =>
    entries.map((entry) => entry[side]);
  const byContent = keys.sampler.fixedWidth && values.sampler.fixedWidth;
  const columns = variable("source").call("toGroupedColumns");
  // The model cannot tell which spelling of a key the class puts in the columns.
  const plain = (entries: readonly Entry[]): Entry[] =>
    entries.map(([key, value]) => [key.spelled("plain"), value]);
  const cases = [
    harness.scripts("fromColumns", (choose) => {
      const [entries, layout] = [choose(context.contents), choose(LAYOUTS)];
      const args = [
        columnOf(keys, half(entries, 0), layout),
        columnOf(values, half(entries, 1), layout),
      ];
      return making(context, context.make("fromColumns", ...args));
    }),
    harness.scripts("fromGroupedColumns", (choose) => {
      const [groups, layout] = [groupsOf(choose(context.contents), keys.at(3)), choose(LAYOUTS)];
      let end = 0;
      const offsets = [0, ...groups.map(([, items]) => (end += items.length))];
      const argument = grouped(
        columnOf(
          keys,
          groups.map(([key]) => key),
          layout,
        ),
        layout === "typed" ? Int32Array.from(offsets) : offsets,
        columnOf(
          values,
          groups.flatMap(([, items]) => items),
          layout,
        ),
      );
      return making(context, context.make("fromGroupedColumns", argument));
    }),
    needing(
      "fromGroupedColumns",
      harness.scripts("toGroupedColumns and back", (choose) => [
        assign("source", context.from(plain(choose(context.contents)))),
        ...making(
          context,
          context.make("fromGroupedColumns", byContent ? cloned(columns) : columns),
        ),
      ]),
    ),
    ...disagreeing(context),
  ];
  return group("columns", context.own(cases));
}
