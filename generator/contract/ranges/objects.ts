import { inspect } from "node:util";
import { refuse } from "../script/expectation.js";
import { group, type Case, type Group } from "../suite.js";
import type { Context } from "./context.js";
import { piecesOf } from "./model.js";
import { SWEEPS, viewOf, writesOf } from "./operations.js";
import type { Runs } from "./sequences.js";
import { invoke, listOf, literal, type Given, type Named } from "./trial.js";

function factory(context: Context, method: string, ...args: Given[]): Named {
  const make = (...values: unknown[]): unknown => invoke(context.setup.Class, method, ...values);
  return context.trial.define("made", `X.${method}`, [...args, ...context.more], make);
}

export function objectCases(runs: Runs): Group {
  const { keys, values, spec } = runs.setup;
  const hasJson = [keys, values].every(
    (domain) => domain?.first(5).every((item) => item.hasJson) ?? true,
  );
  const core = [
    runs.of("from another of its class", (context) => {
      const m = context.instance(4);
      context.audit({ ...factory(context, "from", literal(m.real, "m")), line: m.line });
    }),
    runs.of("toString and console.log show each range", (context) => {
      const m = context.instance(3);
      const ranges = [...(m.real as Iterable<unknown>)].map((item) =>
        String(runs.isMap ? (item as unknown[])[0] : item),
      );
      const shows = (): boolean => ranges.every((range) => String(m.real).includes(range));
      context.trial.check("String(m) has each range", shows, () => true);
      const label = `${spec.name}(${ranges.length})`;
      context.trial.check(
        "inspect(m)",
        () => inspect(m.real).slice(0, label.length),
        () => label,
      );
    }),
  ];
  const equality = runs.of("equals and hashCode", (context) => {
    const [m, other] = [context.instance(2), context.instance(2)];
    const text = ({ line }: typeof m): string =>
      piecesOf(line)
        .map(([span, { value }]) => `${span.join()}=${value?.index}`)
        .join();
    const copy = factory(
      context,
      "from",
      literal(new Set(m.real as Iterable<unknown>), "new Set(m)"),
    );
    context.trial.call(copy, "equals", [literal(m.real, "m")], () => true);
    context.trial.call(copy, "hashCode", [], () => invoke(m.real, "hashCode"));
    context.trial.call(
      copy,
      "equals",
      [literal(other.real, "other")],
      () => text(m) === text(other),
    );
    context.trial.call(copy, "equals", [literal(null)], () => false);
  });
  const json = runs.of("JSON round-trips", (context) => {
    const m = context.instance(4);
    const parsed: unknown = JSON.parse(JSON.stringify(m.real));
    const back = factory(context, "fromJSON", literal(parsed));
    const again = (): string => JSON.stringify(back.real);
    context.trial.check("JSON.stringify(made)", again, () => JSON.stringify(m.real));
    context.trial.call(back, "equals", [literal(m.real, "m")], () => true);
    for (const bad of ["[]", [7], runs.isMap ? [[{ from: 1 }, 1]] : [{ from: 1 }]]) {
      context.trial.check(
        `X.fromJSON(${JSON.stringify(bad)})`,
        () => factory(context, "fromJSON", literal(bad)),
        () => refuse("TypeError", spec.name),
      );
    }
  });
  return group("as a value", [
    ...core,
    ...(runs.full ? [equality] : []),
    ...(runs.full && hasJson ? [json] : []),
  ]);
}

export function immutableCases(runs: Runs): Group {
  const mutators = { ...writesOf(runs.isMap), ...SWEEPS };
  const cases: Case[] = [
    runs.of("empty", (context) =>
      context.audit({ ...factory(context, "empty"), line: context.contents(0).line }),
    ),
    runs.of("a builder can go on after build", (context) => {
      const { given, line } = context.contents(5);
      const builder = factory(context, "builder").real;
      const [add, addAll] = runs.isMap ? ["put", "putAll"] : ["add", "addAll"];
      const addOne = (item: unknown): unknown =>
        invoke(builder, add, ...(runs.isMap ? (item as unknown[]) : [item]));
      addOne(given[0]!.give());
      const built = context.trial.define("m", "build", [listOf(given)], (items) =>
        invoke(invoke(builder, addAll, (items as unknown[]).slice(1)), "build"),
      );
      for (const more of context.contents(3).given) addOne(more.give());
      context.audit({ ...built, line });
    }),
    runs.of("it has no mutators, and its views refuse to write", (context) => {
      const m = context.instance(3);
      const view = runs.full && viewOf(context, m, "view");
      for (const [method, call] of Object.entries(mutators)) {
        context.trial.check(
          `"${method}" in m`,
          () => method in (m.real as object),
          () => false,
        );
        if (view)
          context.trial.call(view, method, call(context, view.line)[0], () => refuse("TypeError"));
      }
      context.audit(m);
    }),
  ];
  return group("immutable", cases);
}
