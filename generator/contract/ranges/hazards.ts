import { drain, refuse } from "../script/expectation.js";
import type { Stray } from "../script/item.js";
import { spreadOut } from "../script/choices.js";
import { group, type Case, type Group } from "../suite.js";
import type { Context, Subject } from "./context.js";
import { changes, MEMBER, piecesOf, write } from "./model.js";
import { viewOf } from "./operations.js";
import type { Runs } from "./sequences.js";
import { invoke, listOf, literal, sample, type Given, type Named } from "../siblings/trial.js";

function refusing(stray: Stray): () => never {
  return () => {
    throw stray.refusal;
  };
}

/** Every member that takes a range refuses this one, and the collection stays as it was. */
function expectRefused(runs: Runs, context: Context, bad: Given, model: () => never): void {
  const { trial, more, setup } = context;
  const m = context.instance(3);
  const value = runs.isMap ? [sample(context.value())] : [];
  const item = (range: Given): Given => (runs.isMap ? listOf([range, ...value]) : range);
  const both = listOf([item(context.given(context.everything)), item(bad)]);
  const [add, addAll, sub] = runs.isMap
    ? ["put", "putAll", "subRangeMap"]
    : ["add", "addAll", "subRangeSet"];
  trial.call({ name: "X", real: setup.Class }, "from", [both, ...more], model);
  if (!runs.isMap)
    for (const method of ["encloses", "intersects"]) trial.call(m, method, [bad], model);
  if (runs.full) trial.call(m, sub, [bad], model);
  if (runs.mutable) {
    trial.call(m, add, [bad, ...value], model);
    trial.call(m, addAll, [both], model);
    trial.call(m, "remove", [bad], model);
  }
  context.audit(m);
}

export function refusalCases(runs: Runs): Group {
  const { keys, values } = runs.setup;
  const once = (name: string, body: (context: Context) => void): Case => runs.of(name, body, 5, 1);
  const strays = spreadOut(keys.strays, 8);
  const none = literal(undefined);
  return group("bad input", [
    once("what is not a range", (context) => {
      for (const bad of [7, "[1..2]", null, [1, 2], {}])
        expectRefused(
          runs,
          context,
          { text: JSON.stringify(bad), give: () => structuredClone(bad) },
          () => refuse("TypeError", "a Range"),
        );
    }),
    once("what is no iterable, or no entry", (context) => {
      const m = context.instance(2);
      const subjects = runs.full ? [m, viewOf(context, m, "view")] : [m];
      const reads = runs.isMap ? [] : ["enclosesAll"];
      const writes = runs.isMap ? ["putAll"] : ["addAll", "removeAll"];
      const junk = [
        ...[7, {}].map((bad) => [literal(bad), "iterable"] as const),
        ...(runs.isMap ? [[listOf([literal(7)]), "[range, value] pair"] as const] : []),
      ];
      for (const [bad, cause] of junk) {
        const model = (): never => refuse("TypeError", runs.setup.spec.name, cause);
        context.trial.call(
          { name: "X", real: runs.setup.Class },
          "from",
          [bad, ...context.more],
          model,
        );
        for (const method of runs.mutable ? [...reads, ...writes] : reads)
          for (const subject of subjects) context.trial.call(subject, method, [bad], model);
      }
    }),
    once("a range that ends before it starts", (context) => {
      const [low, high] = [context.endpoints[0]!, context.endpoints.at(-1)!];
      const model = (): never =>
        refuse("RangeError", runs.setup.spec.name, "ends before it starts");
      expectRefused(
        runs,
        context,
        context.rangeOf(sample(low), "open", sample(low), "open"),
        model,
      );
      if (high !== low)
        expectRefused(
          runs,
          context,
          context.rangeOf(sample(high), "closed", sample(low), "closed"),
          model,
        );
    }),
    once("an endpoint that the type cannot hold", (context) => {
      for (const stray of strays) {
        expectRefused(
          runs,
          context,
          context.rangeOf(sample(stray), "closed", none, "unbounded"),
          refusing(stray),
        );
        expectRefused(
          runs,
          context,
          context.rangeOf(none, "unbounded", sample(stray), "open"),
          refusing(stray),
        );
        const m = context.instance(9);
        context.trial.call(m, runs.isMap ? "get" : "contains", [sample(stray)], () =>
          runs.isMap ? undefined : false,
        );
        context.trial.call(
          m,
          runs.isMap ? "getEntry" : "rangeContaining",
          [sample(stray)],
          () => undefined,
        );
      }
    }),
    ...(values && runs.mutable
      ? [
          once("a value that the type cannot hold", (context) => {
            const m = context.instance(3);
            const whole = (): Named => ({
              name: "view",
              real: invoke(m.real, "subRangeMap", context.given(context.everything).give()),
            });
            const subjects = runs.full ? [m, whole()] : [m];
            for (const stray of spreadOut(values.strays, 8)) {
              const args = [context.given(context.everything), sample(stray)];
              const both = listOf([
                listOf([context.given(context.everything), sample(context.value())]),
                listOf(args),
              ]);
              for (const subject of subjects) {
                for (const method of ["put", "putCoalescing"])
                  context.trial.call(subject, method, args, refusing(stray));
                context.trial.call(subject, "putAll", [both], refusing(stray));
              }
            }
            context.audit(m);
          }),
        ]
      : []),
  ]);
}

