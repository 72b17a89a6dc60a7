// What the samples and the stacks of utilities do not happen to meet.

import { range } from "../../script/choices.js";
import { Refusal } from "../../script/expectation.js";
import { among, apply, assign, claim, made, spread, variable } from "../../script/terms.js";
import { needing, type Case } from "../../suite.js";
import type { Context } from "../context.js";

const held = variable("held");

function hugeBigintCase(context: Context): Case {
  const key = context.keys.at(0);
  const huge = range(200).map((i) => 2n ** 70n + BigInt(i));
  return context.harness.scripts("bigints of over 64 bits are equal by value", () => [
    claim(assign("held", context.from(huge.slice(1).map((value) => [key, value]))), undefined),
    ...huge.map((value, i) => claim(held.call("containsEntry", key, value), i > 0)),
  ]);
}

function unmodifiableCase(context: Context): Case {
  const key = context.keys.at(0);
  const transformed = apply(
    "transformValues",
    context.from([[key, context.values.at(0)]]),
    among([]),
  );
  return context.harness.scripts("unmodifiable over transformValues", () => [
    claim(assign("held", apply("unmodifiable", transformed).call("get", key)), undefined),
    claim(held.call("clear"), new Refusal(["TypeError"])),
    claim(spread(held), [false]),
  ]);
}

/** Only where the first value is no number, and so would come out as 0. */
function typedTargetCases(context: Context): Case[] {
  const [key, value] = [context.keys.at(0), context.values.at(0)];
  if (/number|bigint|boolean/.test(typeof value.give())) return [];
  const [holding, typed] = [context.from([[key, value]]), made(() => new Int32Array(4))];
  const refused = [
    holding.call("copyValues", key, typed),
    holding.call("copyValuesWithin", key, key, typed),
  ].map((copy) => claim(copy, new Refusal(["TypeError"], [context.spec.name, "typed array"])));
  return [context.harness.scripts("a typed array takes only numbers", () => refused)];
}

export function rareCases(context: Context): Case[] {
  const { spec, full } = context;
  const takesBigints = spec.value.kind === "parameter" && spec.valueOrder?.kind !== "comparator";
  return [
    ...(takesBigints ? [needing("containsEntry", hugeBigintCase(context))] : []),
    ...typedTargetCases(context),
    ...(full ? [unmodifiableCase(context)] : []),
  ];
}
