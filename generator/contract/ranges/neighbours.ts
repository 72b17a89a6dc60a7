// Ranges that lie closer together than random ones do.

import { range, shuffled } from "../script/choices.js";
import { invoke, sample } from "../siblings/trial.js";
import { group, type Case, type Group } from "../suite.js";
import type { Context, Subject } from "./context.js";
import { changes, MEMBER, windowOf, write, type Span } from "./model.js";
import { perform, putModel, viewOf } from "./operations.js";
import type { Item } from "../script/item.js";
import type { Runs } from "./sequences.js";

function fill(context: Context, m: Subject, span: Span, value: Item | undefined): void {
  if (value === undefined)
    context.trial.call(m, "add", [context.given(span)], () => changes(m.line, [span], MEMBER));
  else
    context.trial.call(m, "put", [context.given(span), sample(value)], () =>
      write(m.line, span, { value }),
    );
}

/** Every short range, empty ones too, is coalesced among neighbours that touch. */
function coalescingCase(runs: Runs): Case {
  const body = (context: Context): void => {
    const [, end] = context.everything;
    const [usual, other] = [context.value(), context.value()];
    for (const from of range(end - 1)) {
      const m = context.instance(0);
      for (const at of range(end))
        if (context.choose(range(6)) > 0)
          fill(context, m, [at, at + 1], context.choose([usual, usual, usual, other]));
      const whole = (): Subject => ({
        name: "m.subRangeMap(Range.all())",
        real: invoke(m.real, "subRangeMap", context.given(context.everything).give()),
        line: windowOf(m.line, context.everything),
      });
      const subject = runs.full
        ? context.choose([() => m, whole, () => viewOf(context, m, "view")])()
        : m;
      const span: Span = [from + 1, from + context.choose([1, 2])];
      const args = [context.given(span), sample(usual)];
      context.trial.call(subject, "putCoalescing", args, () =>
        putModel(subject.line, span, usual, true),
      );
      context.audit(m);
    }
  };
  return runs.of("putCoalescing among ranges that touch", body, 3);
}

/** One range for each endpoint, which on a full run takes a tree of three levels. */
function denseCase(runs: Runs, samples: number, order: "ascending" | "shuffled"): Case {
  const body = (context: Context): void => {
    const m = context.instance(0);
    const spans = context.endpoints.map((_, i): Span => [2 * i + 1, 2 * i + 2]);
    const arrange = (): Span[] => (order === "shuffled" ? shuffled(spans, context.choose) : spans);
    const look = (): void => {
      context.audit(m);
      for (let left = 40; left > 0; left--)
        perform(context, m, runs.reads, runs.isMap ? "get" : "contains");
    };
    for (const span of arrange()) fill(context, m, span, runs.isMap ? context.value() : undefined);
    look();
    arrange().forEach((span, i) => {
      context.trial.call(m, "remove", [context.given(span)], () =>
        changes(m.line, [span], undefined),
      );
      if (i % 128 === 127) look();
    });
    look();
  };
  return runs.of(`a range at each endpoint, in ${order} order`, body, samples, 1);
}

export function neighbourCases(runs: Runs, samples: number): Group {
  return group("neighbours", [
    ...(runs.isMap ? [coalescingCase(runs)] : []),
    denseCase(runs, samples, "ascending"),
    denseCase(runs, samples, "shuffled"),
  ]);
}
