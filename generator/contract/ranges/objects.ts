import { inspect } from "node:util";
import { drain, refuse } from "../script/expectation.js";
import { checkPrinted } from "../siblings/checks.js";
import { group, type Case, type Group } from "../suite.js";
import { expectedText, joined } from "../views/model/text.js";
import type { Context } from "./context.js";
import { piecesOf, type Span } from "./model.js";
import { viewOf } from "./operations.js";
import type { Runs } from "./sequences.js";
import { invoke, listOf, literal, sample, type Given, type Named } from "../siblings/trial.js";

export function factory(context: Context, method: string, ...args: Given[]): Named {
  const make = (...values: unknown[]): unknown => invoke(context.setup.Class, method, ...values);
  return context.trial.define("made", `X.${method}`, [...args, ...context.more], make);
}

/** What `console.log` shows of a collection or a view. */
function printedOf(isMap: boolean, ranges: unknown): object {
  if (!isMap) return drain(ranges).map(String);
  return (drain(ranges) as unknown[][]).map(([range, value]) => [String(range), value]);
}

function textCase(runs: Runs): Case {
  return runs.of("a view prints its ranges", (context) => {
    const { real } = viewOf(context, context.instance(3), "view");
    const contents = inspect(printedOf(runs.isMap, real), { breakLength: Infinity, compact: true });
    const label = `Range${runs.isMap ? "Map" : "Set"}View(${drain(real).length}) `;
    const shown = (): string => inspect(real, { breakLength: Infinity, compact: true });
    context.trial.check("inspect(view)", shown, () => label + contents);
  });
}

/** No hash code is promised, but one that ignores the endpoints is of no use. */
function hashCase(runs: Runs): Case {
  const body = (context: Context): void => {
    const [, end] = context.everything;
    const value = context.value();
    const hashOf = (span: Span): unknown => {
      const item = runs.isMap ? listOf([context.given(span), sample(value)]) : context.given(span);
      return invoke(factory(context, "from", listOf([item])).real, "hashCode");
    };
    const hashes = context.endpoints.map((_, i) => hashOf([2 * i + 1, end]));
    context.trial.check(
      "each hash code is an int32",
      () => hashes.every((hash) => hash === (Number(hash) | 0)),
      () => true,
    );
    if (runs.setup.keys.sampler.fixedWidth)
      context.trial.check(
        "they differ",
        () => new Set(hashes).size > hashes.length / 2,
        () => true,
      );
  };
  return runs.of("hashCode depends on the endpoints", body, 12, 1);
}

export function objectCases(runs: Runs): Group {
  const { keys, values, spec } = runs.setup;
  const endpointType = spec.kind === "range-set" ? spec.element : spec.key;
  const hasJson = [keys, values].every(
    (domain) => domain?.first(5).every((item) => item.hasJson) ?? true,
  );
  const core = [
    runs.of(
      "new with no ranges",
      (context) => {
        const args = context.more.length > 0 ? [listOf([]), ...context.more] : [];
        const made = context.trial.define(
          "m",
          "new X",
          args,
          (...given) => new runs.setup.Class(...given),
        );
        context.audit({ ...made, line: context.contents(0).line });
      },
      5,
      1,
    ),
    runs.of("from another of its class", (context) => {
      const m = context.instance(4);
      context.audit({ ...factory(context, "from", literal(m.real, "m")), line: m.line });
    }),
    runs.of("toString and console.log show each range", (context) => {
      const m = context.instance(3);
      const parts = piecesOf(m.line).map(([span, { value }]) => [
        String(context.given(span).give()),
        ...(value ? ["=", value] : []),
      ]);
      // A class with `api: core` prints its values in a way of its own.
      if (runs.full || !runs.isMap)
        context.trial.call(m, "toString", [], () => expectedText(joined("[", parts, "]")));
      checkPrinted(spec.name, m.real, printedOf(runs.isMap, m.real));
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
    context.trial.call(m, "toJSON", [], () => piecesOf(m.line).map((piece) => context.json(piece)));
    const parsed: unknown = JSON.parse(JSON.stringify(m.real));
    const back = factory(context, "fromJSON", literal(parsed));
    const again = (): string => JSON.stringify(back.real);
    context.trial.check("JSON.stringify(made)", again, () => JSON.stringify(m.real));
    context.trial.call(back, "equals", [literal(m.real, "m")], () => true);
    const entry = (range: unknown): unknown =>
      runs.isMap ? [range, values?.sampler.json(0, false)] : range;
    const junk: [json: unknown, cause: string][] = [
      ["[]", "JSON.parse"],
      [{}, "an array"],
      [[7], runs.isMap ? "[range, value]" : "gte"],
      [[entry(7)], "range 0"],
      [[entry({ from: 1 })], '"from"'],
      [[entry({ gtx: 1 })], '"gtx"'],
      [[entry({ xlt: 1 })], '"xlt"'],
      [[entry({ gt: 1, gte: 1 })], "both gte and gt"],
      ...(runs.isMap ? [[[[{}]], "[range, value]"] satisfies [unknown, string]] : []),
      ...(endpointType.kind === "scalar"
        ? [[[entry({ gte: {} })], "gte"] satisfies [unknown, string]]
        : []),
    ];
    for (const [bad, cause] of junk) {
      context.trial.check(
        `X.fromJSON(${JSON.stringify(bad)})`,
        () => factory(context, "fromJSON", literal(bad)),
        () => refuse("TypeError", spec.name, cause),
      );
    }
  });
  return group("as a value", [
    ...core,
    ...(runs.full ? [equality, textCase(runs), hashCase(runs)] : []),
    ...(runs.full && hasJson ? [json] : []),
  ]);
}