/** Fills all of a mutable collection with one range. */
function fillWhole(runs: Runs, context: Context, m: Subject): void {
  const value = context.value();
  const args = [context.given(context.everything), ...(runs.isMap ? [sample(value)] : [])];
  context.trial.call(m, runs.isMap ? "put" : "add", args, () => {
    const changed = changes(m.line, [context.everything], runs.isMap ? { value } : MEMBER);
    return runs.isMap ? undefined : changed;
  });
}

export function changeCases(runs: Runs): Group {
  const cases = [
    runs.of("iteration fails fast", (context) => {
      const m = context.instance(0);
      fillWhole(runs, context, m);
      const iterated = runs.full && context.choose([true, false]) ? viewOf(context, m, "view") : m;
      const open = {
        name: `${iterated.name}[Symbol.iterator]()`,
        real: invoke(iterated.real, Symbol.iterator),
      };
      if (piecesOf(iterated.line).length > 0 && context.choose([true, false]))
        invoke(open.real, "next");
      context.trial.call(m, "clear", [], () => write(m.line, context.everything, undefined));
      context.trial.call(open, "next", [], () => refuse("ConcurrentModificationError", "removeIf"));
      fillWhole(runs, context, m);
      context.audit(m);
    }),
    runs.of("clear ends an iteration only if it removes something", (context) => {
      const m = context.instance(context.choose([0, 1, 2]));
      const isEmpty = piecesOf(m.line).length === 0;
      const open = invoke(m.real, Symbol.iterator);
      context.trial.call(m, "clear", [], () => undefined);
      context.trial.check(
        "[...iterator]",
        () => drain(open),
        () => (isEmpty ? [] : refuse("ConcurrentModificationError")),
      );
    }),
    runs.of("a clone is independent", (context) => {
      const m = context.instance(4);
      const cells = [...m.line.cells()];
      const copy = context.trial.define("copy", "m.clone", [], () => invoke(m.real, "clone"));
      fillWhole(runs, context, m);
      context.audit({ ...copy, line: { ...m.line, cells: () => cells } });
    }),
  ];
  const throwing = runs.of("a comparator that throws changes nothing", (context) => {
    const m = context.instance(4);
    const span = context.span();
    let left = context.choose([0, 1, 2, 3, 4, 5, 6, 7]);
    context.onCompare = () => {
      if (left-- === 0) throw new SyntaxError("from the comparator");
    };
    try {
      invoke(m.real, "remove", context.given(span).give());
      write(m.line, span, undefined);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
    context.audit(m);
  });
  const lying = runs.of("a comparator that contradicts itself leaves it whole", (context) => {
    const m = context.instance(4);
    context.answers = () => context.choose([-1, 1]);
    try {
      invoke(m.real, "remove", context.given(context.span()).give());
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    context.trial.check(
      "m.size",
      () => Reflect.get(m.real as object, "size"),
      () => drain(m.real).length,
    );
  });
  return group(
    "changes",
    runs.setup.spec.keyOrder.kind === "comparator" ? [...cases, throwing, lying] : cases,
  );
}
