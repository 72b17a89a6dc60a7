// What only a table has: lines that are walked, and kept, while all the ids change.

import { m } from "../context.js";
import type { Context } from "../tuples/context.js";
import { nth } from "../samples/sampler.js";
import { range, type Choose } from "../script/choices.js";
import { evaluate, evaluateIfListed, invoke, type Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import {
  assign,
  callback,
  claim,
  doing,
  identical,
  iterator,
  list,
  macro,
  next,
  quietly,
  spread,
  variable,
  visits,
} from "../script/terms.js";
import { drain, refusal } from "../script/expectation.js";
import { needing, type Case } from "../suite.js";

const AXES = ["Row", "Column"] as const;

/** Each row with a `Map` of its cells. */
export function rowsIn(table: unknown): Map<unknown, unknown> {
  const cells = drain(table) as unknown[][];
  const rows = new Map<unknown, unknown>();
  for (let next = 0; next < cells.length;) {
    const [row] = nth(cells, next);
    const line: [unknown, unknown][] = [];
    invoke(table, "forEachInRow", row, (value: unknown, column: unknown) =>
      line.push([column, value]),
    );
    rows.set(row, new Map(line));
    next += Math.max(line.length, 1);
  }
  return rows;
}

/** The cell at which line number `own` of an axis meets number `across` of the other. */
function cellAt({ domains }: Context, axis: number, own: number, across: number): Item[] {
  const [row, column] = axis === 0 ? [own, across] : [across, own];
  return [nth(domains, 0).at(row), nth(domains, 1).at(column), nth(domains, 2).at(across)];
}

function walkCases(context: Context, axis: 0 | 1): Case[] {
  const { harness, domains } = context;
  const line = range(5).map((across) => cellAt(context, axis, 0, across));
  const others = range(12).map((across) => cellAt(context, axis, 1, across));
  const [key, otherKey] = range(2).map((own) => nth(domains, axis).at(own));
  const setup = assign("m", context.from([...others, ...line]));
  const upheaval = [
    m.call(`remove${AXES[axis]}`, otherKey),
    m.call("trimToSize"),
    m.call("putAll", list(others.slice(0, 3))),
  ];
  const seen = variable("seen");
  const visit = callback(
    (...texts) => `(value) => { seen.push(value); ${texts.join("; ")}; }`,
    ([value], side, steps) => {
      invoke(evaluate(seen, side), "push", value);
      for (const step of steps) evaluateIfListed(step, side);
    },
    ...upheaval,
  );
  const open = variable("iterator");
  const byCallback = harness.scripts(
    `forEachIn${AXES[axis]} goes on while every id changes`,
    () => [
      setup,
      assign(
        "seen",
        macro(() => "[]", Array),
      ),
      m.call(`forEachIn${AXES[axis]}`, key, visit),
      seen,
    ],
  );
  const byView = harness.scripts(
    `${AXES[axis].toLowerCase()}(…) is iterated while every id changes`,
    () => [
      setup,
      assign("iterator", iterator(m.call(AXES[axis].toLowerCase(), key))),
      ...range(6).flatMap(() => [next(open), ...upheaval]),
    ],
  );
  const failsFast = harness.scripts(
    `forEachIn${AXES[axis]} fails fast if its own line changes`,
    (choose) => [
      setup,
      m.call(
        `forEachIn${AXES[axis]}`,
        choose([key, otherKey]),
        doing(m.call("remove", ...nth(choose([line, others]), 3).slice(0, 2))),
      ),
    ],
  );
  return [byCallback, failsFast, byView];
}

/** The lines in use slide along, so that old ones empty and their ids are closed up. */
function churnCase(context: Context, axis: 0 | 1): Case {
  const { harness, domains } = context;
  const turn = (choose: Choose, step: number): Expr[] => {
    const near = (): number => (step >> 1) + choose(range(6));
    const cells = range(3).map(() => cellAt(context, axis, near(), choose(range(9))));
    return [
      ...cells.map((cell) => quietly(context.add(m, cell))),
      m.call(`remove${AXES[axis]}`, nth(domains, axis).at(Math.max((step >> 1) - 2, 0))),
      visits(m, `forEachIn${AXES[axis === 0 ? 1 : 0]}`, 2, nth(domains, 1 - axis).at(step % 9)),
    ];
  };
  return harness.sequences(`${AXES[axis].toLowerCase()}s come and go`, (choose, length) => [
    ...context.setup,
    ...range(length >> 1).flatMap((step) => turn(choose, step)),
    assign("other", m.call("clone")),
    ...turn(choose, 0),
  ]);
}

/** A long line goes, and the other lines get new ids while its cells are still holes. */
function holesCase(context: Context, axis: 0 | 1): Case {
  const { harness, domains } = context;
  const long = range(40).map((across) => cellAt(context, axis, 1, across));
  const lone = range(20).map((own) => cellAt(context, axis, own + 2, 0));
  const crossKeys = spread(m.call(`${axis === 0 ? "column" : "row"}KeySet`));
  return harness.scripts(`a long ${AXES[axis].toLowerCase()} goes`, () => [
    assign("m", context.from([cellAt(context, axis, 0, 0), ...long])),
    m.call(`remove${AXES[axis]}`, nth(domains, axis).at(1)),
    crossKeys,
    m.call("putAll", list(lone)),
  ]);
}

/** The lines of every key, of which one is absent, and one has the first id. */
function lineCase(context: Context, axis: 0 | 1): Case {
  const { harness, pools, setup, kind, mutable } = context;
  const name = AXES[axis].toLowerCase();
  const isSorted = kind.spec.kind === "table" && kind.spec.ordering === "sorted";
  const across = nth(pools, 1 - axis).elements;
  const ends = (line: Expr): Expr[] => [
    line.call("firstKey"),
    line.call("lastKey"),
    ...across.flatMap((key) => [line.call("ceilingKey", key), line.call("lowerKey", key)]),
  ];
  const value = nth(pools, 2).elements[0];
  const refusesSet = (line: Expr): Expr =>
    claim(line.call("set", across[0], value), refusal("TypeError", kind.spec.name));
  return harness.scripts(`${name}(…) of each key, present or not`, () => [
    ...setup,
    m.call(`${name}Map`).call("hashCode"),
    ...nth(pools, axis)
      .elements.map((key) => m.call(name, key))
      .flatMap((line) => [
        spread(line),
        ...(isSorted ? ends(line) : []),
        ...(mutable ? [] : [refusesSet(line)]),
      ]),
  ]);
}

function viewCases(context: Context): Case[] {
  const { harness, setup, contents } = context;
  const tooLong = [...nth(contents, contents.length - 1), 0];
  return [
    lineCase(context, 0),
    lineCase(context, 1),
    harness.scripts("transpose gives one object, whose transpose is the table", () => [
      ...setup,
      claim(identical(m.call("transpose"), m.call("transpose")), true),
      claim(identical(m.call("transpose").call("transpose"), m), true),
    ]),
    needing(
      "equals",
      harness.calls("transpose compares its cells", setup, (choose) => {
        const rival = context.from(choose([contents, contents.slice(0, -2)]));
        return m.call("transpose").call("equals", rival.call("transpose"));
      }),
    ),
    harness.scripts("cellSet takes only three parts for a cell", () => [
      ...setup,
      claim(m.call("cellSet").call("has", tooLong), false),
    ]),
  ];
}

export function tableCases(context: Context): Case[] {
  const { mutable, domains } = context;
  const reads = viewCases(context);
  if (!mutable || domains.some(({ size }) => size < 2)) return reads;
  return [
    ...reads,
    ...([0, 1] as const).flatMap((axis) => [
      ...walkCases(context, axis),
      needing(`remove${AXES[axis]}`, holesCase(context, axis)),
      churnCase(context, axis),
    ]),
  ];
}
