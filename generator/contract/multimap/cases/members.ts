// A case for each member of an instance, in each layout.

import { assign, claim, list, macro, variable } from "../../script/terms.js";
import { group, needing, type Case, type Group } from "../../suite.js";
import { m } from "../../context.js";
import type { Context } from "../context.js";
import { instanceSubject } from "../subject.js";

const copy = variable("copy");

function cloneCase(context: Context): Case {
  const { harness, keys, values, mutable } = context;
  const [key, value] = [keys.at(0), values.at(0)];
  const writes = [m, copy].flatMap((target, i) => [
    context.put([key, values.at(150 + i)], target),
    context.put([keys.at(50 + i), value], target),
    context.remove([key, values.at(i)], target),
    target.call("removeAll", keys.at(1 + i)),
    target.call("putAll", keys.at(3), list(values.first(3 + i))),
  ]);
  return harness.scripts("clone", (choose) => [
    assign("m", context.from(choose(context.contents))),
    assign("copy", m.call("clone")),
    claim(
      macro((a, b) => `${a}.constructor === ${b}.constructor`, sameClass, m, copy),
      true,
    ),
    ...(mutable ? [...writes, choose([m, copy]).call("clear")] : []),
  ]);
}

function sameClass(a: unknown, b: unknown): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

export function memberCases(context: Context): Group {
  const { harness } = context;
  const subject = instanceSubject(context);
  const others = context.contents.filter((each) => each.length > 0 && each !== context.entries);
  const cases = context.operations.map(({ name, writes, call }): Case => {
    const layouts = [context.entries, [], ...harness.sample(others, 1)].map((entries) => {
      const setup = [assign("m", context.from(entries)).with({ trusted: true })];
      const most = entries === context.entries ? Infinity : 3;
      return harness.calls(
        name,
        setup,
        (choose) => call(m, subject, choose),
        writes ? [] : undefined,
        most,
      );
    });
    return { name, run: () => layouts.forEach((layout) => layout.run()) };
  });
  return group("members", [...cases, needing("clone", cloneCase(context))]);
}
