import { making } from "../../frame/members.js";
import { callback, recognizedAsGiven } from "../../script/callbacks.js";
import { nth, range } from "../../script/choices.js";
import { check } from "../../script/examples.js";
import { refusal, type Refusal } from "../../script/expectation.js";
import { evaluate, type Expr, type Script } from "../../script/expr.js";
import type { Domain, Item } from "../../script/item.js";
import { stream } from "../../script/iterators.js";
import { assign, converted, fn, list, record, variable } from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import { columnOf, type Layout } from "../columns.js";
import type { Entry, PairContext } from "../kind.js";

const LAYOUTS: readonly Layout[] = ["typed", "plain", "array-like", "whole"];

const BAD_OFFSETS = [[], [0, 3], [0, 1, 3, 3], [0, 1, 2], [0, 1, 4], [1, 2, 3], [0, 4, 3]];

/** Consecutive pairs of one key as one group. A key may come again, and one group is empty. */
function runsOf(entries: readonly Entry[], absent: Item): [Item, Item[]][] {
  const groups: [Item, Item[]][] = [[absent, []]];
  for (const [key, value] of entries) {
    const last = nth(groups, groups.length - 1);
    if (last[0] === key) last[1].push(value);
    else groups.push([key, [value]]);
  }
  return groups;
}

function groupingCases(context: PairContext): Case[] {
  const { harness, keys, values, contents } = context;
  const keyOf = callback("keyOf", ([value], side) =>
    evaluate(keys.at(recognizedAsGiven(values, value).index % 3), side),
  );
  return [
    harness.scripts("index", (choose) => {
      const all = stream(choose(contents).map(([, value]) => value));
      return making(context, context.make("index", all, keyOf));
    }),
    harness.scripts("fromGroups", (choose) => {
      const groups = runsOf(choose(contents), keys.at(3)).map(([key, all]) => [key, stream(all)]);
      return making(context, context.make("fromGroups", stream(groups)));
    }),
    harness.calls("fromGroups refuses a string", [], () =>
      context.make("fromGroups", list([[keys.at(0), "abc"]])),
    ),
  ];
}

function columnOfFirst(domain: Domain, length: number): Expr {
  const items = range(length).map((at) => domain.at(at));
  return columnOf(domain, items, "typed");
}

/** Columns of three, of which one field's is no column or is longer. Each comes with its refusal. */
function spoiledColumns(role: string, domain: Domain): [Expr, Refusal][] {
  const { column, parts = [] } = domain.sampler;
  const [own, longer] = [columnOfFirst(domain, 3), columnOfFirst(domain, 4)];
  return (column ? parts : []).flatMap((part, i) => {
    const name = column === "struct" ? part.name : `${i}`;
    const set = (field: unknown): Expr =>
      fn("Object.assign", (a, b) => Object.assign(a as object, b), own, record({ [name]: field }));
    const ragged: [Expr, Refusal] = [set(longer.get(name)), refusal("RangeError")];
    const absent: [Expr, Refusal] = [set(7), refusal("TypeError", `${role}.${name}`)];
    return [...(parts.length > 1 ? [ragged] : []), ...(/^[a-z]\w*$/i.test(name) ? [absent] : [])];
  });
}

function refusalCase(context: PairContext): Case {
  const { comparators: last, spec } = context;
  const keys = (length: number): Expr => columnOfFirst(context.keys, length);
  const values = (length: number): Expr => columnOfFirst(context.values, length);
  const [outOfStep, ofOffsets] = [refusal("RangeError"), [spec.name, "offsets"]];
  return context.example<"fromColumns" | "fromGroupedColumns">("bad columns are refused", (X) => {
    const grouped = (keys: unknown, offsets: unknown, values: unknown): unknown =>
      X.fromGroupedColumns(record({ keys, offsets, values }), ...last);
    for (const length of [0, 1, 4])
      check(() => X.fromColumns(keys(3), values(length), ...last), outOfStep);
    for (const offsets of [...BAD_OFFSETS, ...[-1, 1.5, NaN].map((middle) => [0, middle, 3])])
      check(() => grouped(keys(2), offsets, values(3)), outOfStep, offsets);
    check(() => grouped(keys(3), [0, 2, 1, 3], values(3)), refusal("RangeError", "offsets[2]"));
    check(() => grouped(keys(3), [0, 3], values(3)), refusal("RangeError", ...ofOffsets));
    check(() => grouped(keys(3), null, values(3)), refusal("TypeError", ...ofOffsets));
    for (const role of ["keys", "values"] as const) {
      const refuses = (length: number, bad: unknown, refused: Refusal): void => {
        const [first, second] = role === "keys" ? [bad, values(length)] : [keys(length), bad];
        check(() => X.fromColumns(first, second, ...last), refused, bad);
        check(() => grouped(first, range(length + 1), second), refused, bad);
      };
      for (const bad of [null, 7, "", {}])
        refuses(0, bad, refusal("TypeError", `${spec.name}: ${role}`));
      for (const bad of spoiledColumns(role, context[role])) refuses(3, ...bad);
    }
  });
}

export function columnCases(context: PairContext): Group {
  const { harness, keys, values, contents } = context;
  const columnsOf = (layout: Layout, ...halves: Item[][]): Expr[] =>
    halves.map((items, i) => columnOf(i === 0 ? keys : values, items, layout));
  const columns = variable("source").call("toGroupedColumns");
  const isCopied = keys.sampler.fixedWidth && values.sampler.fixedWidth;
  const fromGrouped = (given: Expr): Script =>
    making(context, context.make("fromGroupedColumns", given));
  const cases = [
    harness.scripts("fromColumns", (choose) => {
      const entries = choose(contents);
      const halves = ([0, 1] as const).map((side) => entries.map((entry) => entry[side]));
      return making(context, context.make("fromColumns", ...columnsOf(choose(LAYOUTS), ...halves)));
    }),
    harness.scripts("fromGroupedColumns", (choose) => {
      const [groups, layout] = [runsOf(choose(contents), keys.at(3)), choose(LAYOUTS)];
      let end = 0;
      const ends = [0, ...groups.map(([, items]) => (end += items.length))];
      const halves = [groups.map(([key]) => key), groups.flatMap(([, items]) => items)];
      const [first, second] = columnsOf(layout, ...halves);
      const offsets = layout === "typed" ? Int32Array.from(ends) : ends;
      return fromGrouped(record({ keys: first, offsets, values: second }));
    }),
    context.has("fromGroupedColumns") &&
      harness.scripts("toGroupedColumns and back", (choose) => {
        // The model cannot tell which spelling of a key the class puts in the columns.
        const plain = choose(contents).map(([key, value]) => [key.spelled("plain"), value]);
        const given = isCopied ? converted("structuredClone", structuredClone, columns) : columns;
        return [assign("source", context.from(plain)), ...fromGrouped(given)];
      }),
    refusalCase(context),
  ];
  return group("columns and groups", context.own([...cases, ...groupingCases(context)]));
}
