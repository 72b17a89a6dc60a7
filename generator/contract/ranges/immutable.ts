import { range } from "../script/choices.js";
import { refuse } from "../script/expectation.js";
import { invoke, listOf, literal, sample, type Given } from "../siblings/trial.js";
import { group, type Case, type Group } from "../suite.js";
import type { Context } from "./context.js";
import { coalesced, MEMBER, write, type Line, type Span } from "./model.js";
import { factory } from "./objects.js";
import { SWEEPS, viewOf, writesOf } from "./operations.js";
import type { Runs } from "./sequences.js";

/** Refuses as a builder does, at the first span that is empty or overlaps what is there by then. */
function checkVacant(name: string, line: Line, spans: readonly Span[]): void {
  const taken = line.cells().map(Boolean);
  for (const [from, to] of spans) {
    if (from === to) refuse("RangeError", name, "is empty");
    if (taken.slice(from, to).includes(true)) refuse("RangeError", name, "overlaps");
    taken.fill(true, from, to);
  }
}

/** Makes one random call on a builder whose contents are `line`. */
function addTo(runs: Runs, context: Context, builder: unknown, line: Line): void {
  const method = context.choose(
    runs.isMap ? ["put", "putCoalescing", "putAll"] : ["add", "addAll"],
  );
  const spans = range(method.endsWith("All") ? 2 : 1).map(() => context.span());
  const value = runs.isMap ? context.value() : undefined;
  const argumentsOf = (span: Span): Given[] => [
    context.given(span),
    ...(value ? [sample(value)] : []),
  ];
  const items = spans.map((span) => (value ? listOf(argumentsOf(span)) : context.given(span)));
  const args = method.endsWith("All") ? [listOf(items)] : spans.flatMap(argumentsOf);
  const run = (): boolean => invoke(builder, method, ...args.map((arg) => arg.give())) === builder;
  context.trial.check(
    `builder.${method}(${listOf(args).text.slice(1, -1)}) === builder`,
    run,
    () => {
      checkVacant(runs.setup.spec.name, line, spans);
      for (const span of spans) {
        const whole = value && method === "putCoalescing" ? coalesced(line, span, value) : span;
        write(line, whole, value ? { value } : MEMBER);
      }
      return true;
    },
  );
}

function builderCase(runs: Runs, samples: number): Case {
  const body = (context: Context): void => {
    const builder = factory(context, "builder").real;
    const { line } = context.contents(0);
    const built = range(3).map(() => {
      for (let left = 4; left > 0; left--) addTo(runs, context, builder, line);
      const cells = [...line.cells()];
      const made = context.trial.define("m", "builder.build", [], () => invoke(builder, "build"));
      return { ...made, line: { ...line, cells: () => cells } };
    });
    for (const each of built) context.audit(each);
  };
  return runs.of(
    `a builder refuses overlaps among ${samples} endpoints, and goes on after build`,
    body,
    samples,
  );
}

export function immutableCases(runs: Runs): Group {
  const mutators = { ...writesOf(runs.isMap), ...SWEEPS };
  return group("immutable", [
    runs.of("empty", (context) =>
      context.audit({ ...factory(context, "empty"), line: context.contents(0).line }),
    ),
    builderCase(runs, 4),
    builderCase(runs, 20),
    runs.of("from and clone give the very same", (context) => {
      const m = context.instance(2);
      const copies = (): unknown[] => [
        factory(context, "from", literal(m.real, "m")).real,
        invoke(m.real, "clone"),
      ];
      context.trial.check(
        "[X.from(m), m.clone()] are m",
        () => copies().map((copy) => copy === m.real),
        () => [true, true],
      );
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
  ]);
}
