import { proxied } from "../../script/proxy.js";
import { assign } from "../../script/terms.js";
import type { Case } from "../../suite.js";
import { VIEW_OPERATIONS } from "../../views/operations.js";
import { m } from "../../context.js";
import type { Context } from "../context.js";
import { instanceSubject } from "../subject.js";

export function proxyCase(context: Context): Case {
  const { harness, mutable } = context;
  const subject = instanceSubject(context);
  const { choose } = harness;
  const viewCalls = context.views().flatMap((view) =>
    VIEW_OPERATIONS[view.kind].map(({ writes, call }) => ({
      writes,
      expr: call(view.of(m), view, choose),
    })),
  );
  const calls = context.operations.map(({ writes, call }) => ({
    writes,
    expr: call(m, subject, choose),
  }));
  const reads = [...calls, ...viewCalls].filter(({ writes }) => !writes).map(({ expr }) => expr);
  const writes = calls.filter((call) => mutable && call.writes).map(({ expr }) => [expr]);
  return harness.scripts("every member works behind a Proxy", (pick) => [
    ...context.setup,
    assign("m", proxied(m)),
    ...pick([[...reads, assign("other", m.call("clone"))], ...writes]),
  ]);
}
