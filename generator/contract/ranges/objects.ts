// A collection of ranges as a whole: how its views print, its hash codes, and bad JSON.

import { inspect } from "node:util";
import { builderCase } from "../frame/factories.js";
import { spreadCase } from "../frame/objects.js";
import type { Choose } from "../script/choices.js";
import { check } from "../script/examples.js";
import { drain, refusal, type Refusal } from "../script/expectation.js";
import type { Script } from "../script/expr.js";
import { claim, fn } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { MOST, view, type Ranges } from "./kind.js";

function viewPrinting({ context, scale, filled, viewing }: Ranges): Case {
  const options = { breakLength: Infinity, compact: true };
  const logsRight = (real: unknown): unknown => {
    const label = `Range${scale.values ? "Map" : "Set"}View(${drain(real).length}) `;
    const shown = inspect(real, options);
    return shown === label + inspect(context.kind.printed?.(real), options) || shown;
  };
  const script = (choose: Choose): Script => [
    filled(choose, 3),
    ...viewing(choose),
    claim(fn("logsItsRanges", logsRight, view), true),
  ];
  return context.harness.some(MOST, "a view prints its ranges", script);
}

function badJson({ context, scale: { keys, values } }: Ranges): Case {
  return context.example<"fromJSON">("fromJSON says what is wrong", (X) => {
    const read = (json: unknown): unknown => X.fromJSON(json, ...context.comparators);
    const naming = (cause: string): Refusal => refusal("TypeError", context.spec.name, cause);
    const one = (given: unknown): unknown[] => [
      values ? [given, values.sampler.json(0, false)] : given,
    ];
    check(() => read("[]"), naming("JSON.parse"));
    check(() => read({}), naming("an array"));
    check(() => read([7]), naming(values ? "[range, value]" : "gte"));
    check(() => read(one(7)), naming("range 0"));
    for (const name of ["from", "gtx", "xlt"])
      check(() => read(one({ [name]: 1 })), naming(`"${name}"`));
    check(() => read(one({ gt: 1, gte: 1 })), naming("both gte and gt"));
    if (values) check(() => read([[{}]]), naming("[range, value]"));
    if (keys.role?.type.kind === "scalar") check(() => read(one({ gte: {} })), naming("gte"));
  });
}

/** `wide` has more endpoints. */
export function wholeCases(ranges: Ranges, wide: Ranges): Group {
  const [{ context }, { scale }] = [ranges, wide];
  const value = scale.values?.first(1) ?? [];
  const tails = scale.endpoints.map((_, i) => [
    scale.range([2 * i + 1, scale.everything[1]]),
    ...value,
  ]);
  const cases = [
    context.own(ranges.views).length > 0 && viewPrinting(ranges),
    scale.keys.sampler.fixedWidth && spreadCase(wide.context, "the endpoints", tails),
    context.kind.domains.every((domain) => domain.at(0).hasJson) && badJson(ranges),
    builderCase(wide.context, "builder refuses overlaps among many endpoints"),
  ];
  return group("as a whole", context.own(cases));
}
